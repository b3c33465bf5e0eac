package org.pointsman.app.shell;

import java.time.Duration;

/** The part of a time limit that an anytime search may use, if its plan is to be written within the limit too. */
public final class SearchTime {
    private static final double STOPPING_SECONDS = 0.1;
    private static final double MOST_KEPT_BACK = 0.4;

    private SearchTime() {}

    /**
     * What the search has from now. Checking and writing grow with the input and with the machine's load as starting
     * and reading do, so those are their measure.
     *
     * @param age the wall time that starting and reading have taken
     */
    public static Duration of(CommonOptions options, double defaultSeconds, Duration age) {
        double spent = age.toNanos() / 1e9;
        double left = Math.max(0, (options.timeLimit != null ? options.timeLimit : defaultSeconds) - spent);
        double keptBack = Math.min(STOPPING_SECONDS + spent, MOST_KEPT_BACK * left);
        return Duration.ofNanos((long) ((left - keptBack) * 1e9));
    }
}
