package org.pointsman.grammar.tree;

import java.util.List;

/** A numeric expression. */
public sealed interface Expression {
    /** A literal number. */
    record Constant(double value) implements Expression {}

    /** A function applied to objects or variables. */
    record Fluent(Name function, List<Name> arguments) implements Expression {
        public Fluent {
            arguments = List.copyOf(arguments);
        }
    }

    /** An operation on one or two operands; longer sums and products nest to the left. */
    record Operation(Arithmetic operator, List<Expression> operands) implements Expression {
        public Operation {
            operands = List.copyOf(operands);
        }
    }

    /** {@code #t}, {@code ?duration} and {@code total-time}. */
    enum Time implements Expression {
        STEP,
        DURATION,
        TOTAL
    }
}
