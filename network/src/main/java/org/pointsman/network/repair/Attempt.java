package org.pointsman.network.repair;

import java.util.Optional;
import java.util.function.Consumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.check.ScheduleChecker;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;
import org.pointsman.network.solve.Method;
import org.pointsman.network.solve.Rescheduler;

/** The search within one leeway, which may be taken up again. It speaks in whole schedules, and in its own bound. */
final class Attempt {
    private final Remainder remainder;
    private final Problem problem;
    private final Schedule postponed;
    private final Incumbent best;

    /** Starts from the postponed schedule if that lies within the leeway. */
    Attempt(Remainder remainder, Schedule postponed, long bound, Consumer<Result> listener) {
        this.remainder = remainder;
        this.postponed = remainder.narrow(postponed);
        problem = remainder.problem();
        best = new Incumbent(problem, Limits.none(), result -> listener.accept(complete(result)));
        best.raiseBound(bound);
        if (ScheduleChecker.check(problem, this.postponed).isEmpty()) {
            best.offer(this.postponed);
        }
    }

    boolean hasSchedule() {
        return best.result().schedule().isPresent();
    }

    boolean isProven() {
        return best.finished();
    }

    Result result() {
        return complete(best.result());
    }

    void search(long seed, Limits limits) {
        if (!isProven() && !limits.expired()) {
            Schedule hint = best.result().schedule().orElse(postponed);
            take(new Rescheduler(Method.AUTO, seed, limits, this::take).solve(problem, Optional.of(hint)));
        }
    }

    private void take(Result result) {
        result.schedule().ifPresent(best::offer);
        best.raiseBound(result.lowerBound());
    }

    private Result complete(Result part) {
        return new Result(part.schedule().map(remainder::complete), part.cost(), part.lowerBound());
    }
}
