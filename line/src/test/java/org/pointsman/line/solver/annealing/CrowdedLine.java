package org.pointsman.line.solver.annealing;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/** A line whose even places are single-track sections of 10 s, and whose odd ones are loops of two tracks and 1 s. */
final class CrowdedLine {
    private final int places;
    private final List<LineTrain> trains = new ArrayList<>();

    CrowdedLine(int loops) {
        places = 2 * loops + 1;
    }

    /** Adds a train that stands at the place at time 0. Each second until its exit costs 1. */
    CrowdedLine standing(int place, int sequence, boolean up) {
        return add(List.of(new ResourceUse(2 * place + sequence, 0)), duration(place), place + (up ? 1 : -1), up, 0);
    }

    /** Adds a train that waits outside. Each second from its time to its exit costs 1. */
    CrowdedLine arriving(int time, boolean up) {
        return add(List.of(), time, up ? 0 : places - 1, up, time);
    }

    private CrowdedLine add(List<ResourceUse> first, int duration, int from, boolean up, int due) {
        List<Operation> operations = new ArrayList<>();
        operations.add(new Operation(0, 0, duration, NEVER, first, range(1, sequences(from)), List.of()));
        for (int place = from; place >= 0 && place < places; place += up ? 1 : -1) {
            List<Integer> next = range(operations.size() + sequences(place), sequences(place + (up ? 1 : -1)));
            for (int sequence = 0; sequence < sequences(place); sequence++) {
                List<ResourceUse> uses = List.of(new ResourceUse(2 * place + sequence, 0));
                operations.add(new Operation(0, NEVER, duration(place), NEVER, uses, next, List.of()));
            }
        }
        operations.add(new Operation(0, NEVER, 0, NEVER, List.of(), List.of(), List.of(DelayCost.linear(due, 1))));
        trains.add(new LineTrain("t" + trains.size(), operations, List.of()));
        return this;
    }

    LineProblem problem() {
        return new LineProblem(
                trains, range(0, 2 * places).stream().map(r -> "r" + r).toList(), List.of());
    }

    private int sequences(int place) {
        return place > 0 && place < places ? 1 + place % 2 : 1;
    }

    private static int duration(int place) {
        return place % 2 == 0 ? 10 : 1;
    }

    private static List<Integer> range(int from, int count) {
        return IntStream.range(from, from + count).boxed().toList();
    }
}
