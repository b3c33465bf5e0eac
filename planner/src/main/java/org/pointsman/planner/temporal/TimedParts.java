package org.pointsman.planner.temporal;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TimeSpecifier;

/** Splits a durative action into its at-start, over-all and at-end parts. */
final class TimedParts {
    private final DurativeAction action;
    private final String file;

    TimedParts(DurativeAction action, String file) {
        this.action = action;
        this.file = file;
    }

    InputException refusal(String what, String remedy) {
        Name name = action.name();
        return new InputException(new Diagnostic(
                file, name.line(), name.column(), "durative action " + name + " has " + what, remedy, ""));
    }

    Condition condition(TimeSpecifier moment) {
        return condition(action.condition(), moment);
    }

    private Condition condition(Condition condition, TimeSpecifier moment) {
        if (condition instanceof Condition.Timed timed) {
            return timed.moment() == moment ? timed.body() : new Condition.And(List.of());
        } else if (condition instanceof Condition.And and) {
            return new Condition.And(
                    and.parts().stream().map(part -> condition(part, moment)).toList());
        } else if (condition instanceof Condition.Forall forall) {
            return new Condition.Forall(forall.variables(), condition(forall.body(), moment));
        }
        throw refusal(
                "a condition that joins different moments", "Put at start, over all or at end around each conjunct.");
    }

    /** {@link TimeSpecifier#OVER_ALL} gives the continuous effects. */
    Effect effect(TimeSpecifier moment) {
        return effect(action.effect(), moment);
    }

    private Effect effect(Effect effect, TimeSpecifier moment) {
        Effect nothing = new Effect.All(List.of());
        if (effect instanceof Effect.Timed timed) {
            return timed.moment() == moment ? timed.body() : nothing;
        } else if (effect instanceof Effect.All all) {
            return new Effect.All(all.parts().stream()
                    .map(part -> effect(part, moment))
                    .filter(part -> !part.equals(nothing))
                    .toList());
        } else if (effect instanceof Effect.Forall forall) {
            Effect body = effect(forall.body(), moment);
            return body.equals(nothing) ? nothing : new Effect.Forall(forall.variables(), body);
        } else if (effect instanceof Effect.When when) {
            Effect body = effect(when.body(), moment);
            return body.equals(nothing) ? nothing : new Effect.When(trigger(when.condition(), moment), body);
        }
        return moment == TimeSpecifier.OVER_ALL ? effect : nothing;
    }

    private Condition trigger(Condition condition, TimeSpecifier moment) {
        if (condition instanceof Condition.And and) {
            return new Condition.And(
                    and.parts().stream().map(part -> trigger(part, moment)).toList());
        } else if (!(condition instanceof Condition.Timed timed)) {
            return condition;
        } else if (timed.moment() == moment) {
            return timed.body();
        }
        throw refusal(
                "an effect that depends on a condition at another moment",
                "Record that condition in a predicate of its own.");
    }

    /** The bounds on {@code ?duration}, each with {@code ?duration} on its left. */
    List<Condition.Comparison> bounds() {
        List<Condition.Comparison> bounds = new ArrayList<>();
        collect(action.duration(), bounds);
        return bounds;
    }

    private void collect(Condition condition, List<Condition.Comparison> bounds) {
        if (condition instanceof Condition.And and) {
            and.parts().forEach(part -> collect(part, bounds));
        } else if (condition instanceof Condition.Timed timed && timed.moment() == TimeSpecifier.AT_START) {
            collect(timed.body(), bounds);
        } else if (condition instanceof Condition.Comparison comparison
                && comparison.left() == Expression.Time.DURATION) {
            bounds.add(comparison);
        } else {
            throw refusal(
                    "a duration that is not of the form (<= ?duration value)",
                    "Compare ?duration with values that are known at the start.");
        }
    }
}
