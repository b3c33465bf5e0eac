package org.pointsman.preprocessor.encoding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Signature;

/** Compares an edited domain with the built-in one. */
final class DomainEdit {
    private static final Name COST = Name.of("totalCost");
    private static final Name WEIGHT = Name.of("weight");
    private static final Effect NOTHING = new Effect.All(List.of());

    private final Domain standard;
    private final Domain edited;
    private final Set<Name> standardNames = new HashSet<>();

    DomainEdit(Domain standard, Domain edited) {
        this.standard = standard;
        this.edited = edited;
        Stream.concat(standard.predicates().stream(), standard.functions().stream())
                .forEach(signature -> standardNames.add(signature.name()));
    }

    /**
     * Whether the edit only forbids and charges: it adds preconditions to actions, constraints, costs that cannot be
     * negative, and facts and fluents of its own. Each of its plans is then a plan of the built-in domain that costs no
     * more there, so the station's lower bounds and dead ends hold for it.
     */
    boolean onlyRestricts() {
        if (!edited.durativeActions().isEmpty()
                || !edited.types().containsAll(standard.types())
                || !edited.constants().containsAll(standard.constants())
                || !edited.predicates().containsAll(standard.predicates())
                || !edited.functions().containsAll(standard.functions())) {
            return false;
        }
        List<Operator> kept = new ArrayList<>();
        for (Operator operator : edited.operators()) {
            Operator original = original(operator);
            List<Effect> added = parts(operator.effect());
            if (original != null) {
                kept.add(original);
                List<Condition> needed = parts(original.precondition());
                List<Condition> asked = parts(operator.precondition());
                if (!(operator.kind() == Operator.Kind.ACTION ? asked.containsAll(needed) : asked.equals(needed))
                        || !parts(original.effect()).stream().allMatch(added::remove)) {
                    return false;
                }
            }
            if (!added.stream().allMatch(this::isHarmless)) {
                return false;
            }
        }
        // Events fire in the order of the domain, so that order must be kept too.
        return kept.equals(standard.operators());
    }

    private boolean isHarmless(Effect effect) {
        if (effect instanceof Effect.Literal literal) {
            return !standardNames.contains(literal.atom().predicate());
        } else if (effect instanceof Effect.Update update) {
            Name function = update.fluent().function();
            return function.equals(COST)
                    ? update.assignment() == Assignment.INCREASE && isNeverNegative(update.value())
                    : !standardNames.contains(function);
        } else if (effect instanceof Effect.When when) {
            return isHarmless(when.body());
        } else if (effect instanceof Effect.Forall forall) {
            return isHarmless(forall.body());
        }
        return effect instanceof Effect.All all && all.parts().stream().allMatch(this::isHarmless);
    }

    private static boolean isNeverNegative(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return Set.of(Arithmetic.ADD, Arithmetic.MULTIPLY, Arithmetic.DIVIDE)
                            .contains(operation.operator())
                    && operation.operands().stream().allMatch(DomainEdit::isNeverNegative);
        }
        return expression == Expression.Time.STEP
                || (expression instanceof Expression.Constant constant && constant.value() >= 0)
                || (expression instanceof Expression.Fluent fluent
                        && fluent.function().equals(WEIGHT));
    }

    /** The edited domain with one more function, which adds up what the built-in domain would have charged. */
    Domain tracking(Name builtInCost) {
        List<Operator> operators = new ArrayList<>();
        for (Operator operator : edited.operators()) {
            Operator original = original(operator);
            Effect charges = original == null ? NOTHING : charges(original.effect(), builtInCost);
            operators.add(new Operator(
                    operator.kind(),
                    operator.name(),
                    operator.parameters(),
                    operator.precondition(),
                    charges.equals(NOTHING) ? operator.effect() : new Effect.All(List.of(operator.effect(), charges))));
        }
        List<Signature> functions = new ArrayList<>(edited.functions());
        functions.add(new Signature(builtInCost, List.of()));
        return new Domain(
                edited.name(),
                edited.requirements(),
                edited.types(),
                edited.constants(),
                edited.predicates(),
                functions,
                operators,
                edited.durativeActions(),
                edited.constraints());
    }

    /** The parts of an effect that change the cost, redirected to another function. */
    private static Effect charges(Effect effect, Name target) {
        if (effect instanceof Effect.Update update && update.fluent().function().equals(COST)) {
            return new Effect.Update(update.assignment(), new Expression.Fluent(target, List.of()), update.value());
        } else if (effect instanceof Effect.When when) {
            Effect body = charges(when.body(), target);
            return body.equals(NOTHING) ? NOTHING : new Effect.When(when.condition(), body);
        } else if (effect instanceof Effect.Forall forall) {
            Effect body = charges(forall.body(), target);
            return body.equals(NOTHING) ? NOTHING : new Effect.Forall(forall.variables(), body);
        } else if (effect instanceof Effect.All all) {
            return new Effect.All(all.parts().stream()
                    .map(part -> charges(part, target))
                    .filter(part -> !part.equals(NOTHING))
                    .toList());
        }
        return NOTHING;
    }

    private @Nullable Operator original(Operator operator) {
        return standard.operators().stream()
                .filter(other -> other.kind() == operator.kind()
                        && other.name().equals(operator.name())
                        && other.parameters().equals(operator.parameters()))
                .findFirst()
                .orElse(null);
    }

    private static List<Effect> parts(Effect effect) {
        List<Effect> parts = new ArrayList<>();
        if (effect instanceof Effect.All all) {
            all.parts().forEach(part -> parts.addAll(parts(part)));
        } else {
            parts.add(effect);
        }
        return parts;
    }

    private static List<Condition> parts(Condition condition) {
        return condition instanceof Condition.And and
                ? and.parts().stream().flatMap(part -> parts(part).stream()).toList()
                : List.of(condition);
    }
}
