package org.pointsman.line.solver.discretisation;

import static org.pointsman.line.solver.discretisation.SatSolver.not;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.solver.discretisation.EarliestTimes.Link;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.ResourcePassage;

/** The part of a problem that has been stated as clauses: some time points, some pairs of trains, some cost steps. */
final class DiscretisedRelaxation {
    private record Implication(int condition, int cause, int effect) {}

    private record Charge(int position, CostEncoding tariff) {}

    private final OperationIndex layout;
    private final SatSolver sat;
    private final EarliestTimes timing;
    private final @Nullable OrderEncoding[] ladders;
    private final boolean[] waits;
    private final Set<Implication> stated = new HashSet<>();
    private final List<Charge> delays = new ArrayList<>();
    private final List<Charge> runningTimes = new ArrayList<>();

    /** The timing has been started. */
    DiscretisedRelaxation(OperationIndex layout, SatSolver sat, CoreGuidedMaxSat maxSat, EarliestTimes timing) {
        this.layout = layout;
        this.sat = sat;
        this.timing = timing;
        ladders = new OrderEncoding[layout.size()];
        waits = new boolean[layout.size()];
        for (int operation = 0; operation < layout.size(); operation++) {
            if (!layout.operations[operation].costs().isEmpty()) {
                CostEncoding tariff =
                        new CostEncoding(sat, maxSat, ladder(operation), layout.operations[operation]::costAt);
                delays.add(new Charge(operation, tariff));
            }
        }
        for (int position = 0; position < layout.trains(); position++) {
            LineTrain train = layout.problem.train(position);
            if (!train.runningCosts().isEmpty()) {
                long least = 0;
                for (int operation = layout.entry(position); operation < layout.exit(position); operation++) {
                    least += layout.least[operation];
                }
                OrderEncoding ladder = new OrderEncoding(sat, least);
                runningTimes.add(new Charge(position, new CostEncoding(sat, maxSat, ladder, train::runningCost)));
            }
        }
    }

    /** Adds the choice of which goes first. The solver tries the given order first. */
    void separate(ResourcePassage first, ResourcePassage second) {
        int overtakes = sat.newLiteral();
        order(not(overtakes), first, second);
        order(overtakes, second, first);
    }

    private void order(int condition, ResourcePassage first, ResourcePassage second) {
        if (first.exits().length == 0) {
            sat.add(not(condition));
        } else {
            timing.add(new Link(condition, first.last() + 1, second.first(), first.release(), true));
            waits[second.first()] = true;
        }
    }

    void forbid(List<Link> circle) {
        sat.add(circle.stream().mapToInt(link -> not(link.condition())).toArray());
    }

    /** Cuts off a model whose times miss a window. Returns whether they did. */
    boolean refineWindows() {
        boolean refined = false;
        for (int operation = 0; operation < layout.size(); operation++) {
            long latest = RankedTime.time(layout.latest(operation));
            if (timing.time(operation) > latest) {
                sat.add(not(ladder(operation).atLeast(latest + 1)));
                explain(operation, latest + 1);
                refined = true;
                operation = layout.exit(layout.train[operation]);
            }
        }
        return refined;
    }

    /** Cuts off a model whose times cost more than it pays. Returns whether they did. */
    boolean refineCosts() {
        boolean refined = false;
        for (Charge delay : delays) {
            long time = timing.time(delay.position());
            if (delay.tariff().undercharges(time)) {
                delay.tariff().chargeFor(time);
                explain(delay.position(), delay.tariff().step(time));
                refined = true;
            }
        }
        for (Charge running : runningTimes) {
            int entry = layout.entry(running.position());
            int exit = layout.exit(running.position());
            long time = timing.time(exit) - timing.time(entry);
            if (running.tariff().undercharges(time)) {
                for (long step : running.tariff().chargeFor(time).toLongArray()) {
                    int shorter = not(running.tariff().ladder().atLeast(step));
                    timing.add(new Link(shorter, exit, entry, (int) (1 - step), false));
                }
                waits[entry] = true;
                refined = true;
            }
        }
        return refined;
    }

    /**
     * States why an operation starts at a point or later, back to where the model knows that already. Points are added
     * only where a train may have to wait, and as early as will do, so that the clauses fit other models too.
     */
    private void explain(int operation, long time) {
        int effect = operation;
        long point = time;
        while (ladder(effect).value() < point) {
            int condition = SatSolver.TRUE;
            int cause = effect;
            for (Link link = timing.cause(cause); link != null; link = timing.cause(cause)) {
                if (link.condition() != SatSolver.TRUE) {
                    condition = link.condition();
                }
                cause = link.from();
                if (waits[cause]) {
                    break;
                }
            }
            long gap = timing.time(effect) - timing.time(cause);
            long earlier = ladder(cause).pointWithin(point - gap, timing.time(cause));
            Implication implication = new Implication(
                    condition, ladder(cause).atLeast(earlier), ladder(effect).impliedBy(earlier + gap));
            if (stated.add(implication)) {
                sat.add(not(condition), not(implication.cause()), implication.effect());
            }
            effect = cause;
            point = earlier;
        }
    }

    private OrderEncoding ladder(int operation) {
        OrderEncoding ladder = ladders[operation];
        if (ladder == null) {
            ladder = new OrderEncoding(sat, timing.leastTime(operation));
            ladders[operation] = ladder;
        }
        return ladder;
    }
}
