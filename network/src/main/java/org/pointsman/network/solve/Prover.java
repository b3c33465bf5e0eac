package org.pointsman.network.solve;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pointsman.network.search.Incumbent;

/** An exact solver on a thread of its own. Closing it ends the whole search, and passes on any fault. */
final class Prover implements AutoCloseable {
    private final Incumbent incumbent;
    private final Thread thread;
    private volatile @Nullable Throwable fault;

    Prover(Runnable solver, Incumbent incumbent) {
        this.incumbent = incumbent;
        thread = new Thread(solver, "prover");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {
            // Without memory for a proof, the search for better schedules can still go on.
            if (!(thrown instanceof OutOfMemoryError)) {
                fault = thrown;
                incumbent.stop();
            }
        });
        thread.start();
    }

    void await(Duration most) {
        join(Math.max(1, most.toMillis()));
    }

    @Override
    public void close() {
        incumbent.stop();
        join(0);
        if (fault != null) {
            throw new IllegalStateException("the exact solver failed", fault);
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
