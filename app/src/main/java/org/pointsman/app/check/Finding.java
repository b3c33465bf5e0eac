package org.pointsman.app.check;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Violation;

/**
 * One reason why a plan file is invalid, in flat fields.
 *
 * @param from null without a segment, or for the beginning of time
 * @param until null without a segment, or for never
 */
record Finding(
        String rule,
        List<String> trains,
        @Nullable String segment,
        @Nullable Integer from,
        @Nullable Integer until,
        String message) {

    static List<Finding> of(List<Violation> violations) {
        return violations.stream().map(Finding::of).toList();
    }

    private static Finding of(Violation violation) {
        if (violation instanceof Violation.Conflict conflict) {
            return onTrack("conflict", violation, conflict.segment(), conflict.from(), conflict.until());
        } else if (violation instanceof Violation.OutageUse use) {
            return onTrack("blocked", violation, use.segment(), use.from(), use.until());
        }
        String rule = ((Violation.Fault) violation).rule().name();
        return new Finding(
                rule.toLowerCase(Locale.ROOT).replace('_', '-'), ids(violation), null, null, null, violation.message());
    }

    static Finding wrongCost(long claimed, long actual) {
        String message = "the plan claims a cost of " + claimed + ", but its cost is " + actual;
        return new Finding("cost", List.of(), null, null, null, message);
    }

    private static Finding onTrack(String rule, Violation violation, Segment segment, int from, int until) {
        return new Finding(
                rule,
                ids(violation),
                segment.id(),
                from == Times.BEGINNING ? null : from,
                until == Times.NEVER ? null : until,
                violation.message());
    }

    private static List<String> ids(Violation violation) {
        return violation.trains().stream().map(Train::id).toList();
    }
}
