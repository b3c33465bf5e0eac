package org.pointsman.periodic.genetic;

import java.util.List;

/** How much each of the four levels of stress counts. The weights add up to 1. */
public record StressWeights(String name, List<Double> weights) {
    public static final StressWeights EFFICIENT = new StressWeights("efficient", List.of(1.0, 0.0, 0.0, 0.0));
    public static final StressWeights ROBUST = new StressWeights("robust", List.of(0.25, 0.25, 0.25, 0.25));

    /** Takes four weights in any scale: none negative, and not all 0. */
    public static StressWeights weighted(List<Double> weights) {
        double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
        return new StressWeights(
                "weighted", weights.stream().map(weight -> weight / sum).toList());
    }

    /** From 0, which weighs as the efficient goal does, to 1, which weighs as the robust one does. */
    public static StressWeights between(double robustness) {
        double stressed = robustness / StressFactor.LEVELS;
        return weighted(List.of(1 - robustness + stressed, stressed, stressed, stressed));
    }
}
