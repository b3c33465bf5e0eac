package org.pointsman.common.time;

/** Points in time, in seconds after midnight. */
public final class Times {
    /** The largest time or duration that a file may give, about three years: sums of times cannot overflow. */
    public static final int MAX = 100_000_000;

    /** Later than any time. */
    public static final int NEVER = 1_000_000_000;

    /** Earlier than any time. */
    public static final int BEGINNING = -NEVER;

    private Times() {}

    /** As {@code HH:MM:SS}; hours may pass 24. */
    public static String clock(int time) {
        int seconds = Math.abs(time);
        return (time < 0 ? "-" : "") + pad(seconds / 3600) + ":" + pad(seconds / 60 % 60) + ":" + pad(seconds % 60);
    }

    private static String pad(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }
}
