package org.pointsman.app.shell;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.line.search.LineResult;

/**
 * Prints a line search's better schedules and bounds on standard error: the first schedule at once, and then the latest
 * news once a second, with the time at which it came.
 */
public final class LineProgress implements Consumer<LineResult>, AutoCloseable {
    private static final long BEAT_MILLIS = 1000;

    private final Console console;
    private final Supplier<Duration> age;
    private final long costOffset;
    private final Beat beat = new Beat();
    private @Nullable Duration firstSolution;
    private @Nullable LineResult waiting;
    private Duration found = Duration.ZERO;

    /** Without a beat of its own. */
    LineProgress(Console console, Supplier<Duration> age, long costOffset) {
        this.console = console;
        this.age = age;
        this.costOffset = costOffset;
    }

    /** Takes what to add to the model's costs to have the format's. */
    public static LineProgress start(Console console, Supplier<Duration> age, long costOffset) {
        LineProgress progress = new LineProgress(console, age, costOffset);
        console.beginSearch();
        progress.beat.start(BEAT_MILLIS, progress::flush);
        return progress;
    }

    @Override
    public synchronized void accept(LineResult result) {
        waiting = result.status() == LineResult.Status.INFEASIBLE ? null : result;
        found = age.get();
        if (firstSolution == null && result.schedule().isPresent()) {
            firstSolution = found;
            flush();
        }
    }

    /** The command's age at the first schedule, or now if none was heard of. */
    public synchronized Duration firstSolution() {
        return firstSolution == null ? age.get() : firstSolution;
    }

    @Override
    public synchronized void close() {
        beat.stop();
        flush();
    }

    synchronized void flush() {
        if (waiting != null) {
            String cost = waiting.schedule().isPresent() ? "cost " + (waiting.cost() + costOffset) : "no schedule yet";
            console.note(Wording.seconds(found) + ": " + cost + ", bound " + (waiting.lowerBound() + costOffset));
            waiting = null;
        }
    }
}
