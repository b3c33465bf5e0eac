package org.pointsman.line.repair;

/**
 * How a repair alters one train's run.
 *
 * @param from the first time at which the two runs differ
 * @param routeChanges how often the train turns off its old route
 */
public record RunChange(int train, int from, int oldEnd, int end, int routeChanges, long cost) {
    public int lateness() {
        return Math.max(0, end - oldEnd);
    }
}
