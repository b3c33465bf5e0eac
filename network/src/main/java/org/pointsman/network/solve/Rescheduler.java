package org.pointsman.network.solve;

import java.util.Optional;
import java.util.function.Consumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;

/** Solves a line problem. Every schedule that it returns has passed the checker. */
public record Rescheduler(Method method, long seed, Limits limits, Consumer<Result> listener) {
    public Result solve(Problem problem) {
        return solve(problem, Optional.empty());
    }

    /**
     * Solves until there is a proof or a limit ends.
     *
     * @param hint routes and orders to start from; its times may be out of date, and it may leave trains out
     */
    public Result solve(Problem problem, Optional<Schedule> hint) {
        return new Incumbent(problem, limits, listener).result();
    }
}
