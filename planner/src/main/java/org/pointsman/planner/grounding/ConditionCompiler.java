package org.pointsman.planner.grounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.pointsman.common.input.InputException;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TypedName;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Variables;

/** Compiles the conditions and expressions of one schema into functions from a binding to their ground form. */
final class ConditionCompiler {
    /** Joins recurse once for each variable and each atom, so this limit protects the stack. */
    private static final int MAX_VARIABLES = 100;

    /**
     * Atoms beyond this number are left out of the join, to protect the stack. They are still tested as part of the
     * condition.
     */
    private static final int MAX_JOINED_ATOMS = 100;

    /** A compiled condition, which is grounded by giving it a binding. */
    interface LiftedFormula {
        Formula ground(int[] binding);
    }

    /** A compiled expression, which is grounded by giving it a binding. */
    interface LiftedTerm {
        Term ground(int[] binding);
    }

    private final ReachedAtoms reachedAtoms;
    private final List<Name> scope = new ArrayList<>();
    private final boolean explored;
    private int slots;

    /** {@code explored} says that all reachable facts are known. */
    ConditionCompiler(ReachedAtoms reachedAtoms, boolean explored) {
        this.reachedAtoms = reachedAtoms;
        this.explored = explored;
    }

    /** A binding with room for everything compiled so far. */
    int[] emptyBinding() {
        int[] binding = new int[slots];
        Arrays.fill(binding, TupleTable.ANY);
        return binding;
    }

    /**
     * Brings variables into scope until {@link #leave}. Returns the join that binds them, over the accepted atoms of
     * the guard.
     */
    Join enter(List<TypedName> variables, List<Condition> guard, Predicate<AtomTemplate> accepted) {
        int first = scope.size();
        BitSet[] ranges = new BitSet[variables.size()];
        for (TypedName variable : variables) {
            if (scope.size() == MAX_VARIABLES) {
                throw new InputException(
                        "",
                        variable.name() + " on line " + variable.name().line() + " passes the limit of " + MAX_VARIABLES
                                + " variables in scope",
                        "Use fewer parameters and quantified variables.");
            }
            ranges[scope.size() - first] = reachedAtoms.universe().range(variable);
            scope.add(variable.name());
        }
        slots = Math.max(slots, scope.size());
        return new Join(
                first,
                variables,
                ranges,
                atoms(guard).stream().filter(accepted).limit(MAX_JOINED_ATOMS).toList(),
                reachedAtoms.budget());
    }

    /** Enters a quantifier. Until all reachable facts are known, its join can use only the static ones. */
    Join enterQuantifier(List<TypedName> variables, Condition guard) {
        return enter(
                variables, conjuncts(guard), atom -> explored || atom.table().isStatic());
    }

    void leave(List<TypedName> variables) {
        scope.subList(scope.size() - variables.size(), scope.size()).clear();
    }

    static List<Condition> conjuncts(Condition condition) {
        if (condition instanceof Condition.And and) {
            List<Condition> parts = new ArrayList<>();
            and.parts().forEach(part -> parts.addAll(conjuncts(part)));
            return parts;
        }
        return List.of(condition);
    }

    List<AtomTemplate> atoms(List<Condition> conjuncts) {
        List<AtomTemplate> atoms = new ArrayList<>();
        for (Condition part : conjuncts) {
            if (part instanceof Condition.Atom atom) {
                atoms.add(template(atom));
            }
        }
        return atoms;
    }

    AtomTemplate template(Condition.Atom atom) {
        return new AtomTemplate(reachedAtoms.predicate(atom.predicate()), arguments(atom.arguments()));
    }

    AtomTemplate template(Expression.Fluent fluent) {
        return new AtomTemplate(reachedAtoms.function(fluent.function()), arguments(fluent.arguments()));
    }

    private int[] arguments(List<Name> names) {
        int[] arguments = new int[names.size()];
        for (int place = 0; place < arguments.length; place++) {
            Name name = names.get(place);
            arguments[place] = name.isVariable() ? ~scope.lastIndexOf(name) : reachedAtoms.object(name);
        }
        return arguments;
    }

