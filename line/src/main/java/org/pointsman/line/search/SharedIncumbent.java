package org.pointsman.line.search;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;

/** The best schedule and the best bound so far. Solvers on any thread add to it, and poll it for when to stop. */
public final class SharedIncumbent {
    /** The cost of having no schedule. As a bound, it proves that there is none. */
    public static final long NONE = Long.MAX_VALUE / 4;

    private final LineProblem problem;
    private final Limits limits;
    private final Consumer<LineResult> listener;
    private final AtomicReference<LineResult> best;
    private volatile boolean stopped;

    /** The listener hears of each better schedule or bound. */
    public SharedIncumbent(LineProblem problem, Limits limits, Consumer<LineResult> listener) {
        this(problem, limits, listener, new AtomicReference<>(new LineResult(Optional.empty(), NONE, 0)));
    }

    private SharedIncumbent(
            LineProblem problem, Limits limits, Consumer<LineResult> listener, AtomicReference<LineResult> best) {
        this.best = best;
        this.problem = problem;
        this.limits = limits;
        this.listener = listener;
    }

    /** A view of the same schedule and bound with its own stop switch, so that one solver can be stopped alone. */
    public SharedIncumbent share() {
        return new SharedIncumbent(problem, limits, listener, best);
    }

    public LineResult result() {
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
                publish(new LineResult(Optional.of(schedule), cost, result().lowerBound()));
            }
        }
    }

    /** Notes a proof that no schedule costs less than the bound or the best so far, whichever is lower. */
    public void raiseBound(long bound) {
        synchronized (best) {
            long proven = Math.min(bound, result().cost());
            if (proven > result().lowerBound()) {
                publish(new LineResult(result().schedule(), result().cost(), proven));
            }
        }
    }

    public void stop() {
        stopped = true;
    }

    /** Whether the bound has met the cost, time is up, or the search was stopped. Cheap enough for every node. */
    public boolean finished() {
        LineResult now = result();
        return stopped || now.lowerBound() >= now.cost() || limits.expired();
    }

    private void publish(LineResult better) {
        best.set(better);
        listener.accept(better);
    }
}
