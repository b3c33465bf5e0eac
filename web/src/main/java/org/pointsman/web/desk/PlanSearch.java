package org.pointsman.web.desk;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.station.model.Solution;

/** An anytime search on a thread of its own, whose best plan so far can be taken at any moment. */
final class PlanSearch {
    /** Tells the listener of each better plan, and returns the last. */
    @FunctionalInterface
    interface Task {
        Solution run(Limits limits, Consumer<Solution> listener);
    }

    private final long start = System.nanoTime();
    private final Limits limits;
    private final CountDownLatch firstPlan = new CountDownLatch(1);
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Solution best;
    private volatile @Nullable Throwable failure;

    private PlanSearch(Duration limit) {
        limits = Limits.none().within(limit);
    }

    static PlanSearch start(Task task, Duration limit) {
        PlanSearch search = new PlanSearch(limit);
        Thread thread = new Thread(() -> search.run(task), "desk search");
        thread.setDaemon(true);
        thread.start();
        return search;
    }

    private void run(Task task) {
        try {
            best = task.run(limits, better -> {
                best = better;
                firstPlan.countDown();
            });
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            ended.countDown();
            firstPlan.countDown();
        }
    }

    /** Waits until the search is this old or has ended, and in any case for its first plan. Throws what it threw. */
    Solution await(Duration age) {
        try {
            firstPlan.await();
            boolean unused = ended.await(age.minus(age()).toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            cancel();
            Thread.currentThread().interrupt();
        }
        Solution found = best;
        Throwable thrown = failure;
        if (found != null) {
            return found;
        } else if (thrown instanceof RuntimeException refusal) {
            throw refusal;
        } else if (thrown instanceof Error error && !(thrown instanceof OutOfMemoryError)) {
            throw new IllegalStateException(error);
        }
        throw new LimitException(thrown == null ? Limits.Reason.CANCELLED : Limits.Reason.MEMORY);
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    boolean hasEnded() {
        return ended.getCount() == 0;
    }

    void cancel() {
        limits.cancel();
    }
}
