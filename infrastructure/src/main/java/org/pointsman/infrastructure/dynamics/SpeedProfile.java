package org.pointsman.infrastructure.dynamics;

import java.util.Arrays;
import java.util.List;
import org.pointsman.common.input.InputException;

/**
 * The fastest run of a train along a path. A backward pass finds the speeds from which it can still brake for every
 * limit ahead, and a forward pass accelerates up to those. Speeds are in m/s, and positions are those of the head.
 */
public final class SpeedProfile {
    /** A train that could not climb is moved on at this speed, so that every profile has an end. */
    private static final double CRAWL = 0.5;

    private final double step;
    private final double[] speeds;
    private final double[] times;
    private double stallsAt = Double.NaN;

    /**
     * @param length the train's length, which may be less than that of its class
     * @param entry the most speed at the start
     * @param exit the most speed at the end
     * @param resolution the longest step of integration, in metres
     */
    public SpeedProfile(
            TrainClass train, double length, RunningPath path, double entry, double exit, double resolution) {
        int cells = Math.max(2, (int) Math.ceil(path.length() / resolution));
        step = path.length() / cells;
        speeds = new double[cells + 1];
        times = new double[cells + 1];
        double[] gradients = new double[cells + 1];
        Arrays.fill(speeds, train.maxSpeed() / 3.6);
        List<RunningPath.Section> sections = path.sections();
        for (int k = 0; k < sections.size(); k++) {
            RunningPath.Section section = sections.get(k);
            double end = k + 1 < sections.size() ? sections.get(k + 1).start() : Double.POSITIVE_INFINITY;
            int last = (int) Math.min(cells, Math.ceil((end + length) / step));
            for (int at = (int) Math.max(0, Math.floor(section.start() / step)); at <= last; at++) {
                speeds[at] = Math.min(speeds[at], section.speed() / 3.6);
                gradients[at] = section.gradient();
            }
        }
        speeds[cells] = Math.min(speeds[cells], exit);
        for (int at = cells - 1; at >= 0; at--) {
            speeds[at] = Math.min(speeds[at], Math.sqrt(speeds[at + 1] * speeds[at + 1] + 2 * train.braking() * step));
        }
        speeds[0] = Math.min(speeds[0], entry);
        for (int at = 0; at < cells; at++) {
            double square = speeds[at] * speeds[at] + 2 * train.acceleration(speeds[at], gradients[at]) * step;
            if (square <= 0 && Double.isNaN(stallsAt)) {
                stallsAt = at * step;
            }
            speeds[at + 1] = Math.min(speeds[at + 1], square > 0 ? Math.sqrt(square) : CRAWL);
            times[at + 1] = times[at] + 2 * step / (speeds[at] + speeds[at + 1]);
        }
    }

    /** The least time in seconds for a run from standstill to standstill. */
    public static double leastRunningTime(TrainClass train, RunningPath path, String file) {
        SpeedProfile profile = new SpeedProfile(train, train.length(), path, 0, 0, Math.max(1, path.length() / 1e6));
        if (profile.stalls()) {
            throw new InputException(
                    file,
                    "the train stalls " + Math.round(profile.stallsAt) + " m along the path",
                    "Its tractive effort does not overcome the gradient and its resistance there. Check the units of both files.");
        }
        return profile.seconds();
    }

    public boolean stalls() {
        return !Double.isNaN(stallsAt);
    }

    public double seconds() {
        return times[times.length - 1];
    }

    /** When the head is at a position. Positions off the path count as its nearer end. */
    public double secondsTo(double position) {
        int at = cell(position);
        double metres = Math.max(0, Math.min(step, position - at * step));
        return metres == 0 ? times[at] : times[at] + 2 * metres / (speeds[at] + speedAt(position));
    }

    public double speedAt(double position) {
        int at = cell(position);
        double share = Math.max(0, Math.min(1, position / step - at));
        return Math.sqrt((1 - share) * speeds[at] * speeds[at] + share * speeds[at + 1] * speeds[at + 1]);
    }

    private int cell(double position) {
        return (int) Math.max(0, Math.min(speeds.length - 2, position / step));
    }
}
