package org.pointsman.app.shell;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Solution;

/**
 * Prints an optimisation's better plans and bounds on standard error. The first few plans are printed as they come.
 * Later ones, and bounds alone, wait for the next beat, which prints the latest with the time at which it was found.
 */
public final class Improvements implements Consumer<Solution>, AutoCloseable {
    private static final int PROMPT_PLANS = 10;
    private static final long BEAT_MILLIS = 300;

    private record Found(Solution solution, Duration time) {}

    private final Console console;
    private final Supplier<Duration> age;
    private final boolean stats;
    private final Beat beat = new Beat();
    private int plans;
    private long value = Long.MAX_VALUE;
    private Duration firstPlan = Duration.ZERO;
    private Duration bestPlan = Duration.ZERO;
    private @Nullable Found waiting;

    /** Without a beat of its own. */
    Improvements(Console console, Supplier<Duration> age, boolean stats) {
        this.console = console;
        this.age = age;
        this.stats = stats;
    }

    /** With {@code stats}, closing prints one line for programs, if there was a plan. */
    public static Improvements start(Console console, Supplier<Duration> age, boolean stats) {
        Improvements improvements = new Improvements(console, age, stats);
        improvements.beat.start(BEAT_MILLIS, improvements::flush);
        return improvements;
    }

    @Override
    public synchronized void accept(Solution solution) {
        Duration now = age.get();
        waiting = new Found(solution, now);
        if (solution.value() < value) {
            value = solution.value();
            bestPlan = now;
            if (plans == 0) {
                firstPlan = now;
            }
            if (++plans <= PROMPT_PLANS) {
                flush();
            }
        }
    }

    @Override
    public synchronized void close() {
        beat.stop();
        flush();
        if (stats && plans > 0) {
            console.note("stats: plans=" + plans + " firstPlanMillis=" + firstPlan.toMillis() + " bestPlanMillis="
                    + bestPlan.toMillis());
        }
    }

    synchronized void flush() {
        if (waiting != null) {
            console.note(Wording.seconds(waiting.time) + ": " + describe(waiting.solution));
            waiting = null;
        }
    }

    /** A makespan is a time of day, so its gap is in seconds: a share would depend on when the day starts. */
    private static String describe(Solution solution) {
        long gap = solution.value() - solution.lowerBound();
        if (solution.objective() == Objective.MAKESPAN) {
            return "makespan " + Times.clock(solution.makespan()) + ", cost " + solution.cost() + ", bound "
                    + Times.clock((int) solution.lowerBound()) + ", gap " + gap + " s";
        }
        // Rounded up, so that only a proof shows no gap.
        double percent = gap == 0 ? 0 : Math.ceil(1e4 * gap / solution.cost()) / 100;
        return "cost " + solution.cost() + ", bound " + solution.lowerBound() + ", gap " + Wording.decimal(percent, 2)
                + "%";
    }
}
