package org.pointsman.line.solver.discretisation;

import static org.pointsman.line.solver.discretisation.SatSolver.not;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.solver.discretisation.EarliestTimes.Arc;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.ResourcePassage;

/** The relaxation as clauses: the time points, pairs of conflicting trains and cost steps discovered so far. */
final class DiscretisedRelaxation {
    private record Implication(int condition, int cause, int effect) {}

    private record Charge(int position, CostEncoding costs) {}

    private final OperationIndex operationIndex;
    private final SatSolver sat;
    private final EarliestTimes timing;
    private final @Nullable OrderEncoding[] encodings;
    private final boolean[] waits;
    private final Set<Implication> stated = new HashSet<>();
    private final List<Charge> delays = new ArrayList<>();
    private final List<Charge> runningTimes = new ArrayList<>();

    /** {@link EarliestTimes#start} must have been called on {@code timing}. */
    DiscretisedRelaxation(OperationIndex operationIndex, SatSolver sat, CoreGuidedMaxSat maxSat, EarliestTimes timing) {
        this.operationIndex = operationIndex;
        this.sat = sat;
        this.timing = timing;
        encodings = new OrderEncoding[operationIndex.size()];
        waits = new boolean[operationIndex.size()];
        for (int operation = 0; operation < operationIndex.size(); operation++) {
            if (!operationIndex.operations[operation].costs().isEmpty()) {
                CostEncoding costs = new CostEncoding(
                        sat, maxSat, encoding(operation), operationIndex.operations[operation]::costAt);
                delays.add(new Charge(operation, costs));
            }
        }
        for (int position = 0; position < operationIndex.trains(); position++) {
            LineTrain train = operationIndex.problem.train(position);
            if (!train.runningCosts().isEmpty()) {
                long least = 0;
                for (int operation = operationIndex.entry(position);
                        operation < operationIndex.exit(position);
                        operation++) {
                    least += operationIndex.least[operation];
                }
                OrderEncoding encoding = new OrderEncoding(sat, least);
                runningTimes.add(new Charge(position, new CostEncoding(sat, maxSat, encoding, train::runningCost)));
            }
        }
    }

    /** Adds a variable for which of two passages goes first. The SAT solver tries the given order first. */
    void separate(ResourcePassage first, ResourcePassage second) {
        int overtakes = sat.newLiteral();
        order(not(overtakes), first, second);
        order(overtakes, second, first);
    }

    private void order(int condition, ResourcePassage first, ResourcePassage second) {
        if (first.exits().length == 0) {
            sat.add(not(condition));
        } else {
            timing.add(new Arc(condition, first.last() + 1, second.first(), first.release(), true));
            waits[second.first()] = true;
        }
    }

    void forbid(List<Arc> cycle) {
        sat.add(cycle.stream().mapToInt(arc -> not(arc.condition())).toArray());
    }

    /** Adds clauses against a model whose earliest times miss a window. Returns whether there was such a miss. */
    boolean refineWindows() {
        boolean refined = false;
        for (int operation = 0; operation < operationIndex.size(); operation++) {
            long latest = RankedTime.time(operationIndex.latest(operation));
            if (timing.time(operation) > latest) {
                sat.add(not(encoding(operation).atLeast(latest + 1)));
                explain(operation, latest + 1);
                refined = true;
                operation = operationIndex.exit(operationIndex.train[operation]);
            }
        }
        return refined;
    }

    /** Adds cost steps where the earliest times cost more than the model is charged. Returns whether there were any. */
    boolean refineCosts() {
        boolean refined = false;
        for (Charge delay : delays) {
            long time = timing.time(delay.position());
            if (delay.costs().undercharges(time)) {
                delay.costs().chargeFor(time);
                explain(delay.position(), delay.costs().step(time));
                refined = true;
            }
        }
        for (Charge running : runningTimes) {
            int entry = operationIndex.entry(running.position());
            int exit = operationIndex.exit(running.position());
            long time = timing.time(exit) - timing.time(entry);
            if (running.costs().undercharges(time)) {
                for (long step : running.costs().chargeFor(time).toLongArray()) {
                    int shorter = not(running.costs().encoding().atLeast(step));
                    timing.add(new Arc(shorter, exit, entry, (int) (1 - step), false));
                }
                waits[entry] = true;
                refined = true;
            }
        }
        return refined;
    }

    /**
     * Adds the implications that force an operation to start at the given time or later, following the critical path
     * backwards until the model already agrees. Time points are added only where a train may have to wait, and as early
     * as still suffices, so that the clauses cut off other models too.
     */
    private void explain(int operation, long time) {
        int effect = operation;
        long point = time;
        while (encoding(effect).value() < point) {
            int condition = SatSolver.TRUE;
            int cause = effect;
            for (Arc arc = timing.cause(cause); arc != null; arc = timing.cause(cause)) {
                if (arc.condition() != SatSolver.TRUE) {
                    condition = arc.condition();
                }
                cause = arc.from();
                if (waits[cause]) {
                    break;
                }
            }
            long gap = timing.time(effect) - timing.time(cause);
            long earlier = encoding(cause).pointWithin(point - gap, timing.time(cause));
            Implication implication = new Implication(
                    condition,
                    encoding(cause).atLeast(earlier),
                    encoding(effect).impliedBy(earlier + gap));
            if (stated.add(implication)) {
                sat.add(not(condition), not(implication.cause()), implication.effect());
            }
            effect = cause;
            point = earlier;
        }
    }

    private OrderEncoding encoding(int operation) {
        OrderEncoding encoding = encodings[operation];
        if (encoding == null) {
            encoding = new OrderEncoding(sat, timing.leastTime(operation));
            encodings[operation] = encoding;
        }
        return encoding;
    }
}
