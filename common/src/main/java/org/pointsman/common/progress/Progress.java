package org.pointsman.common.progress;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The contract between a search and whoever watches it.
 *
 * <p>A search takes a plain {@link Consumer}, and calls it with its whole state (its best solution and its bound)
 * whenever either improves. It may do so from any thread, and as often as it likes. This class is that consumer. It
 * passes the first few better solutions on at once. After that it keeps only the latest state, and passes it on at the
 * next {@link #flush}, together with the time at which the search reached it. Closing flushes, so the last state is
 * never lost.
 *
 * @param <T> the state of the search
 */
public final class Progress<T> implements Consumer<T>, AutoCloseable {
    /** The value of a state that has no solution yet. */
    public static final long UNSOLVED = Long.MAX_VALUE;

    private final Supplier<Duration> clock;
    private final ToLongFunction<T> value;
    private final int immediate;
    private final BiConsumer<Duration, T> watcher;
    private final Ticker ticker = new Ticker();
    private long bestValue = UNSOLVED;
    private int solutions;
    private @Nullable Duration firstSolution;
    private Duration bestSolution = Duration.ZERO;
    private @Nullable T latest;
    private Duration reached = Duration.ZERO;

    /**
     * Passes nothing on by itself after the first solutions, until {@link #every} is called.
     *
     * @param clock the time that the work has taken so far
     * @param value the objective value of a state's solution, where lower is better, or {@link #UNSOLVED}
     * @param immediate how many better solutions are passed on as they come
     * @param watcher is called by one thread at a time
     */
    public Progress(Supplier<Duration> clock, ToLongFunction<T> value, int immediate, BiConsumer<Duration, T> watcher) {
        this.clock = clock;
        this.value = value;
        this.immediate = immediate;
        this.watcher = watcher;
    }

    /** Flushes at this interval from now on. */
    public Progress<T> every(Duration interval) {
        ticker.start(interval, interval, this::flush);
        return this;
    }

    @Override
    public synchronized void accept(T state) {
        latest = state;
        reached = clock.get();
        long offered = value.applyAsLong(state);
        if (offered < bestValue) {
            bestValue = offered;
            bestSolution = reached;
            if (firstSolution == null) {
                firstSolution = reached;
            }
            if (++solutions <= immediate) {
                flush();
            }
        }
    }

    /** Passes on the latest state, unless it has been passed on already. */
    public synchronized void flush() {
        T state = latest;
        latest = null;
        if (state != null) {
            watcher.accept(reached, state);
        }
    }

    /** How many solutions were better than all before them. */
    public synchronized int solutions() {
        return solutions;
    }

    /** When the first solution came, or the present time if none has. */
    public synchronized Duration firstSolution() {
        return firstSolution == null ? clock.get() : firstSolution;
    }

    /** When the best solution came. */
    public synchronized Duration bestSolution() {
        return bestSolution;
    }

    @Override
    public void close() {
        ticker.close();
        flush();
    }
}
