package org.pointsman.dispatcher.guidance;

/** The three search aids of Formica (2022), chapter 4. Each can be switched off to measure what it brings. */
public record SearchAids(boolean deltaQueue, boolean heuristic, boolean maxTimes) {
    public static final SearchAids ALL = new SearchAids(true, true, true);

    /** Quicker than {@code equals}, whose first call on a record costs the JVM some 30 ms. */
    public boolean areAllOn() {
        return deltaQueue && heuristic && maxTimes;
    }
}
