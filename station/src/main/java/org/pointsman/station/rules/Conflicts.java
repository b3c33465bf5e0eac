package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.station.model.Segment;
import org.pointsman.station.rules.Violation.Conflict;

/** Finds the reservations that overlap. */
final class Conflicts {
    /** Conflicts grow with the square of the trains: a whole day thrown at one moment would fill the heap. */
    private static final int MAX_LISTED = 1_000_000;

    private Conflicts() {}

    /** In order of time. */
    static List<Violation> among(Map<Segment, List<Reservation>> bySegment, SharedTrack shared) {
        List<Conflict> conflicts = new ArrayList<>();
        boolean complete = true;
        for (List<Reservation> reservations : bySegment.values()) {
            complete &= sweep(joined(reservations), conflicts);
        }
        conflicts.removeIf(shared::allows);
        conflicts.sort(Comparator.comparingInt(Conflict::from));
        List<Violation> violations = new ArrayList<>(conflicts);
        if (!complete) {
            violations.add(new Violation.Fault(
                    Violation.Rule.TOO_MANY_CONFLICTS, List.of(), "there are more conflicts than are listed here"));
        }
        return violations;
    }

    /** By start, with the holds of one train that overlap or touch made one, so that each conflict is told once. */
    private static List<Reservation> joined(List<Reservation> reservations) {
        List<Reservation> sorted = new ArrayList<>(reservations);
        sorted.sort(Comparator.comparingInt(Reservation::from));
        List<Reservation> joined = new ArrayList<>(sorted.size());
        Map<String, Integer> latest = new HashMap<>();
        for (Reservation next : sorted) {
            Integer place = latest.get(next.train().id());
            if (place == null || joined.get(place).until() < next.from()) {
                latest.put(next.train().id(), joined.size());
                joined.add(next);
            } else if (joined.get(place).until() < next.until()) {
                Reservation own = joined.get(place);
                joined.set(place, new Reservation(own.train(), own.segment(), own.from(), next.until(), own.move()));
            }
        }
        return joined;
    }

    private static boolean sweep(List<Reservation> sorted, List<Conflict> conflicts) {
        for (int i = 0; i < sorted.size(); i++) {
            Reservation first = sorted.get(i);
            for (int j = i + 1; j < sorted.size() && sorted.get(j).from() < first.until(); j++) {
                if (conflicts.size() == MAX_LISTED) {
                    return false;
                }
                Reservation second = sorted.get(j);
                conflicts.add(new Conflict(
                        first.train(),
                        second.train(),
                        first.segment(),
                        second.from(),
                        Math.min(first.until(), second.until())));
            }
        }
        return true;
    }
}
