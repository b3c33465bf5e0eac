package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;

/** Works out a scope, and the ever wider ones that stand in for it if it has no solution. */
final class ScopeBuilder {
    /** The factor by which windows grow before they are dropped. A larger one succeeds more often and prunes less. */
    private static final int WIDENING = 4;

    private ScopeBuilder() {}

    /** The trains that a scope expects to change. Only the offline scopes look at {@code best}. */
    static BitSet predict(LineIncident incident, Scope scope, Schedule best, long seed) {
        BitSet trains = new BitSet();
        switch (scope) {
            case FULL -> running(incident).forEach(trains::set);
            case CHAINS -> trains.or(TransmissionChains.reached(incident));
            case RANDOM -> {
                List<Integer> others = running(incident);
                others.remove(Integer.valueOf(incident.malfunction().train()));
                Collections.shuffle(others, new Random(seed));
                int count = TransmissionChains.reached(incident).cardinality() - 1;
                others.stream().limit(count).forEach(trains::set);
                trains.set(incident.malfunction().train());
            }
            case PERFECT, WEAK -> incident.changes(best).forEach(change -> trains.set(change.train()));
        }
        return trains;
    }

    static ReducedScope offline(LineIncident incident, Scope scope, BitSet predicted, Schedule best) {
        BitSet free = scope == Scope.PERFECT ? new BitSet() : predicted;
        return new ReducedScope(
                free,
                best.byTrain(incident.originals().size()),
                true,
                incident.weights().window());
    }

    /** The scope, then all trains, then wider windows, then none. */
    static List<ReducedScope> sequence(LineIncident incident, BitSet predicted) {
        int window = incident.weights().window();
        ReducedScope first = ReducedScope.rerouting(incident, predicted, window);
        List<ReducedScope> sequence = new ArrayList<>(List.of(first));
        if (!first.freesAll(incident)) {
            sequence.add(ReducedScope.full(incident, window));
        }
        if (window > 0 && window < Operation.NEVER / WIDENING) {
            sequence.add(ReducedScope.full(incident, WIDENING * window));
        }
        if (window < Operation.NEVER) {
            sequence.add(ReducedScope.full(incident, Operation.NEVER));
        }
        return sequence;
    }

    private static List<Integer> running(LineIncident incident) {
        List<Integer> running = new ArrayList<>();
        for (int train = 0; train < incident.originals().size(); train++) {
            if (!incident.originals().get(train).hasEnded()) {
                running.add(train);
            }
        }
        return running;
    }
}
