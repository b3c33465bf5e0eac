package org.pointsman.network.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.anytime.Anytime;
import org.pointsman.network.check.ScheduleChecker;
import org.pointsman.network.check.Violation;
import org.pointsman.network.discovery.Discovery;
import org.pointsman.network.formats.LineFile;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;

/** Solves a line problem. Every schedule that it returns has passed the checker. */
public record Rescheduler(Method method, long seed, Limits limits, Consumer<Result> listener) {
    /** Solves the file's narrower problem first, if it has one, so that more freedom never gives a worse result. */
    public Result solve(LineFile file) {
        return solve(file.problem(), file.narrower().flatMap(narrower -> {
            Limits share = limits.within(limits.remaining().dividedBy(4));
            return new Rescheduler(method, seed, share, result -> {})
                    .solve(narrower.problem())
                    .schedule()
                    .map(schedule -> file.read(new Source(narrower.format(), narrower.write(schedule))));
        }));
    }

    public Result solve(Problem problem) {
        return solve(problem, Optional.empty());
    }

    /**
     * Solves until there is a proof or a limit ends.
     *
     * @param hint routes and orders to start from; its times may be out of date, and it may leave trains out
     */
    public Result solve(Problem problem, Optional<Schedule> hint) {
        if (method == Method.DDD && !Discovery.fits(problem)) {
            throw new InputException(
                    "", "the ddd solver needs fixed routes, and a train here has a choice", "Use another --solver.");
        }
        Incumbent incumbent = new Incumbent(problem, limits, listener);
        Anytime anytime = new Anytime(problem, incumbent, seed);
        anytime.build(hint);
        if (!incumbent.finished()) {
            new Portfolio(problem, incumbent, anytime).run(method);
        }
        return checked(problem, incumbent.result());
    }

    private static Result checked(Problem problem, Result result) {
        if (result.schedule().isPresent()) {
            Schedule schedule = result.schedule().get();
            List<Violation> violations = ScheduleChecker.check(problem, schedule);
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
