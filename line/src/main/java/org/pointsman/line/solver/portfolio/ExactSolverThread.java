package org.pointsman.line.solver.portfolio;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.search.SharedIncumbent;

/** Runs an exact solver on its own thread. Closing it stops only that solver, and rethrows any failure of it. */
final class ExactSolverThread implements AutoCloseable {
    private final SharedIncumbent incumbent;
    private final SharedIncumbent share;
    private final Thread thread;
    private volatile @Nullable Throwable failure;

    ExactSolverThread(BiConsumer<LineProblem, SharedIncumbent> solver, LineProblem problem, SharedIncumbent incumbent) {
        this.incumbent = incumbent;
        share = incumbent.share();
        thread = new Thread(() -> solver.accept(problem, share), "prover");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {
            // Without memory for a proof, the search for better schedules can still go on.
            if (!(thrown instanceof OutOfMemoryError)) {
                failure = thrown;
                incumbent.stop();
            }
        });
        thread.start();
    }

    void await(Limits limits) {
        join(Math.max(1, limits.remaining().toMillis()));
    }

    @Override
    public void close() {
        share.stop();
        join(0);
        if (failure != null) {
            throw new IllegalStateException("the exact solver failed", failure);
        }
    }

    private void join(long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            incumbent.stop();
            Thread.currentThread().interrupt();
        }
    }
}
