package org.pointsman.planner.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pointsman.grammar.tree.PddlPlan;

/**
 * The ways to move simultaneous steps apart, in order of increasing disturbance. Each keeps their order and their
 * durations.
 */
enum Spacing {
    /** Nothing moves. */
    NONE,
    /** The first step of each instant stays, and the others follow. */
    AFTER,
    /** The last step of each instant stays, and the others go before. */
    BEFORE,
    /** All steps of an instant follow it, and so follow its events. */
    ALL_AFTER,
    /** The last steps of all instants are equally late, so the stretches between them keep their lengths. */
    EQUALLY_LATE,
    /** Each step is one gap later than the one before it, so it also follows the events that earlier steps have timed. */
    EVER_LATER;

    List<PddlPlan.Step> apply(List<PddlPlan.Step> steps, double gap) {
        Map<Double, List<PddlPlan.Step>> instants =
                steps.stream().collect(Collectors.groupingBy(PddlPlan.Step::time, TreeMap::new, Collectors.toList()));
        int largest = instants.values().stream().mapToInt(List::size).max().orElse(0);
        List<PddlPlan.Step> moved = new ArrayList<>();
        double earliest = 0;
        for (List<PddlPlan.Step> instant : instants.values()) {
            for (int place = 0; place < instant.size(); place++) {
                int gaps =
                        switch (this) {
                            case NONE -> 0;
                            case AFTER -> place;
                            case BEFORE -> place + 1 - instant.size();
                            case ALL_AFTER -> place + 1;
                            case EQUALLY_LATE -> place + 1 - instant.size() + largest;
                            case EVER_LATER -> moved.size() + 1;
                        };
                PddlPlan.Step step = instant.get(place);
                double time = Math.max(earliest, later(step.time(), gaps, gap));
                moved.add(step.at(time));
                earliest = this == NONE ? time : later(time, 1, gap);
            }
        }
        return moved;
    }

    /** In decimal, so that the times print as they would be written. */
    static double later(double time, int gaps, double gap) {
        return BigDecimal.valueOf(gap)
                .multiply(BigDecimal.valueOf(gaps))
                .add(BigDecimal.valueOf(time))
                .doubleValue();
    }
}
