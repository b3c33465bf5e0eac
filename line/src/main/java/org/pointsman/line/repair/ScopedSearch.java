package org.pointsman.line.repair;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.annealing.AnnealingSolver;
import org.pointsman.line.solver.portfolio.Rescheduler;
import org.pointsman.line.solver.portfolio.SolverChoice;

/**
 * The search for a repair within one scope. It can be called again to continue. It solves the residual problem, but
 * returns and reports complete schedules, with the past put back. Its lower bound is valid only within this scope.
 */
final class ScopedSearch {
    /**
     * The time for the first try at the subset bound. A longer one proves more at once, and keeps a core from the
     * solvers.
     */
    private static final Duration FIRST_SLICE = Duration.ofMillis(150);

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    /** With more trains than this, the exact solver gets a core only if the user has given it time for a proof. */
    private static final int FEW_TRAINS = 20;

    private static final Duration TIME_FOR_A_PROOF = Duration.ofSeconds(5);

    private final ResidualProblem residual;
    private final SubsetRelaxation relaxation;
    private final LineProblem problem;
    private final Schedule rightShifted;
    private final SharedIncumbent best;
    private final @Nullable Duration stall;

    /**
     * Starts from the right-shift repair if that lies within the scope.
     *
     * @param stall the least wait for a better repair before the search gives up, or null to use all the time
     */
    ScopedSearch(
            ResidualProblem residual,
            SubsetRelaxation relaxation,
            Schedule rightShifted,
            long bound,
            @Nullable Duration stall,
            Consumer<LineResult> listener) {
        this.stall = stall;
        this.residual = residual;
        this.relaxation = relaxation;
        this.rightShifted = residual.narrow(rightShifted);
        problem = residual.problem();
        best = new SharedIncumbent(problem, Limits.none(), result -> listener.accept(complete(result)));
        if (ScheduleChecker.check(problem, this.rightShifted).isEmpty()) {
            best.offer(this.rightShifted);
        }
        best.raiseBound(bound);
    }

    boolean hasSchedule() {
        return best.result().schedule().isPresent();
    }

    boolean isProven() {
        return best.finished();
    }

    LineResult result() {
        return complete(best.result());
    }

    /** The solvers work on a thread of their own. This one adds only bounds, so no race decides the schedule. */
    void search(long seed, Limits limits) {
        if (isProven() || limits.expired()) {
            return;
        }
        Limits solving = Limits.none().within(limits.remaining());
        FutureTask<LineResult> solvers = new FutureTask<>(() -> solve(seed, solving));
        Thread thread = new Thread(solvers, "repair");
        thread.setDaemon(true);
        thread.start();
        try {
            bound(solvers, limits);
        } finally {
            solving.cancel();
        }
        take(outcome(solvers));
    }

    private LineResult solve(long seed, Limits limits) {
        // Inserting the broken train anew, while all others keep their order, is often far better than the right shift.
        SharedIncumbent reinserted =
                new SharedIncumbent(problem, limits.within(limits.remaining().dividedBy(3)), this::take);
        new AnnealingSolver(problem, reinserted, seed).build(Optional.of(residual.withoutBrokenTrain(rightShifted)));
        boolean hurried = hasSchedule()
                && problem.trains().size() > FEW_TRAINS
                && (stall != null || limits.remaining().compareTo(TIME_FOR_A_PROOF) < 0);
        return new Rescheduler(hurried ? SolverChoice.LNS : SolverChoice.AUTO, seed, limits, this::take)
                .solve(problem, Optional.of(best.result().schedule().orElse(rightShifted)));
    }

    /** Computes the subset bound in time slices that double, and pauses between them unless a better schedule comes. */
    private void bound(FutureTask<LineResult> solvers, Limits limits) {
        Duration slice = FIRST_SLICE;
        Limits rest = limits.within(Duration.ZERO);
        long tried = SharedIncumbent.NONE;
        Stagnation stagnation = new Stagnation(stall == null ? limits.remaining() : stall, System::nanoTime);
        while (!solvers.isDone() && !isProven() && !limits.expired()) {
            LineResult now = best.result();
            Duration left = stagnation.remaining(now.cost());
            if (left.isZero() && now.schedule().isPresent()) {
                return;
            }
            if (now.schedule().isEmpty() || (now.cost() == tried && !rest.expired())) {
                LockSupport.parkNanos(POLL_NANOS);
                continue;
            }
            slice = now.cost() == tried ? slice.multipliedBy(2) : slice;
            tried = now.cost();
            best.raiseBound(relaxation.bound(
                    residual.complete(now.schedule().get()),
                    tried,
                    limits.within(slice).within(left)));
            rest = limits.within(slice);
        }
    }

    private static LineResult outcome(FutureTask<LineResult> solvers) {
        try {
            return solvers.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    private void take(LineResult result) {
        result.schedule().ifPresent(best::offer);
        best.raiseBound(result.lowerBound());
    }

    private LineResult complete(LineResult part) {
        return new LineResult(part.schedule().map(residual::complete), part.cost(), part.lowerBound());
    }
}
