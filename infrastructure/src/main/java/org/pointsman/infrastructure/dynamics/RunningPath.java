package org.pointsman.infrastructure.dynamics;

import java.util.List;

/**
 * The line that a train runs along, from position 0 to {@code length}.
 *
 * @param sections by ascending start. Those before 0 matter while the tail is on them, and the last has no end.
 */
public record RunningPath(List<Section> sections, double length) {
    /** From a position in metres: the speed limit in km/h, and the gradient in per mille. */
    public record Section(double start, double speed, double gradient) {}

    /** The time that the path takes at its speed limits throughout, which no train can beat. */
    public double secondsAtLimits() {
        double seconds = 0;
        for (int k = 0; k < sections.size(); k++) {
            double end = k + 1 < sections.size() ? Math.min(length, sections.get(k + 1).start) : length;
            seconds += 3.6 * Math.max(0, end - Math.max(0, sections.get(k).start)) / sections.get(k).speed;
        }
        return seconds;
    }
}
