package org.pointsman.dispatcher.relaxation;

import org.pointsman.dispatcher.state.Leg;

/**
 * The points of time on which graphs and resources lie, {@code step} seconds apart. Their times and offsets count
 * points. Only on the grid of single seconds is nothing rounded, so only that one proves a bound.
 */
record TimeGrid(int step) {
    static final TimeGrid SECONDS = new TimeGrid(1);

    /** The nearest point to a time, or the nearest number of points to a duration. */
    int point(int seconds) {
        return Math.floorDiv(seconds + step / 2, step);
    }

    /** The points that a move takes. They are rounded down, so that rounding cuts no path. */
    int duration(Leg leg) {
        return leg.duration / step;
    }
}
