package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/** Compiles the effects of one schema. */
final class EffectCompiler {
    /** A compiled effect, which is grounded by giving it a binding. */
    interface LiftedEffect {
        void ground(int[] binding, Changes into);
    }

    /** Collects the ground changes under one condition, and those nested in it. */
    static final class Changes {
        private final Formula condition;
        private final IntArrayList adds = new IntArrayList(0);
        private final IntArrayList deletes = new IntArrayList(0);
        private final List<Update> updates = new ArrayList<>();
        private final List<Changes> nested = new ArrayList<>();
        private @Nullable Supplier<Term> undefined;

        Changes(Formula condition) {
            this.condition = condition;
        }

        private Changes under(Formula further) {
            if (further.isTrue()) {
                return this;
            }
            Changes changes = new Changes(condition.and(further));
            nested.add(changes);
            return changes;
        }

        /** A value that is always undefined and is needed under this condition, with its undefined fluents by name. */
        @Nullable
        Supplier<Term> undefined() {
            return undefined;
        }

        GroundEffect[] effects() {
            List<GroundEffect> effects = new ArrayList<>(1);
            collect(effects);
            return effects.toArray(new GroundEffect[0]);
        }

        private void collect(List<GroundEffect> effects) {
            if (adds.size() + deletes.size() + updates.size() > 0) {
                effects.add(new GroundEffect(
                        condition, adds.toIntArray(), deletes.toIntArray(), updates.toArray(new Update[0])));
            }
            for (Changes changes : nested) {
                changes.collect(effects);
            }
        }
    }

    private final ReachedAtoms reachedAtoms;
    private final ConditionCompiler conditions;
    private final boolean continuous;

    /** Whether an instance that always reads an undefined value can be left out. An event or a process must fail instead. */
    private final boolean optional;

    EffectCompiler(ReachedAtoms reachedAtoms, ConditionCompiler conditions, Operator.Kind kind) {
        this.reachedAtoms = reachedAtoms;
        this.conditions = conditions;
        this.continuous = kind == Operator.Kind.PROCESS;
        this.optional = kind == Operator.Kind.ACTION;
    }

    LiftedEffect effect(Effect effect) {
        if (effect instanceof Effect.Literal literal) {
            AtomTemplate atom = conditions.template(literal.atom());
            return (binding, into) -> (literal.positive() ? into.adds : into.deletes)
                    .add(reachedAtoms.fact(atom.table(), atom.fill(binding)));
        } else if (effect instanceof Effect.Update update) {
            return update(update);
        } else if (effect instanceof Effect.All all) {
            List<LiftedEffect> parts = all.parts().stream().map(this::effect).toList();
            return (binding, into) -> {
                for (LiftedEffect part : parts) {
                    part.ground(binding, into);
                }
            };
        } else if (effect instanceof Effect.When when) {
            ConditionCompiler.LiftedFormula condition = conditions.formula(when.condition(), true);
            LiftedEffect body = effect(when.body());
            return (binding, into) -> {
                Formula ground = condition.ground(binding);
                if (!ground.isFalse()) {
                    body.ground(binding, into.under(ground));
                }
            };
        } else if (effect instanceof Effect.Forall forall) {
            Condition guard =
                    forall.body() instanceof Effect.When when ? when.condition() : new Condition.And(List.of());
            Join join = conditions.enterQuantifier(forall.variables(), guard);
            LiftedEffect body = effect(forall.body());
            conditions.leave(forall.variables());
            return (binding, into) -> join.forEach(binding, () -> body.ground(binding, into));
        }
        throw new IllegalArgumentException("a timed effect outside a durative action");
    }

    private LiftedEffect update(Effect.Update update) {
        if (continuous && !isRate(update.value())) {
            throw reachedAtoms.refusal(
                    update.fluent().function(),
                    "a process must change " + update.fluent().function() + " in proportion to #t",
                    "Write the change as (* #t rate).");
        }
        AtomTemplate fluent = conditions.template(update.fluent());
        ConditionCompiler.LiftedTerm value = conditions.term(update.value(), false);
        ConditionCompiler.LiftedTerm named = conditions.term(update.value(), true);
        return (binding, into) -> {
            Term amount = value.ground(binding);
            if (amount.isUndefined()) {
                if (optional && into.condition.isTrue()) {
                    int[] objects = binding.clone();
                    into.undefined = () -> named.ground(objects);
                    return;
                }
                amount = named.ground(binding);
            }
            into.updates.add(
                    new Update(reachedAtoms.fluent(fluent.table(), fluent.fill(binding)), update.assignment(), amount));
        };
    }

    private static boolean isRate(Expression expression) {
        if (!(expression instanceof Expression.Operation operation)) {
            return expression == Expression.Time.STEP;
        }
        Expression left = operation.operands().get(0);
        Expression right = operation.operands().get(operation.operands().size() - 1);
        return switch (operation.operator()) {
            case ADD, SUBTRACT, NEGATE -> isRate(left) && isRate(right);
            case MULTIPLY -> (isRate(left) && !hasStep(right)) || (isRate(right) && !hasStep(left));
            case DIVIDE -> isRate(left) && !hasStep(right);
            default -> false;
        };
    }

    private static boolean hasStep(Expression expression) {
        return expression instanceof Expression.Operation operation
                ? operation.operands().stream().anyMatch(EffectCompiler::hasStep)
                : expression == Expression.Time.STEP;
    }
}
