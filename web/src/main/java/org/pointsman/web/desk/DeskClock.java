package org.pointsman.web.desk;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;

/**
 * The desk's "now". It is stored, so a running clock has run on after a restart.
 *
 * @param time what it showed at the instant {@code since}; null until it is first set, while nothing is past
 * @param speed its seconds for each real second; 0 if it is stopped
 * @param since in milliseconds after the epoch
 */
record DeskClock(@Nullable Integer time, double speed, long since) {
    static final DeskClock UNSET = new DeskClock(null, 0, 0);

    @Nullable
    Integer at(long millis) {
        return time == null ? null : (int) Math.min(Times.MAX, time + Math.max(0, millis - since) * speed / 1000);
    }
}
