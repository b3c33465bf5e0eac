package org.pointsman.line.format.displib;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.model.DelayCost;

/** Restates an operation's costs as DISPLIB's components, which have no period and no threshold below 0. */
final class CostComponents {
    /**
     * A cost with a period rises for ever, and each of its steps takes a component. More steps keep longer delays
     * exact, and make the converted problem larger.
     */
    static final int MOST_STEPS = 200;

    private final SortedMap<Integer, DelayCost> byThreshold = new TreeMap<>();

    private CostComponents() {}

    /**
     * The components of an operation's costs.
     *
     * @param earliest the operation's earliest start, before the shift
     * @param shift what the conversion adds to every time
     */
    static List<DelayCost> of(List<DelayCost> costs, int earliest, int shift) {
        CostComponents components = new CostComponents();
        for (DelayCost cost : costs) {
            if (isPeriodic(cost)) {
                components.addSteps(cost, earliest, shift);
            } else {
                int threshold = Math.max(cost.threshold(), -shift);
                components.add((long) threshold + shift, cost.at(threshold), cost.rate());
            }
        }
        return new ArrayList<>(components.byThreshold.values());
    }

    static boolean isPeriodic(DelayCost cost) {
        return cost.period() > 1 && cost.rate() > 0;
    }

    /**
     * The steps up to the earliest start are merged into one. After the last step, a linear cost overestimates the
     * rest.
     */
    private void addSteps(DelayCost cost, int earliest, int shift) {
        int first = Math.max(cost.threshold(), earliest);
        add((long) first + shift, cost.at(first), 0);
        long stepBefore = first - ((long) first - cost.threshold()) % cost.period();
        long slope = (cost.rate() + cost.period() - 1) / cost.period();
        for (long step = 1; step <= MOST_STEPS; step++) {
            add(stepBefore + step * cost.period() + shift, cost.rate(), step == MOST_STEPS ? slope : 0);
        }
    }

    private void add(long threshold, long increment, long rate) {
        if (threshold <= Magnitudes.MOST_TIME && increment + rate > 0) {
            byThreshold.merge(
                    (int) threshold,
                    new DelayCost((int) threshold, increment, rate, 1),
                    (a, b) -> new DelayCost(a.threshold(), a.increment() + b.increment(), a.rate() + b.rate(), 1));
        }
    }
}
