package org.pointsman.web.server;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Wording;

/** Runs a bounded number of jobs, each for a bounded time, and cancels those that no one waits for. */
final class JobRunner implements AutoCloseable {
    /** How long a job waits for a free permit before it is refused as busy. */
    private static final long QUEUE_MILLIS = 1000;
    /** How often a running job checks that its client is still there. */
    private static final long POLL_MILLIS = 50;
    /** The time allowed after the limit for checking the plan and building its picture, which cannot be interrupted. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final int most;
    private final Semaphore permits;
    private final Set<Limits> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "job");
        thread.setDaemon(true);
        return thread;
    });

    JobRunner(int most) {
        this.most = most;
        this.permits = new Semaphore(most, true);
    }

    int running() {
        return most - permits.availablePermits();
    }

    /**
     * Waits for a permit, and then for the result.
     *
     * @param keepWaiting is called on this thread while the job runs, and says whether the client is still there
     */
    <T> T run(Duration time, Function<Limits, T> work, BooleanSupplier keepWaiting) throws InterruptedException {
        if (!permits.tryAcquire(QUEUE_MILLIS, TimeUnit.MILLISECONDS)) {
            throw new HttpRefusal(
                    503,
                    "busy",
                    "the server is running " + Wording.count(most, "job") + ", its most. Try again shortly.");
        }
        Limits limits = Limits.none().within(time);
        Limits deadline = Limits.none().within(time.plus(GRACE));
        running.add(limits);
        try {
            Future<T> result = workers.submit(() -> {
                try {
                    return work.apply(limits);
                } finally {
                    permits.release();
                }
            });
            while (!deadline.expired()) {
                try {
                    return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    if (!keepWaiting.getAsBoolean()) {
                        throw HttpRefusal.of(new LimitException(Limits.Reason.CANCELLED));
                    }
                }
            }
            throw HttpRefusal.of(new LimitException(Limits.Reason.TIME));
        } catch (ExecutionException failure) {
            throw HttpRefusal.of(requireNonNull(failure.getCause()));
        } finally {
            limits.cancel();
            running.remove(limits);
        }
    }

    @Override
    public void close() {
        running.forEach(Limits::cancel);
        workers.shutdown();
    }
}