    /** Compiles a condition or, if not {@code positive}, its negation. */
    LiftedFormula formula(Condition condition, boolean positive) {
        if (condition instanceof Condition.Atom atom) {
            AtomTemplate template = template(atom);
            return binding -> reachedAtoms.literal(template.table(), template.fill(binding), positive);
        } else if (condition instanceof Condition.Same same) {
            int[] pair = arguments(List.of(same.left(), same.right()));
            return binding -> Formula.of(
                    (AtomTemplate.resolve(pair[0], binding) == AtomTemplate.resolve(pair[1], binding)) == positive);
        } else if (condition instanceof Condition.Comparison comparison) {
            LiftedTerm difference = term(
                    new Expression.Operation(Arithmetic.SUBTRACT, List.of(comparison.left(), comparison.right())),
                    false);
            // Timers are compared like times, whatever the tolerance of the task's own numbers is.
            double tolerance = isInternal(comparison.left()) || isInternal(comparison.right())
                    ? Comparison.TOLERANCE
                    : reachedAtoms.tolerance();
            return binding ->
                    Formula.of(new Comparison(difference.ground(binding), comparison.relation(), positive, tolerance));
        } else if (condition instanceof Condition.Not not) {
            return formula(not.body(), !positive);
        } else if (condition instanceof Condition.And and) {
            return junction(and.parts(), positive, positive);
        } else if (condition instanceof Condition.Or or) {
            return junction(or.parts(), positive, !positive);
        } else if (condition instanceof Condition.Imply imply) {
            return junction(List.of(new Condition.Not(imply.premise()), imply.conclusion()), positive, !positive);
        } else if (condition instanceof Condition.Forall forall) {
            Condition guard =
                    forall.body() instanceof Condition.Imply imply ? imply.premise() : new Condition.And(List.of());
            return quantifier(forall.variables(), guard, forall.body(), positive, positive);
        } else if (condition instanceof Condition.Exists exists) {
            return quantifier(exists.variables(), exists.body(), exists.body(), positive, !positive);
        }
        throw new IllegalArgumentException("a timed condition outside a durative action");
    }

    private static boolean isInternal(Expression expression) {
        return expression instanceof Expression.Fluent fluent && Symbol.isInternal(fluent.function());
    }

    private LiftedFormula junction(List<Condition> conditions, boolean positive, boolean conjunctive) {
        List<LiftedFormula> lifted = new ArrayList<>();
        conditions.forEach(part -> lifted.add(formula(part, positive)));
        return binding -> {
            List<Formula> parts = new ArrayList<>();
            for (LiftedFormula part : lifted) {
                Formula ground = part.ground(binding);
                if (conjunctive ? ground.isFalse() : ground.isTrue()) {
                    return ground;
                } else if (!(conjunctive ? ground.isTrue() : ground.isFalse())) {
                    parts.add(ground);
                }
            }
            return conjunctive ? Formula.all(parts) : Formula.any(parts);
        };
    }

    private LiftedFormula quantifier(
            List<TypedName> variables, Condition guard, Condition body, boolean positive, boolean conjunctive) {
        Join join = enterQuantifier(variables, guard);
        LiftedFormula lifted = formula(body, positive);
        leave(variables);
        return binding -> {
            List<Formula> parts = new ArrayList<>();
            join.forEach(binding, () -> {
                Formula ground = lifted.ground(binding);
                if (conjunctive ? ground.isFalse() : ground.isTrue()) {
                    parts.clear();
                    parts.add(ground);
                } else if (!(conjunctive ? ground.isTrue() : ground.isFalse())) {
                    parts.add(ground);
                }
            });
            return conjunctive ? Formula.all(parts) : Formula.any(parts);
        };
    }

    /** Compiles an expression, with 1 for {@code #t}. */
    LiftedTerm term(Expression expression, boolean keepUndefined) {
        if (expression instanceof Expression.Fluent fluent) {
            AtomTemplate template = template(fluent);
            return binding -> reachedAtoms.term(template.table(), template.fill(binding), keepUndefined);
        } else if (expression instanceof Expression.Operation operation) {
            LiftedTerm left = term(operation.operands().get(0), keepUndefined);
            if (operation.operands().size() == 1) {
                return binding -> {
                    Term operand = left.ground(binding);
                    return Term.of(operation.operator(), operand, operand);
                };
            }
            LiftedTerm right = term(operation.operands().get(1), keepUndefined);
            return binding -> Term.of(operation.operator(), left.ground(binding), right.ground(binding));
        }
        Term fixed = expression == Expression.Time.TOTAL
                ? Term.fluent(Variables.CLOCK)
                : Term.constant(expression instanceof Expression.Constant constant ? constant.value() : 1);
        return binding -> fixed;
    }
}
