package org.pointsman.planner.task;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pointsman.grammar.tree.Arithmetic;

/**
 * A ground task whose durative actions and timed literals are kept as they are, not compiled into processes.
 *
 * @param base all the rest of the task
 * @param timedEffects in the order of their times
 * @param durationFluent stands for {@code ?duration}; it has no value in any state
 */
public record DurativeTask(
        GroundTask base,
        List<GroundDurativeAction> durativeActions,
        List<TimedEffect> timedEffects,
        int durationFluent) {
    /** A timed initial literal or fluent. */
    public record TimedEffect(double time, GroundOperator change) {}

    public static DurativeTask of(GroundTask base) {
        return new DurativeTask(base, List.of(), List.of(), -1);
    }

    /** The value with which one of an action's bounds compares the duration. */
    public Term limit(Comparison bound) {
        Term negated = Rewriting.substitute(bound.difference(), Map.of(durationFluent, Term.constant(0)));
        return Term.of(Arithmetic.NEGATE, negated, negated);
    }

    /** Every action, event and process, every part of a durative action, and every timed effect. */
    public List<GroundOperator> operators() {
        List<GroundOperator> all = base.operators();
        durativeActions.forEach(action -> Collections.addAll(all, action.start(), action.course(), action.end()));
        timedEffects.forEach(timed -> all.add(timed.change()));
        return all;
    }
}
