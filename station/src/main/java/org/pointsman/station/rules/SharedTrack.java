package org.pointsman.station.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/**
 * Tells when two trains may hold one segment at once: as portions of one stock, or in the past if one of them was seen.
 */
final class SharedTrack {
    private final PlanIndex plan;
    private final Map<Segment, List<Reservation>> held;

    SharedTrack(PlanIndex plan, Map<Segment, List<Reservation>> held) {
        this.plan = plan;
        this.held = held;
    }

    /** Whether every pair of holds behind this overlap is allowed. */
    boolean allows(Violation.Conflict overlap) {
        Train one = overlap.first();
        Train other = overlap.second();
        if (!isEitherSeen(one, other) && !isCoupledTo(one, other) && !isCoupledTo(other, one)) {
            return false;
        }
        List<Reservation> during = requireNonNull(held.get(overlap.segment())).stream()
                .filter(hold -> hold.from() < overlap.until() && overlap.from() < hold.until())
                .toList();
        for (Reservation first : during) {
            for (Reservation second : during) {
                boolean overlapping = first.from() < second.until() && second.from() < first.until();
                if (overlapping
                        && first.train().id().equals(one.id())
                        && second.train().id().equals(other.id())
                        && !isHistory(first, second)
                        && !standsFor(first, second)
                        && !standsFor(second, first)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isEitherSeen(Train one, Train other) {
        return plan.report(one).isSeen() || plan.report(other).isSeen();
    }

    private boolean isHistory(Reservation one, Reservation other) {
        Restrictions restrictions = plan.scenario().restrictions();
        return isEitherSeen(one.train(), other.train())
                && one.from() < restrictions.pastUntil(one.train())
                && other.from() < restrictions.pastUntil(other.train());
    }

    /** Whether the first hold is of stock that has arrived and stands there, and the other train may draw up to it. */
    private boolean standsFor(Reservation stock, Reservation other) {
        Run run = plan.finished(stock.train().id());
        if (run == null || stock.move() != run.moves().size() - 1 || !isCoupledTo(stock.train(), other.train())) {
            return false;
        }
        return other.from() >= RunTimes.arrival(run, stock.move())
                && run.moves()
                        .get(stock.move())
                        .itinerary()
                        .standing(run.train().category())
                        .contains(stock.segment());
    }

    /** Whether the other train is formed by this one, or joins it. */
    private boolean isCoupledTo(Train stock, Train other) {
        return plan.formedFrom(stock).stream()
                .anyMatch(formed ->
                        formed.id().equals(other.id()) || formed.stock().contains(other.id()));
    }
}
