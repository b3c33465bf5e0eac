package org.pointsman.planner.general;

import java.util.ArrayDeque;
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
 * Runs several searches on two threads. Each thread gives its searches equal work, and the plan that took its thread the
 * least work wins, so the timing of the threads cannot change the result.
 */
final class SearchPortfolio {
    /** The first thread works alone at first: most tasks end here, and the compiler needs the other core. */
    private static final long HEAD_START = 3_000_000;

    private static final int SLICE = 20_000;

    private final Limits limits;
    private final AtomicLong finish = new AtomicLong(Long.MAX_VALUE);

    /** A null plan is a proof that there is none. */
    private record Finish(@Nullable GroundPlan plan, long work) {}

    private final class Lane {
        private final Deque<Supplier<GreedySearch>> searches;
        private long work;

        Lane(List<Supplier<GreedySearch>> searches, long handicap) {
            this.searches = new ArrayDeque<>(searches);
            this.work = handicap;
        }

        Optional<Finish> run(long until) {
            while (!searches.isEmpty() && work < until && work <= finish.get()) {
                LimitException.check(limits);
                GreedySearch search = searches.remove().get();
                long before = search.work();
                while (search.plan() == null && !search.isExhausted() && search.work() - before < SLICE) {
                    search.advance();
                }
                work += search.work() - before;
                if (search.plan() != null || (search.isExhausted() && search.isComplete())) {
                    finish.accumulateAndGet(work, Math::min);
                    return Optional.of(new Finish(search.plan(), work));
                } else if (!search.isExhausted()) {
                    searches.add(() -> search);
                }
            }
            return Optional.empty();
        }
    }

    SearchPortfolio(Limits limits) {
        this.limits = limits;
    }

    /** The winning plan, or nothing if it is proven that there is none. One of the searches must be complete. */
    Optional<GroundPlan> run(List<Supplier<GreedySearch>> first, List<Supplier<GreedySearch>> second) {
        Lane one = new Lane(first, 0);
        Optional<Finish> early = one.run(second.isEmpty() ? Long.MAX_VALUE : HEAD_START);
        if (early.isPresent()) {
            return early.map(Finish::plan);
        }
        Lane other = new Lane(second, HEAD_START);
        CompletableFuture<Optional<Finish>> far = CompletableFuture.supplyAsync(() -> untilLimit(other), task -> {
            Thread thread = new Thread(task, "search");
            thread.setDaemon(true);
            thread.start();
        });
        Optional<Finish> near;
        try {
            near = untilLimit(one);
        } catch (RuntimeException | Error failure) {
            finish.set(-1);
            throw failure;
        }
        Optional<Finish> winner =
                Stream.concat(near.stream(), joined(far).stream()).min(Comparator.comparingLong(Finish::work));
        return Optional.ofNullable(
                winner.orElseThrow(() -> new LimitException(limits.exceeded().orElse(Limits.Reason.MEMORY))).plan);
    }

    /** A lane that meets a limit gives up, and frees its memory for the other. */
    private static Optional<Finish> untilLimit(Lane lane) {
        try {
            return lane.run(Long.MAX_VALUE);
        } catch (LimitException | OutOfMemoryError limit) {
            lane.searches.clear();
            return Optional.empty();
        }
    }

    private static Optional<Finish> joined(CompletableFuture<Optional<Finish>> lane) {
        try {
            return lane.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
