package org.pointsman.planner.validation;

import java.util.BitSet;
import java.util.List;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/** Steps of the Dormand-Prince 5(4) pair from one starting point, while the same continuous effects apply. */
final class DormandPrince {
    /** The error that a step may make, relative to 1 plus the size of the value. */
    private static final double ACCURACY = 1e-10;

    private static final double[][] STAGES = {
        {},
        {1. / 5},
        {3. / 40, 9. / 40},
        {44. / 45, -56. / 15, 32. / 9},
        {19372. / 6561, -25360. / 2187, 64448. / 6561, -212. / 729},
        {9017. / 3168, -355. / 33, 46732. / 5247, 49. / 176, -5103. / 18656},
        {35. / 384, 0, 500. / 1113, 125. / 192, -2187. / 6784, 11. / 84}
    };
    private static final double[] ERROR = {
        71. / 57600, 0, -71. / 16695, 71. / 1920, -17253. / 339200, 22. / 525, -1. / 40
    };

    private final List<Update> effects;
    private final int[] moving;
    private final double[] start;
    private final double[] values;
    private final double[][] rates;

    DormandPrince(List<Update> effects, BitSet moving, double[] start) {
        this.effects = effects;
        this.moving = moving.stream().toArray();
        this.start = start.clone();
        values = start.clone();
        rates = new double[STAGES.length][start.length];
    }

    /** The values after a step. The next step overwrites them. */
    double[] after(double duration) {
        for (int stage = 0; stage < STAGES.length; stage++) {
            for (int fluent : moving) {
                values[fluent] = start[fluent] + duration * weighted(STAGES[stage], fluent);
                rates[stage][fluent] = fluent == Variables.CLOCK ? 1 : 0;
            }
            for (Update effect : effects) {
                rates[stage][effect.fluent()] +=
                        effect.applied(0, effect.value().value(values));
            }
        }
        values[Variables.CLOCK] = start[Variables.CLOCK] + duration;
        return values;
    }

    /** The estimated error of a step as a share of what is allowed; infinite if the step leaves a rate's domain. */
    double error(double duration) {
        after(duration);
        double worst = 0;
        for (int fluent : moving) {
            if (Double.isFinite(start[fluent] + rates[0][fluent])) {
                double share =
                        Math.abs(duration * weighted(ERROR, fluent)) / (ACCURACY * (1 + Math.abs(start[fluent])));
                worst = Math.max(worst, Double.isNaN(share) ? Double.POSITIVE_INFINITY : share);
            }
        }
        return worst;
    }

    private double weighted(double[] weights, int fluent) {
        double sum = 0;
        for (int stage = 0; stage < weights.length; stage++) {
            sum += weights[stage] * rates[stage][fluent];
        }
        return sum;
    }
}
