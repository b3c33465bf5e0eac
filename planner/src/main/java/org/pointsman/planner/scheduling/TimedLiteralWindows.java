package org.pointsman.planner.scheduling;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Variables;

/** The facts that only timed literals change. They leave the state, and become windows for the actions that need them. */
final class TimedLiteralWindows {
    private static final double EVER = Double.POSITIVE_INFINITY;

    /** For each such fact, the times at which it flips. */
    private final Map<Integer, DoubleArrayList> flips = new HashMap<>();

    private final Variables variables;
    private final double gap;

    /**
     * A part of an action that must lie within one of some intervals.
     *
     * @param bounds the start and the end of each interval, in order
     * @param fromEnd whether the part begins at the action's end
     * @param toEnd whether it lasts until the action's end
     */
    private record Demand(double[] bounds, boolean fromEnd, boolean toEnd) {
        double earliest(double start, double duration) {
            for (int at = 0; at < bounds.length; at += 2) {
                double time = Math.max(start, bounds[at] - (fromEnd ? duration : 0));
                if (time + (toEnd ? duration : 0) <= bounds[at + 1] + TemporalNetwork.ROUNDING) {
                    return time;
                }
            }
            return EVER;
        }
    }

    /** All the demands of one action. */
    static final class Windows {
        static final Windows NONE = new Windows(List.of());

        private final List<Demand> demands;

        private Windows(List<Demand> demands) {
            this.demands = demands;
        }

        static Windows exactly(double time) {
            return new Windows(List.of(new Demand(new double[] {time, time}, false, false)));
        }

        boolean isEmpty() {
            return demands.isEmpty();
        }

        /** The first start from the given time on that meets all demands; infinite if there is none. */
        double earliest(double from, double duration) {
            double start = from;
            for (boolean moved = !demands.isEmpty(); moved && start < EVER; ) {
                double before = start;
                for (Demand demand : demands) {
                    start = start < EVER ? demand.earliest(start, duration) : start;
                }
                moved = start > before;
            }
            return start;
        }
    }

    TimedLiteralWindows(DurativeTask task, double gap) {
        this.gap = gap;
        variables = task.base().variables();
        for (DurativeTask.TimedEffect timed : task.timedEffects()) {
            for (GroundEffect effect : timed.change().effects()) {
                for (int fact : effect.deletes()) {
                    note(fact, false, timed.time());
                }
                for (int fact : effect.adds()) {
                    note(fact, true, timed.time());
                }
            }
        }
        if (!flips.isEmpty()) {
            dropFactsNeededInState(task);
        }
    }

    private void note(int fact, boolean truth, double time) {
        DoubleArrayList times = flips.computeIfAbsent(fact, key -> new DoubleArrayList());
        if (finalValue(fact) != truth) {
            times.add(time);
        }
    }

    private boolean finalValue(int fact) {
        return variables.initially(fact) == (flipsOf(fact).size() % 2 == 0);
    }

    private DoubleArrayList flipsOf(int fact) {
        return requireNonNull(flips.get(fact));
    }

    /** A fact stays in the state if an action changes it, or anything but a plain literal of a condition reads it. */
    private void dropFactsNeededInState(DurativeTask task) {
        IntConsumer drop = flips::remove;
        IntConsumer ignore = fluent -> {};
        GroundTask base = task.base();
        base.constraint().reads(drop, ignore);
        base.axioms().forEach(axiom -> axiom.body().reads(drop, ignore));
        List<GroundOperator> operators = task.operators();
        List<Formula> conditions = new ArrayList<>(List.of(base.goal()));
        for (GroundOperator operator :
                operators.subList(0, operators.size() - task.timedEffects().size())) {
            operator.writes(drop, ignore);
            conditions.add(operator.precondition());
            for (GroundEffect effect : operator.effects()) {
                effect.condition().reads(drop, ignore);
            }
        }
        for (Formula condition : conditions) {
            for (Formula[] choice : condition.choices()) {
                Arrays.stream(choice).forEach(one -> one.reads(drop, ignore));
            }
        }
        Arrays.stream(base.goal().required())
                .filter(fact -> contains(fact) && !finalValue(fact))
                .forEach(drop);
        Arrays.stream(base.goal().forbidden())
                .filter(fact -> contains(fact) && finalValue(fact))
                .forEach(drop);
    }

    boolean contains(int fact) {
        return flips.containsKey(fact);
    }

    /** A literal as the state sees it: true if a window takes its place. */
    Formula inState(int fact, boolean positive) {
        return contains(fact) ? Formula.TRUE : Formula.literal(fact, positive);
    }

    /** The time from which the windows in a goal hold for good. */
    double settledAt(Formula goal) {
        return IntStream.concat(Arrays.stream(goal.required()), Arrays.stream(goal.forbidden()))
                .filter(fact -> contains(fact) && !flipsOf(fact).isEmpty())
                .mapToDouble(fact -> flipsOf(fact).topDouble())
                .max()
                .orElse(0);
    }

    Windows of(Formula atStart, Formula overAll, Formula atEnd) {
        List<Demand> demands = new ArrayList<>();
        addDemands(atStart, false, false, demands);
        addDemands(overAll, false, true, demands);
        addDemands(atEnd, true, true, demands);
        return demands.isEmpty() ? Windows.NONE : new Windows(demands);
    }

    private void addDemands(Formula condition, boolean fromEnd, boolean toEnd, List<Demand> demands) {
        // An invariant holds on an open interval, so it may touch a timed literal. A condition at one point may not.
        double margin = fromEnd == toEnd ? gap : 0;
        for (boolean positive : new boolean[] {true, false}) {
            for (int fact : positive ? condition.required() : condition.forbidden()) {
                if (contains(fact)) {
                    demands.add(new Demand(intervals(fact, positive, margin), fromEnd, toEnd));
                }
            }
        }
    }

    private double[] intervals(int fact, boolean truth, double margin) {
        DoubleArrayList bounds = new DoubleArrayList();
        if (variables.initially(fact) == truth) {
            bounds.add(-EVER);
        }
        flipsOf(fact).forEach(time -> bounds.add(bounds.size() % 2 == 0 ? time + margin : time - margin));
        if (bounds.size() % 2 == 1) {
            bounds.add(EVER);
        }
        return bounds.toDoubleArray();
    }
}
