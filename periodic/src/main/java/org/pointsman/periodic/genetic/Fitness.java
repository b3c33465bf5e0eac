package org.pointsman.periodic.genetic;

import java.util.Comparator;
import org.pointsman.periodic.model.PeriodicTimetable;

/**
 * A timetable's result for one goal.
 *
 * @param score the weighted mean of the scenarios' scores, from 0 to 3
 * @param fitness four times the score, plus each line's reward for an early end and a short turnround
 * @param error the standard error of the score that is due to the random breakdowns
 */
public record Fitness(PeriodicTimetable timetable, double score, double fitness, double error) {
    static final Comparator<Fitness> FITTEST_FIRST =
            Comparator.comparingDouble(Fitness::fitness).reversed();
    static final Comparator<Fitness> BEST_SCORE_FIRST =
            Comparator.comparingDouble(Fitness::score).reversed();

    /** The lesser of the leads in score and in fitness, on the scale of fitness. */
    double leadOver(Fitness other) {
        return Math.min(StressFactor.TOTAL_WEIGHT * (score - other.score), fitness - other.fitness);
    }
}
