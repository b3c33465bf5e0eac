package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.UndefinedValues;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/** Makes an operator's changes. Effects read the old state, and deletes come before adds. */
final class EffectApplier {
    private final State state;
    private final Variables variables;
    private final List<GroundEffect> triggered = new ArrayList<>();
    private final List<Update> updates = new ArrayList<>();
    private final DoubleArrayList amounts = new DoubleArrayList();

    /** By fluent: the position of an update of it in {@link #updates}. An entry may be left from an earlier operator. */
    private final int[] positions;

    private int failed;
    private boolean conflicting;

    EffectApplier(State state, Variables variables) {
        this.state = state;
        this.variables = variables;
        positions = new int[variables.fluents().size()];
    }

    /** Returns false, and changes nothing, if an effect has no finite value or two effects contradict each other. */
    boolean apply(GroundOperator operator) {
        triggered.clear();
        updates.clear();
        amounts.clear();
        for (GroundEffect effect : operator.effects()) {
            if (effect.condition().holds(state)) {
                triggered.add(effect);
                for (Update update : effect.updates()) {
                    if (!collect(update)) {
                        return false;
                    }
                }
            }
        }
        for (int at = 0; at < triggered.size(); at++) {
            for (int fact : triggered.get(at).deletes()) {
                state.set(fact, false);
            }
        }
        for (int at = 0; at < triggered.size(); at++) {
            for (int fact : triggered.get(at).adds()) {
                state.set(fact, true);
            }
        }
        for (int at = 0; at < updates.size(); at++) {
            Update update = updates.get(at);
            state.assign(update.fluent(), update.applied(state.value(update.fluent()), amounts.getDouble(at)));
        }
        return true;
    }

    private boolean collect(Update update) {
        double amount = update.value().value(state.values());
        int earlier = positions[update.fluent()];
        conflicting = earlier < updates.size()
                && updates.get(earlier).fluent() == update.fluent()
                && !agree(updates.get(earlier), amounts.getDouble(earlier), update, amount);
        failed = updates.size();
        positions[update.fluent()] = updates.size();
        updates.add(update);
        amounts.add(amount);
        return !conflicting && Double.isFinite(update.applied(state.value(update.fluent()), amount));
    }

    /** Increases and decreases add up, and one value may be assigned twice. */
    private static boolean agree(Update one, double oneAmount, Update other, double otherAmount) {
        return (one.isAdditive() && other.isAdditive())
                || (one.assignment() == Assignment.ASSIGN
                        && other.assignment() == Assignment.ASSIGN
                        && oneAmount == otherAmount);
    }

    /** Why the last operator could not be applied, such as "reads (f), which is undefined". */
    String fault() {
        Update update = updates.get(failed);
        if (conflicting) {
            return "has conflicting effects on " + variables.fluents().get(update.fluent());
        }
        return UndefinedValues.describe(
                update.assignment() == Assignment.ASSIGN ? update.value() : update.change(), state, variables);
    }

    /** Whether that fault lies in the task, rather than in a value that has grown too large on this path. */
    boolean isFaultOfTask() {
        return conflicting
                || !Double.isInfinite(updates.get(failed)
                        .applied(state.value(updates.get(failed).fluent()), amounts.getDouble(failed)));
    }
}
