package org.pointsman.planner.task;

import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;

/** A change of a fluent. In a process the value is the rate, without {@code #t}. */
public record Update(int fluent, Assignment assignment, Term value) {
    /** The fluent's new value. Adding to a fluent that was never set starts from 0. */
    public double applied(double old, double amount) {
        return switch (assignment) {
            case ASSIGN -> amount;
            case INCREASE -> (Double.isNaN(old) ? 0 : old) + amount;
            case DECREASE -> (Double.isNaN(old) ? 0 : old) - amount;
            case SCALE_UP -> old * amount;
            case SCALE_DOWN -> amount == 0 ? Double.NaN : old / amount;
        };
    }

    public boolean isAdditive() {
        return assignment == Assignment.INCREASE || assignment == Assignment.DECREASE;
    }

    /** What it adds to its fluent. */
    public Term change() {
        Term old = Term.fluent(fluent);
        return switch (assignment) {
            case INCREASE -> value;
            case DECREASE -> Term.of(Arithmetic.NEGATE, value, value);
            case ASSIGN -> Term.of(Arithmetic.SUBTRACT, value, old);
            case SCALE_UP -> Term.of(Arithmetic.SUBTRACT, Term.of(Arithmetic.MULTIPLY, old, value), old);
            case SCALE_DOWN -> Term.of(Arithmetic.SUBTRACT, Term.of(Arithmetic.DIVIDE, old, value), old);
        };
    }
}
