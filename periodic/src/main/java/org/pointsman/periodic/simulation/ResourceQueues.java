package org.pointsman.periodic.simulation;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.periodic.model.Network;

/** The platforms and rails, the queue for each station and track, and the queues that may be able to move. */
final class ResourceQueues {
    private final Network network;
    private final int stations;
    private final int[] freePlatforms;
    private final int[] trainsPerRail;
    private final Rail[][] rails;
    private final TrainQueue[] queues;
    private final int[] pending;
    private final boolean[] isPending;
    private int pendingCount;

    ResourceQueues(Network network) {
        this.network = network;
        stations = network.stations().size();
        int count = stations + network.tracks().size();
        freePlatforms = new int[stations];
        trainsPerRail =
                network.tracks().stream().mapToInt(Network.Track::trainsPerRail).toArray();
        rails = network.tracks().stream()
                .map(track ->
                        IntStream.range(0, track.rails()).mapToObj(Rail::new).toArray(Rail[]::new))
                .toArray(Rail[][]::new);
        queues = Stream.generate(TrainQueue::new).limit(count).toArray(TrainQueue[]::new);
        pending = new int[count];
        isPending = new boolean[count];
    }

    void clear() {
        for (int station = 0; station < stations; station++) {
            freePlatforms[station] = network.stations().get(station).platforms();
        }
        for (Rail[] track : rails) {
            for (Rail rail : track) {
                rail.clear();
            }
        }
        for (TrainQueue queue : queues) {
            queue.clear();
        }
    }

    boolean isStation(int place) {
        return place < stations;
    }

    TrainQueue queue(int place) {
        return queues[place];
    }

    boolean takePlatform(int station) {
        if (freePlatforms[station] == 0) {
            return false;
        }
        freePlatforms[station]--;
        return true;
    }

    void freePlatform(int station) {
        freePlatforms[station]++;
    }

    /** A rail with room that already leads to the station, or else an empty one. */
    @Nullable
    Rail railTowards(int place, int station) {
        Rail empty = null;
        for (Rail rail : rails[place - stations]) {
            if (rail.trains == 0) {
                empty = empty == null ? rail : empty;
            } else if (rail.towards == station && rail.trains < trainsPerRail[place - stations]) {
                return rail;
            }
        }
        return empty;
    }

    /** Notes that the first train in the queue for this place may be able to go. */
    void markForService(int place) {
        if (queues[place].peek() != null && !isPending[place]) {
            isPending[place] = true;
            pending[pendingCount++] = place;
        }
    }

    /** The next place whose queue may be able to move, or {@link StopIndex#NONE}. */
    int nextPending() {
        if (pendingCount == 0) {
            return StopIndex.NONE;
        }
        int place = pending[--pendingCount];
        isPending[place] = false;
        return place;
    }
}
