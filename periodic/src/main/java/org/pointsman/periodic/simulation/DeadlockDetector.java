package org.pointsman.periodic.simulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.periodic.model.Network;

/** Finds the trains that can never move again, from where they stand at the end of a day. */
final class DeadlockDetector {
    private DeadlockDetector() {}

    static @Nullable Deadlock find(Network network, Fleet fleet) {
        List<SimulatedTrain> all =
                IntStream.range(0, fleet.size()).mapToObj(fleet::train).toList();
        Set<SimulatedTrain> stuck =
                all.stream().filter(SimulatedTrain::isWaiting).collect(Collectors.toCollection(LinkedHashSet::new));
        boolean shrunk = true;
        while (shrunk) {
            Set<Integer> clearing = all.stream()
                    .filter(train -> !isStuck(train, stuck))
                    .map(train -> train.place)
                    .collect(Collectors.toSet());
            shrunk = stuck.removeIf(
                    train -> train.ahead == null ? clearing.contains(train.wanted) : !stuck.contains(train.ahead));
        }
        // A train that nobody waits for is only queueing behind the deadlock, and is no part of its cycle.
        List<SimulatedTrain> cycle = new ArrayList<>(stuck);
        cycle.removeIf(train -> train.ahead != null);
        shrunk = true;
        while (shrunk) {
            Set<Integer> wanted = cycle.stream().map(train -> train.wanted).collect(Collectors.toSet());
            shrunk = cycle.removeIf(train -> !wanted.contains(train.place));
        }
        if (cycle.isEmpty()) {
            return null;
        }
        return new Deadlock(
                cycle.stream().mapToInt(train -> train.waitingSince).max().orElseThrow(),
                cycle.stream()
                        .map(train ->
                                new Deadlock.Wait(train.index, name(network, train.place), name(network, train.wanted)))
                        .toList(),
                stuck.size());
    }

    /** A train that still runs gets no further than a stuck one ahead of it. */
    private static boolean isStuck(SimulatedTrain train, Set<SimulatedTrain> stuck) {
        SimulatedTrain leader = train;
        while (leader.ahead != null) {
            leader = leader.ahead;
        }
        return stuck.contains(leader);
    }

    private static String name(Network network, int place) {
        int stations = network.stations().size();
        return place < stations
                ? "station " + network.stations().get(place).id()
                : "track " + network.trackName(place - stations);
    }
}
