package org.pointsman.app.shell;

import java.time.Duration;

/** The part of a time limit that an anytime search may use, if its plan is to be written within the limit too. */
public final class SearchTime {
    /** About how long a search takes to notice its limit and stop. */
    private static final double STOPPING_SECONDS = 0.1;
    /** The largest share of the remaining time that is kept back, so that a short limit still leaves time to search. */
    private static final double MOST_KEPT_BACK = 0.4;

    /** Starting takes no longer than this. Time beyond it is spent on a large input, whose plan takes twice as long to write. */
    private static final double START_UP_SECONDS = 1;

    private SearchTime() {}

    /**
     * How long the search may run from now. Time is kept back for checking and writing the plan. That takes about as
     * long as starting and reading did, because both grow with the input and with the machine's load.
     *
     * @param age the wall time that starting and reading have taken
     */
    public static Duration of(CommonOptions options, double defaultSeconds, Duration age) {
        double spent = age.toNanos() / 1e9;
        double left = Math.max(0, (options.timeLimit != null ? options.timeLimit : defaultSeconds) - spent);
        double keptBack =
                Math.min(STOPPING_SECONDS + spent + Math.max(0, spent - START_UP_SECONDS), MOST_KEPT_BACK * left);
        return Duration.ofNanos((long) ((left - keptBack) * 1e9));
    }
}
