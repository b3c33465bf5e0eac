package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.Term;

/** The condition {@code term >= 0} or, if strict, {@code term > 0}. */
record Inequality(Term term, boolean strict, double tolerance, boolean holdsIfUndefined) {
    /** The inequalities that a comparison amounts to. All must hold, except that a negated equality needs only one. */
    static List<Inequality> of(Comparison comparison) {
        Term up = comparison.difference();
        Term down = Term.of(Arithmetic.NEGATE, up, up);
        boolean positive = comparison.positive();
        double tolerance = comparison.tolerance();
        return switch (comparison.relation()) {
            case EQUAL ->
                List.of(
                        new Inequality(up, !positive, tolerance, !positive),
                        new Inequality(down, !positive, tolerance, !positive));
            case AT_LEAST -> List.of(new Inequality(positive ? up : down, !positive, tolerance, !positive));
            case GREATER -> List.of(new Inequality(positive ? up : down, positive, tolerance, !positive));
            case AT_MOST -> List.of(new Inequality(positive ? down : up, !positive, tolerance, !positive));
            case LESS -> List.of(new Inequality(positive ? down : up, positive, tolerance, !positive));
        };
    }

    /** How far it is from holding. An undefined fluent counts as 0, where it starts if it is increased. */
    double deficit(double[] values) {
        double value = term.value(values);
        if (Double.isNaN(value) && !holdsIfUndefined && term instanceof Term.Linear linear) {
            value = linear.constant();
            for (int at = 0; at < linear.fluents().length; at++) {
                double summand = linear.weights()[at] * values[linear.fluents()[at]];
                value += Double.isNaN(summand) ? 0 : summand;
            }
        }
        double deficit = (strict ? 2 * tolerance : 0) - value;
        return deficit > tolerance ? deficit : 0;
    }

    Formula formula() {
        return Formula.of(new Comparison(term, strict ? Relation.GREATER : Relation.AT_LEAST, true, tolerance));
    }

    /** A key that is equal for linear terms that differ only in their constant. */
    static DoubleList shape(Term.Linear linear) {
        int[] order = linear.fluents().clone();
        double[] weights = linear.weights().clone();
        it.unimi.dsi.fastutil.Arrays.mergeSort(
                0, order.length, (a, b) -> Integer.compare(order[a], order[b]), (a, b) -> {
                    IntArrays.swap(order, a, b);
                    DoubleArrays.swap(weights, a, b);
                });
        DoubleList shape = new DoubleArrayList(2 * order.length + 2);
        for (int at = 0; at < order.length; at++) {
            if (weights[at] != 0) {
                shape.add((double) order[at]);
                shape.add(weights[at]);
            }
        }
        return shape;
    }
}
