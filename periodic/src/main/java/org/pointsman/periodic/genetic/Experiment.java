package org.pointsman.periodic.genetic;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a search found.
 *
 * @param results one for each goal, in their order
 * @param generations how many were completed after the random one
 * @param freshBreakdowns how many of each length the assessments rest on
 * @param days the days that the genetic algorithm simulated, without those of the final choice and the assessments
 * @param trafficRuns how often it moved the trains for them: days that differ only in demand share a run
 */
public record Experiment(
        Assessment baseline,
        List<Result> results,
        int generations,
        boolean cutShort,
        int freshBreakdowns,
        long days,
        long trafficRuns) {
    /** The history holds, for each run, its best fitness after each generation. */
    public record Result(StressWeights goal, Assessment best, List<List<Double>> history) {}

    /** The baseline, and then each goal's timetable. */
    public List<Assessment> assessments() {
        return Stream.concat(Stream.of(baseline), results.stream().map(Result::best))
                .toList();
    }
}
