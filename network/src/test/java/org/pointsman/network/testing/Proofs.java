package org.pointsman.network.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.check.ScheduleChecker;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;

/** Holds an exact solver to a known optimum: every schedule on the way is valid, and no bound is too high. */
public final class Proofs {
    private Proofs() {}

    /** Proves it from nothing, and again from the first schedule found. {@link Incumbent#NONE} stands for no schedule. */
    public static void assertProves(BiConsumer<Problem, Incumbent> solver, Problem problem, long optimum, String name) {
        List<Result> steps = solve(solver, problem, Optional.empty());
        assertSound(problem, steps, optimum, name);
        Optional<Schedule> first =
                steps.stream().flatMap(step -> step.schedule().stream()).findFirst();
        assertSound(problem, solve(solver, problem, first), optimum, name + " from a schedule");
    }

    /** Every result on the way, the final one last. */
    public static List<Result> solve(BiConsumer<Problem, Incumbent> solver, Problem problem, Optional<Schedule> start) {
        List<Result> steps = new ArrayList<>();
        Incumbent incumbent = new Incumbent(problem, Limits.none(), steps::add);
        start.ifPresent(incumbent::offer);
        solver.accept(problem, incumbent);
        return steps;
    }

    private static void assertSound(Problem problem, List<Result> steps, long optimum, String name) {
        for (Result step : steps) {
            assertThat(step.lowerBound()).as(name).isLessThanOrEqualTo(optimum);
            step.schedule().ifPresent(schedule -> assertThat(ScheduleChecker.check(problem, schedule))
                    .as(name)
                    .isEmpty());
        }
        assertThat(steps)
                .as(name)
                .last()
                .extracting(Result::cost, Result::lowerBound)
                .containsOnly(optimum);
    }
}
