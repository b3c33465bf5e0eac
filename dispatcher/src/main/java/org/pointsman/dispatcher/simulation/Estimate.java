package org.pointsman.dispatcher.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A mean over days.
 *
 * @param margin half the width of its 95% confidence interval, by Student's t; null for a single day
 */
public record Estimate(double mean, @Nullable Double margin) {
    private static final double NORMAL = 1.959964;
    private static final List<Double> FEW_DEGREES = List.of(12.706, 4.303, 3.182, 2.776, 2.571);

    /** There must be a day. */
    static <T> Estimate of(List<T> days, ToDoubleFunction<T> figure) {
        double mean = days.stream().mapToDouble(figure).average().orElseThrow();
        int degrees = days.size() - 1;
        double squares = days.stream()
                .mapToDouble(figure)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Estimate(mean, degrees == 0 ? null : student(degrees) * Math.sqrt(squares / degrees / days.size()));
    }

    /** Beyond the table, the Cornish-Fisher expansion is good to two decimals. */
    private static double student(int degrees) {
        if (degrees <= FEW_DEGREES.size()) {
            return FEW_DEGREES.get(degrees - 1);
        }
        double square = NORMAL * NORMAL;
        double first = (square + 1) / 4;
        double second = ((5 * square + 16) * square + 3) / 96;
        double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        return NORMAL * (1 + (first + (second + third / degrees) / degrees) / degrees);
    }
}
