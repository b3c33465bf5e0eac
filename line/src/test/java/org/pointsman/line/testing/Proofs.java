package org.pointsman.line.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;

/** Holds an exact solver to a known optimum: every schedule on the way is valid, and no bound is too high. */
public final class Proofs {
    private Proofs() {}

    /** Proves it from nothing, and again from the first schedule found. {@link SharedIncumbent#NONE} stands for no schedule. */
    public static void assertProves(
            BiConsumer<LineProblem, SharedIncumbent> solver, LineProblem problem, long optimum, String name) {
        List<LineResult> steps = solve(solver, problem, Optional.empty());
        assertSound(problem, steps, optimum, name);
        Optional<Schedule> first =
                steps.stream().flatMap(step -> step.schedule().stream()).findFirst();
        assertSound(problem, solve(solver, problem, first), optimum, name + " from a schedule");
    }

    /** Every result on the way, the final one last. */
    public static List<LineResult> solve(
            BiConsumer<LineProblem, SharedIncumbent> solver, LineProblem problem, Optional<Schedule> start) {
        List<LineResult> steps = new ArrayList<>();
        SharedIncumbent incumbent = new SharedIncumbent(problem, Limits.none(), steps::add);
        start.ifPresent(incumbent::offer);
        solver.accept(problem, incumbent);
        return steps;
    }

    private static void assertSound(LineProblem problem, List<LineResult> steps, long optimum, String name) {
        for (LineResult step : steps) {
            assertThat(step.lowerBound()).as(name).isLessThanOrEqualTo(optimum);
            step.schedule().ifPresent(schedule -> assertThat(ScheduleChecker.check(problem, schedule))
                    .as(name)
                    .isEmpty());
        }
        assertThat(steps)
                .as(name)
                .last()
                .extracting(LineResult::cost, LineResult::lowerBound)
                .containsOnly(optimum);
    }
}
