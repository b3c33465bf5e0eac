package org.pointsman.app.station;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pointsman.app.shell.Console;
import org.pointsman.common.progress.Progress;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Solution;
import org.pointsman.web.view.SolutionView;

/** Prints the better plans and bounds of an anytime search on standard error. */
final class SearchProgress implements Consumer<Solution>, AutoCloseable {
    /** So many better plans are printed as they come. Later ones wait for the interval, so as not to flood the terminal. */
    private static final int IMMEDIATE_PLANS = 10;

    private static final Duration INTERVAL = Duration.ofMillis(300);

    private final Console console;
    private final boolean stats;
    private final Progress<Solution> progress;

    SearchProgress(Console console, Supplier<Duration> age, boolean stats) {
        this.console = console;
        this.stats = stats;
        progress = new Progress<>(
                        age, SearchProgress::value, IMMEDIATE_PLANS, (time, best) -> console.note(time, describe(best)))
                .every(INTERVAL);
    }

    private static long value(Solution solution) {
        Long metric = solution.metric();
        if (metric != null) {
            return metric;
        }
        Solution.Stability stability = solution.stability();
        return stability == null ? solution.value() : stability.value();
    }

    /** A makespan is a time of day, so its gap is in seconds: a percentage would depend on when the day starts. */
    private static String describe(Solution solution) {
        if (solution.objective() == Objective.MAKESPAN) {
            return "makespan " + Times.clock(solution.makespan()) + ", cost " + solution.cost() + ", bound "
                    + Times.clock((int) solution.lowerBound()) + ", gap " + (solution.value() - solution.lowerBound())
                    + " s";
        }
        if (solution.metric() != null) {
            return "cost " + solution.cost() + ", metric " + solution.metric();
        }
        Solution.Stability stability = solution.stability();
        return "cost " + solution.cost()
                + (stability == null
                        ? ", bound " + solution.lowerBound()
                        : ", with change penalties " + stability.value() + ", bound " + stability.lowerBound())
                + ", " + SolutionView.gap(solution);
    }

    @Override
    public void accept(Solution solution) {
        progress.accept(solution);
    }

    @Override
    public void close() {
        progress.close();
        if (stats) {
            console.note("stats: plans=" + progress.solutions() + " firstPlanMillis="
                    + progress.firstSolution().toMillis() + " bestPlanMillis="
                    + progress.bestSolution().toMillis());
        }
    }
}
