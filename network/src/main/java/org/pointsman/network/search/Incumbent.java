package org.pointsman.network.search;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;

/** The best schedule and the best bound so far. Solvers on any thread add to it, and poll it for when to stop. */
public final class Incumbent {
    /** The cost of having no schedule. As a bound, it proves that there is none. */
    public static final long NONE = Long.MAX_VALUE / 4;

    private final Problem problem;
    private final Limits limits;
    private final Consumer<Result> listener;
    private final AtomicReference<Result> best;
    private volatile boolean stopped;

    /** The listener hears of each better schedule or bound. */
    public Incumbent(Problem problem, Limits limits, Consumer<Result> listener) {
        this(problem, limits, listener, new AtomicReference<>(new Result(Optional.empty(), NONE, 0)));
    }

    private Incumbent(Problem problem, Limits limits, Consumer<Result> listener, AtomicReference<Result> best) {
        this.best = best;
        this.problem = problem;
        this.limits = limits;
        this.listener = listener;
    }

    /** The same schedule and bound, for a solver that is to be stopped by itself. */
    public Incumbent share() {
        return new Incumbent(problem, limits, listener, best);
    }

    public Result result() {
        return requireNonNull(best.get());
    }

    public long cost() {
        return result().cost();
    }

    public Limits limits() {
        return limits;
    }

    /** Keeps a valid schedule if it is the cheapest yet. */
    public void offer(Schedule schedule) {
        long cost = problem.cost(schedule);
        synchronized (best) {
            if (cost < result().cost()) {
                publish(new Result(Optional.of(schedule), cost, result().lowerBound()));
            }
        }
    }

    /** Notes a proof that no schedule costs less than the bound or the best so far, whichever is lower. */
    public void raiseBound(long bound) {
        synchronized (best) {
            long proven = Math.min(bound, result().cost());
            if (proven > result().lowerBound()) {
                publish(new Result(result().schedule(), result().cost(), proven));
            }
        }
    }

    public void stop() {
        stopped = true;
    }

    /** Whether the matter is proven, time is up, or the search was stopped. Cheap enough to ask at every node. */
    public boolean finished() {
        Result now = result();
        return stopped || now.lowerBound() >= now.cost() || limits.expired();
    }

    private void publish(Result better) {
        best.set(better);
        listener.accept(better);
    }
}
