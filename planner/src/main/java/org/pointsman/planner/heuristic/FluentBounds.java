package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/**
 * Interval analysis: bounds that each fluent keeps in every reachable state. Starting from the initial values, it widens
 * the intervals until no effect can leave them, using the operator's own conditions to sharpen each effect.
 */
public final class FluentBounds {
    /** Passes that widen exactly. Later ones jump to 0 or to infinity, which ends the analysis; more find tighter bounds. */
    private static final int EXACT_PASSES = 4;

    private static final double ANY = Double.POSITIVE_INFINITY;

    private final IntervalState intervals;

    public FluentBounds(GroundTask task) {
        intervals = new IntervalState(task.variables());
        intervals.reset(task.variables().initialState());
        intervals.widen(Variables.CLOCK, 0, ANY, false);
        List<GroundOperator> operators = task.operators();
        int firstProcess = operators.size() - task.processes().size();
        boolean grown = true;
        for (int pass = 0; grown; pass++) {
            grown = false;
            for (int operator = 0; operator < operators.size(); operator++) {
                grown |= apply(operators.get(operator), operator >= firstProcess, pass < EXACT_PASSES);
            }
        }
    }

    /** A lower bound on a term in the reachable states that satisfy the condition. */
    public double lowerBound(Term term, Formula condition) {
        evaluate(term, guards(condition));
        return intervals.low;
    }

    private boolean apply(GroundOperator operator, boolean continuous, boolean exact) {
        Int2IntOpenHashMap updates = new Int2IntOpenHashMap();
        operator.writes(fact -> {}, fluent -> updates.addTo(fluent, 1));
        boolean grown = false;
        for (GroundEffect effect : operator.effects()) {
            List<Term.Linear> guards = guards(operator.precondition().and(effect.condition()));
            for (Update update : effect.updates()) {
                int fluent = update.fluent();
                // A condition does not limit how far a process, or several increases together, can move a fluent.
                if (update.isAdditive() && (continuous || updates.get(fluent) > 1)) {
                    evaluate(update.change(), guards);
                    grown |= intervals.shift(fluent, intervals.low < 0 ? -ANY : 0, intervals.high > 0 ? ANY : 0);
                } else {
                    evaluate(
                            update.assignment() == Assignment.ASSIGN
                                    ? update.value()
                                    : Term.of(Arithmetic.ADD, Term.fluent(fluent), update.change()),
                            guards);
                    grown |= include(fluent, intervals.low, intervals.high, exact);
                }
            }
        }
        return grown;
    }

    private boolean include(int fluent, double low, double high, boolean exact) {
        double from = exact || low >= intervals.lowOf(fluent) ? low : low >= 0 ? 0 : -ANY;
        double to = exact || high <= intervals.highOf(fluent) ? high : high <= 0 ? 0 : ANY;
        return intervals.widen(fluent, from, to, false);
    }

    /** Linear terms that are at least 0 wherever the formula holds. */
    private static List<Term.Linear> guards(Formula formula) {
        List<Term.Linear> guards = new ArrayList<>();
        for (Comparison comparison : formula.comparisons()) {
            if (comparison.positive()
                    && comparison.tolerance() <= Comparison.TOLERANCE
                    && comparison.difference() instanceof Term.Linear) {
                Inequality.of(comparison).forEach(inequality -> guards.add((Term.Linear) inequality.term()));
            }
        }
        return guards;
    }

    private void evaluate(Term term, List<Term.Linear> guards) {
        if (term instanceof Term.Operation operation) {
            evaluate(operation.left(), guards);
            double leftLow = intervals.low;
            double leftHigh = intervals.high;
            evaluate(operation.right(), guards);
            intervals.combine(operation.operator(), leftLow, leftHigh, intervals.low, intervals.high);
            intervals.set(
                    Double.isNaN(intervals.low) ? -ANY : intervals.low,
                    Double.isNaN(intervals.high) ? ANY : intervals.high);
            return;
        }
        Term.Linear linear = (Term.Linear) term;
        intervals.evaluate(linear);
        double low = intervals.low;
        double high = intervals.high;
        // Taking a positive multiple of a guard from the term gives a lower bound,
        // and taking a negative multiple gives an upper bound.
        for (Term.Linear guard : guards) {
            for (int at = 0; at < guard.fluents().length; at++) {
                double factor = linear.weight(guard.fluents()[at]) / guard.weights()[at];
                if (factor != 0 && Double.isFinite(factor)) {
                    intervals.evaluate(linear.plus(guard, -factor).withoutZeros());
                    low = factor > 0 ? Math.max(low, intervals.low) : low;
                    high = factor < 0 ? Math.min(high, intervals.high) : high;
                }
            }
        }
        intervals.set(low, high);
    }
}
