package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/** Finds the trains that take a segment too soon after another has left it. Overlapping holds are conflicts instead. */
final class BufferRules {
    private BufferRules() {}

    static List<Violation> check(Restrictions restrictions, Map<Segment, List<Reservation>> held) {
        List<Violation> violations = new ArrayList<>();
        if (restrictions.buffer() > 0) {
            held.values().forEach(reservations -> sweep(restrictions, reservations, violations));
        }
        return violations;
    }

    private static void sweep(Restrictions restrictions, List<Reservation> reservations, List<Violation> violations) {
        List<Reservation> sorted = new ArrayList<>(reservations);
        sorted.sort(Comparator.comparingInt(Reservation::from));
        Reservation last = sorted.get(0);
        for (Reservation next : sorted) {
            int gap = next.from() - last.until();
            if (gap >= 0
                    && gap < restrictions.buffer()
                    && next.from() >= restrictions.now()
                    && !stock(next.train()).equals(stock(last.train()))) {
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

    private static String stock(Train train) {
        return train.formedBy() == null ? train.id() : train.formedBy();
    }
}
