package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;

/** Finds the trains that take a segment too soon after another has left it. Overlapping holds are conflicts instead. */
final class BufferRules {
    private BufferRules() {}

    static List<Violation> check(Scenario scenario, Map<Segment, List<Reservation>> held) {
        List<Violation> violations = new ArrayList<>();
        if (scenario.buffer() > 0) {
            Map<String, String> stock = new HashMap<>();
            scenario.timetable()
                    .stockGroups()
                    .forEach(group -> group.forEach(
                            train -> stock.put(train.id(), group.get(0).id())));
            held.values().forEach(reservations -> sweep(scenario.restrictions(), stock, reservations, violations));
        }
        return violations;
    }

    private static void sweep(
            Restrictions restrictions,
            Map<String, String> stock,
            List<Reservation> reservations,
            List<Violation> violations) {
        List<Reservation> sorted = new ArrayList<>(reservations);
        sorted.sort(Comparator.comparingInt(Reservation::from));
        Reservation last = sorted.get(0);
        for (Reservation next : sorted) {
            int gap = next.from() - last.until();
            if (gap >= 0
                    && gap < restrictions.buffer()
                    && next.from() >= restrictions.pastUntil(next.train())
                    && !Objects.equals(
                            stock.get(next.train().id()), stock.get(last.train().id()))) {
                violations.add(new Violation.Fault(
                        Violation.Rule.BUFFER,
                        List.of(next.train(), last.train()),
                        next.train().id() + " takes segment " + next.segment().id() + " at " + Times.clock(next.from())
                                + ", " + gap + " s after " + last.train().id() + " leaves it; the buffer is "
                                + restrictions.buffer() + " s"));
            }
            last = next.until() > last.until() ? next : last;
        }
    }
}
