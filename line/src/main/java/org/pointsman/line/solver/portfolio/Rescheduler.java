package org.pointsman.line.solver.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.check.ScheduleViolation;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.annealing.AnnealingSolver;
import org.pointsman.line.solver.discretisation.DynamicDiscretisation;

/** Solves a line problem. Every schedule that it returns has passed the checker. */
public record Rescheduler(SolverChoice method, long seed, Limits limits, Consumer<LineResult> listener) {
    /**
     * Solves a file's problem. If the file also has a restricted variant, such as one without rerouting, that is solved
     * first and gives the starting schedule, so that more freedom never leads to a worse result.
     */
    public LineResult solve(LineFile file) {
        return solve(file.problem(), file.narrower().flatMap(narrower -> {
            Limits share = limits.within(limits.remaining().dividedBy(4));
            return new Rescheduler(method, seed, share, result -> {})
                    .solve(narrower.problem())
                    .schedule()
                    .map(schedule -> file.read(new Source(narrower.format(), narrower.write(schedule))));
        }));
    }

    public LineResult solve(LineProblem problem) {
        return solve(problem, Optional.empty());
    }

    /**
     * Solves until there is a proof or a limit ends.
     *
     * @param hint routes and orders to start from; its times may be out of date, and it may leave trains out
     */
    public LineResult solve(LineProblem problem, Optional<Schedule> hint) {
        if (method == SolverChoice.DDD && !DynamicDiscretisation.fits(problem)) {
            throw new InputException(
                    "", "the ddd solver needs fixed routes, and a train here has a choice", "Use another --solver.");
        }
        SharedIncumbent incumbent = new SharedIncumbent(problem, limits, listener);
        AnnealingSolver annealing = new AnnealingSolver(problem, incumbent, seed);
        annealing.build(hint);
        if (!incumbent.finished()) {
            new Portfolio(problem, incumbent, annealing).run(method);
        }
        return checked(problem, incumbent.result());
    }

    private static LineResult checked(LineProblem problem, LineResult result) {
        if (result.schedule().isPresent()) {
            Schedule schedule = result.schedule().get();
            List<ScheduleViolation> violations = ScheduleChecker.check(problem, schedule);
            if (!violations.isEmpty()) {
                throw new IllegalStateException("the checker refuses the solver's schedule: " + violations.get(0));
            }
            if (ScheduleChecker.cost(problem, schedule) != result.cost() || result.lowerBound() > result.cost()) {
                throw new IllegalStateException("the checker disputes the solver's cost or bound");
            }
        }
        return result;
    }
}
