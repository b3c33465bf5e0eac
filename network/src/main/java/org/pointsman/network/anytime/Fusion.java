package org.pointsman.network.anytime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.network.model.Connection;
import org.pointsman.network.model.Schedule;

/**
 * Combines two timetables, taking each train whole from one of them. A train that is taken from the second brings with
 * it all that it would meet in the first, so the cheapest choice is a closure of greatest gain.
 */
final class Fusion {
    private Fusion() {}

    /** A schedule that costs no more than either. */
    static Schedule of(Traffic first, Traffic second, List<Connection> connections) {
        int trains = first.runs.length;
        long[] gains = new long[trains];
        BitSet[] brings = new BitSet[trains];
        for (int train = 0; train < trains; train++) {
            gains[train] = first.runs[train].cost - second.runs[train].cost;
            brings[train] = met(second.runs[train], first);
        }
        for (Connection connection : connections) {
            brings[connection.fromTrain()].set(connection.toTrain());
            brings[connection.toTrain()].set(connection.fromTrain());
        }
        BitSet taken = Closure.heaviest(gains, brings);
        List<Visit> visits = new ArrayList<>();
        IntStream.range(0, trains)
                .forEach(train -> visits.addAll(List.of((taken.get(train) ? second : first).runs[train].visits)));
        visits.sort(Comparator.comparingLong(visit -> visit.stamp));
        return new Schedule(visits.stream().map(Visit::event).toList());
    }

    private static BitSet met(Run run, Traffic other) {
        BitSet met = new BitSet();
        for (Visit visit : run.visits) {
            for (Hold hold : visit.holds) {
                Track track = other.tracks[hold.resource];
                long clear = hold.ownClear();
                int place = track.placeAfter(visit.stamp);
                Hold ahead = track.at(place - 1);
                if (ahead != null && ahead.clear() > visit.stamp) {
                    met.set(ahead.run.service.number);
                }
                for (Hold next = track.at(place); next != null && next.visit.stamp < clear; next = next.behind) {
                    met.set(next.run.service.number);
                }
            }
        }
        return met;
    }
}
