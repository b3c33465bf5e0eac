package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.Term;

/**
 * Adds redundant constraints to a goal: the sums of its inequalities in which a fluent cancels. From {@code a < b} and
 * {@code b < c} it derives {@code a < c}. Without these, a heuristic sees no progress in a step that satisfies one
 * inequality and breaks another.
 */
final class ImpliedGoals {
    /** Goals with more inequalities are left alone, because deriving sums takes quadratic time. */
    private static final int MAX_GIVEN = 400;
    /** More derived inequalities inform the heuristic better, and slow every evaluation. */
    private static final int MAX_IN_ALL = 1500;

    private ImpliedGoals() {}

    static Formula of(Formula goal) {
        List<Inequality> given = new ArrayList<>();
        for (Comparison comparison : goal.comparisons()) {
            // Tolerances add up in a sum, so only the usual one is small enough to ignore.
            if (comparison.positive()
                    && comparison.tolerance() == Comparison.TOLERANCE
                    && comparison.relation() != Relation.EQUAL
                    && comparison.difference() instanceof Term.Linear) {
                given.addAll(Inequality.of(comparison));
            }
        }
        List<Inequality> all = new ArrayList<>(given);
        Set<DoubleList> shapes = new HashSet<>();
        given.forEach(inequality -> shapes.add(Inequality.shape((Term.Linear) inequality.term())));
        for (int at = 0; at < all.size() && all.size() < MAX_IN_ALL && given.size() <= MAX_GIVEN; at++) {
            Term.Linear one = (Term.Linear) all.get(at).term();
            for (Inequality other : given) {
                Term.Linear sum = shorterSum(one, (Term.Linear) other.term());
                if (sum != null && shapes.add(Inequality.shape(sum))) {
                    all.add(new Inequality(sum, other.strict() || all.get(at).strict(), Comparison.TOLERANCE, false));
                }
            }
        }
        List<Formula> parts = new ArrayList<>(List.of(goal));
        all.subList(given.size(), all.size()).forEach(inequality -> parts.add(inequality.formula()));
        return Formula.all(parts);
    }

    private static Term.@Nullable Linear shorterSum(Term.Linear one, Term.Linear other) {
        for (int a = 0; a < one.fluents().length; a++) {
            for (int b = 0; b < other.fluents().length; b++) {
                if (one.fluents()[a] == other.fluents()[b] && one.weights()[a] * other.weights()[b] < 0) {
                    Term.Linear sum = one.plus(other, -one.weights()[a] / other.weights()[b])
                            .withoutZeros();
                    return sum.isConstant()
                                    || sum.fluents().length > Math.max(one.fluents().length, other.fluents().length)
                            ? null
                            : sum;
                }
            }
        }
        return null;
    }
}
