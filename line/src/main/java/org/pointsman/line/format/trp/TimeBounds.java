package org.pointsman.line.format.trp;

import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.model.Operation;

/**
 * The bounds on every time and every delay.
 *
 * @param maxTime or {@link Operation#NEVER}
 * @param maxDelay or {@link Operation#NEVER}
 */
record TimeBounds(int now, int minTime, int maxTime, int minDelay, int maxDelay) {
    /** A train holds two consecutive tracks at once for this long. */
    static final int OVERLAP = 1;

    static TimeBounds read(Facts facts) {
        TimeBounds bounds = new TimeBounds(
                setting(facts, "current_time", 0),
                setting(facts, "minTime", 0),
                setting(facts, "maxTime", Operation.NEVER),
                setting(facts, "minDelay", 0),
                setting(facts, "maxDelay", Operation.NEVER));
        if (bounds.maxDelay < Math.max(0, bounds.minDelay)) {
            Fact fact = facts.named("maxDelay").get(0);
            throw fact.fault("maxDelay is less than 0 or than minDelay", "Raise it.");
        }
        return bounds;
    }

    /** The last time at which an operation may start, given that its track is left within the time. */
    int latestStart() {
        return maxTime == Operation.NEVER ? maxTime : maxTime - OVERLAP;
    }

    int withMaxDelay(int time) {
        return maxDelay == Operation.NEVER ? maxDelay : time + maxDelay;
    }

    private static int setting(Facts facts, String name, int otherwise) {
        return facts.setting(name, fact -> fact.time(0)).orElse(otherwise);
    }
}
