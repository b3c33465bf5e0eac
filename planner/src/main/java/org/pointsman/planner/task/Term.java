package org.pointsman.planner.task;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pointsman.grammar.tree.Arithmetic;

/** A ground numeric expression. An undefined value is NaN. */
public sealed interface Term {
    double value(double[] values);

    /** Reports each fluent that it reads. */
    void fluents(IntConsumer reader);

    /** Whether it is undefined whatever values the fluents have. */
    default boolean isUndefined() {
        return this instanceof Operation operation
                ? operation.left.isUndefined() || operation.right.isUndefined()
                : Double.isNaN(((Linear) this).constant);
    }

    static Linear constant(double value) {
        return new Linear(value, new int[0], new double[0]);
    }

    static Linear fluent(int fluent) {
        return new Linear(0, new int[] {fluent}, new double[] {1});
    }

    /** Builds an operation, as a linear term wherever it is one. A unary operator takes its operand twice. */
    static Term of(Arithmetic operator, Term left, Term right) {
        if (left instanceof Linear a && right instanceof Linear b) {
            if (a.isConstant() && b.isConstant()) {
                return constant(Operation.apply(operator, a.constant, b.constant));
            } else if (operator == Arithmetic.ADD || operator == Arithmetic.SUBTRACT) {
                return a.plus(b, operator == Arithmetic.ADD ? 1 : -1);
            } else if (operator == Arithmetic.NEGATE) {
                return constant(0).plus(a, -1);
            } else if (operator == Arithmetic.MULTIPLY && (a.isConstant() || b.isConstant())) {
                return a.isConstant()
                        ? constant(0).plus(b, a.constant)
                        : constant(0).plus(a, b.constant);
            } else if (operator == Arithmetic.DIVIDE && b.isConstant() && b.constant != 0) {
                return constant(0).plus(a, 1 / b.constant);
            }
        }
        return new Operation(operator, left, right);
    }

    /** A constant plus a weighted sum of distinct fluents. */
    record Linear(double constant, int[] fluents, double[] weights) implements Term {
        public boolean isConstant() {
            return fluents.length == 0;
        }

        @Override
        public double value(double[] values) {
            double sum = constant;
            for (int i = 0; i < fluents.length; i++) {
                sum += weights[i] * values[fluents[i]];
            }
            return sum;
        }

        /** How fast it changes when the fluents change at these rates. */
        public double slope(double[] rates) {
            double sum = 0;
            for (int i = 0; i < fluents.length; i++) {
                sum += weights[i] * rates[fluents[i]];
            }
            return sum;
        }

        @Override
        public void fluents(IntConsumer reader) {
            for (int fluent : fluents) {
                reader.accept(fluent);
            }
        }

        /** The weight of a fluent; 0 if it has none. */
        public double weight(int fluent) {
            for (int i = 0; i < fluents.length; i++) {
                if (fluents[i] == fluent) {
                    return weights[i];
                }
            }
            return 0;
        }

        /** The same term without the fluents that have cancelled out. */
        public Linear withoutZeros() {
            int size = 0;
            int[] keptFluents = new int[fluents.length];
            double[] keptWeights = new double[fluents.length];
            for (int i = 0; i < fluents.length; i++) {
                keptFluents[size] = fluents[i];
                keptWeights[size] = weights[i];
                size += Math.abs(weights[i]) > 1e-12 ? 1 : 0;
            }
            return size == fluents.length
                    ? this
                    : new Linear(constant, Arrays.copyOf(keptFluents, size), Arrays.copyOf(keptWeights, size));
        }

        /** This term plus {@code factor} times the other. */
        public Linear plus(Linear other, double factor) {
            double sum = constant + factor * other.constant;
            if (other.isConstant()) {
                return new Linear(sum, fluents, weights);
            }
            int size = fluents.length;
            int[] allFluents = Arrays.copyOf(fluents, size + other.fluents.length);
            double[] allWeights = Arrays.copyOf(weights, allFluents.length);
            for (int i = 0; i < other.fluents.length; i++) {
                int at = 0;
                while (at < size && allFluents[at] != other.fluents[i]) {
                    at++;
                }
                size = Math.max(size, at + 1);
                allFluents[at] = other.fluents[i];
                allWeights[at] += factor * other.weights[i];
            }
            return size == allFluents.length
                    ? new Linear(sum, allFluents, allWeights)
                    : new Linear(sum, Arrays.copyOf(allFluents, size), Arrays.copyOf(allWeights, size));
        }
    }

    /** Whatever is not linear. */
    record Operation(Arithmetic operator, Term left, Term right) implements Term {
        @Override
        public double value(double[] values) {
            return apply(operator, left.value(values), operator.arity() == 1 ? 0 : right.value(values));
        }

        @Override
        public void fluents(IntConsumer reader) {
            left.fluents(reader);
            if (operator.arity() == 2) {
                right.fluents(reader);
            }
        }

        private static double apply(Arithmetic operator, double a, double b) {
            return switch (operator) {
                case ADD -> a + b;
                case SUBTRACT -> a - b;
                case MULTIPLY -> a * b;
                case DIVIDE -> b == 0 ? Double.NaN : a / b;
                case POWER -> b == 2 ? a * a : Math.pow(a, b);
                case ATAN2 -> Math.atan2(a, b);
                case NEGATE -> -a;
                case ABS -> Math.abs(a);
                case SIN -> Math.sin(a);
                case COS -> Math.cos(a);
                case TAN -> Math.tan(a);
                case ASIN -> Math.asin(a);
                case ACOS -> Math.acos(a);
                case ATAN -> Math.atan(a);
            };
        }
    }
}
