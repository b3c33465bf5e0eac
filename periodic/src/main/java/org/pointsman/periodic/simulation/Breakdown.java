package org.pointsman.periodic.simulation;

import java.util.SplittableRandom;
import org.pointsman.periodic.model.NetworkParameters;

/**
 * One train stands still. The train is given as a share of the fleet, so that timetables with different fleets can
 * face the same breakdown.
 *
 * @param share from 0, for the first train, to below 1
 */
public record Breakdown(double share, int start, int minutes) {
    public static final Breakdown NONE = new Breakdown(0, -1, 0);

    public static Breakdown draw(NetworkParameters rules, int minutes, SplittableRandom random) {
        return minutes == 0
                ? NONE
                : new Breakdown(
                        random.nextDouble(), random.nextInt(rules.breakdownsFrom(), rules.breakdownsBelow()), minutes);
    }

    public int train(int trains) {
        return (int) (share * trains);
    }

    public int end() {
        return start + minutes;
    }
}
