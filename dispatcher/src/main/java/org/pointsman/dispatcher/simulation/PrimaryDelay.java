package org.pointsman.dispatcher.simulation;

/**
 * One train's own bad luck, in seconds.
 *
 * @param start what is added to its entry time, or to an origin's departure
 * @param dwell what is added to its least dwell
 */
record PrimaryDelay(int start, int dwell) {
    static final PrimaryDelay NONE = new PrimaryDelay(0, 0);
}
