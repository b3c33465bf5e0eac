package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Restrictions.Outage;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.rules.Violation.OutageUse;

/** Finds the trains that hold or cross blocked track. */
final class OutageRules {
    private OutageRules() {}

    /** One violation for each outage and each train that uses it. */
    static List<Violation> check(PlanIndex plan, Map<Segment, List<Reservation>> held) {
        Restrictions restrictions = plan.scenario().restrictions();
        if (restrictions.outages().isEmpty()) {
            return List.of();
        }
        Map<Segment, List<Reservation>> crossed = Reservations.bySegment(crossings(plan));
        List<Violation> violations = new ArrayList<>();
        for (Outage outage : restrictions.outages()) {
            Set<String> told = new HashSet<>();
            for (Segment segment : outage.segments()) {
                List<Reservation> uses = new ArrayList<>(held.getOrDefault(segment, List.of()));
                uses.addAll(crossed.getOrDefault(segment, List.of()));
                for (Reservation use : uses) {
                    boolean runsItsCourse =
                            use.from() < restrictions.pastUntil(use.train()) || use.from() == Times.BEGINNING;
                    int from = Math.max(use.from(), outage.from());
                    int until = Math.min(use.until(), outage.until());
                    if (!runsItsCourse && from < until && told.add(use.train().id())) {
                        violations.add(new OutageUse(use.train(), outage, segment, from, until));
                    }
                }
            }
        }
        return violations;
    }

    /** A segment released at once is not held, but the train still runs over it in the move's first second. */
    private static List<Reservation> crossings(PlanIndex plan) {
        List<Reservation> crossings = new ArrayList<>();
        for (Run run : plan.runs()) {
            for (int index = 0; index < run.moves().size(); index++) {
                Move move = run.moves().get(index);
                for (Segment segment : move.itinerary().segments()) {
                    crossings.add(new Reservation(run.train(), segment, move.start(), move.start() + 1, index));
                }
            }
        }
        return crossings;
    }
}
