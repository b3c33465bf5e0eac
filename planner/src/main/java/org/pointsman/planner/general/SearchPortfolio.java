package org.pointsman.planner.general;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.search.GreedySearch;
import org.pointsman.planner.task.GroundPlan;

/**
 * Runs a portfolio of searches on two threads. Each thread interleaves its searches, giving more turns to those that
 * make progress, and the plan that was found with the least work wins. Work is counted, not timed, so thread scheduling
 * cannot change the result.
 */
final class SearchPortfolio {
    /**
     * Work that the first thread does before the second starts. Most tasks are solved within it, and meanwhile the JIT
     * compiler has the other core; a larger value delays the second thread's searches.
     */
    private static final long HEAD_START = 3_000_000;

    /**
     * Work that a search does in one turn. Longer turns use the caches better; shorter ones share the thread more
     * evenly.
     */
    private static final int SLICE = 20_000;

    /** The share of its work that a search is not charged for if it has led to progress. More favours a search that advances steadily, even towards a dead end. */
    private static final double PROGRESS_DISCOUNT = 0.75;

    private final Limits limits;
    private final long budget;
    private final AtomicLong winningWork = new AtomicLong(Long.MAX_VALUE);

    /** A null plan is a proof that there is none. */
    private record Outcome(@Nullable GroundPlan plan, long work) {}

    private final class Worker {
        private final Deque<Supplier<GreedySearch>> unstarted;
        private final List<GreedySearch> searches = new ArrayList<>();
        private long work;
        private boolean stopped;

        Worker(List<Supplier<GreedySearch>> searches, long initialWork) {
            this.unstarted = new ArrayDeque<>(searches);
            this.work = initialWork;
        }

        Optional<Outcome> run(long until) {
            while (!(searches.isEmpty() && unstarted.isEmpty()) && work < until && work <= winningWork.get()) {
                LimitException.check(limits);
                GreedySearch search = next();
                long before = search.work();
                while (search.plan() == null && !search.isExhausted() && search.work() - before < SLICE) {
                    search.advance();
                }
                work += search.work() - before;
                if (search.plan() != null || (search.isExhausted() && search.isComplete())) {
                    winningWork.accumulateAndGet(work, Math::min);
                    return Optional.of(new Outcome(search.plan(), work));
                } else if (search.isExhausted()) {
                    searches.remove(search);
                }
            }
            return Optional.empty();
        }

        /** The search that has been charged least. One that has not started has been charged nothing. */
        private GreedySearch next() {
            GreedySearch next =
                    searches.isEmpty() ? null : Collections.min(searches, Comparator.comparingDouble(Worker::charge));
            if (next == null || !unstarted.isEmpty()) {
                next = unstarted.remove().get();
                searches.add(next);
            }
            return next;
        }

        private static double charge(GreedySearch search) {
            return search.work() - PROGRESS_DISCOUNT * search.workAtProgress();
        }
    }

    /** Each thread gives up after {@code budget} units of work. */
    SearchPortfolio(Limits limits, long budget) {
        this.limits = limits;
        this.budget = budget;
    }

    /** Runs until a search has a plan, a complete one is exhausted, or the budget is spent. One search must be complete. */
    FirstPlanSearch.Result run(List<Supplier<GreedySearch>> first, List<Supplier<GreedySearch>> second) {
        Worker primary = new Worker(first, 0);
        Optional<Outcome> early = primary.run(second.isEmpty() ? budget : Math.min(budget, HEAD_START));
        if (early.isPresent() || second.isEmpty()) {
            return result(early);
        }
        Worker secondary = new Worker(second, HEAD_START);
        CompletableFuture<Optional<Outcome>> background =
                CompletableFuture.supplyAsync(() -> untilLimit(secondary), task -> {
                    Thread thread = new Thread(task, "search");
                    thread.setDaemon(true);
                    thread.start();
                });
        Optional<Outcome> own;
        try {
            own = untilLimit(primary);
        } catch (RuntimeException | Error failure) {
            winningWork.set(-1);
            throw failure;
        }
        Optional<Outcome> winner =
                Stream.concat(own.stream(), joined(background).stream()).min(Comparator.comparingLong(Outcome::work));
        if (winner.isEmpty() && (primary.stopped || secondary.stopped)) {
            throw new LimitException(limits.exceeded().orElse(Limits.Reason.MEMORY));
        }
        return result(winner);
    }

    private static FirstPlanSearch.Result result(Optional<Outcome> outcome) {
        return new FirstPlanSearch.Result(
                outcome.map(Outcome::plan).orElse(null), outcome.isPresent() && outcome.get().plan == null);
    }

    /** A worker that reaches a limit gives up, and frees its memory for the other. */
    private Optional<Outcome> untilLimit(Worker worker) {
        try {
            return worker.run(budget);
        } catch (LimitException | OutOfMemoryError limit) {
            worker.searches.clear();
            worker.unstarted.clear();
            worker.stopped = true;
            return Optional.empty();
        }
    }

    private static Optional<Outcome> joined(CompletableFuture<Optional<Outcome>> worker) {
        try {
            return worker.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
