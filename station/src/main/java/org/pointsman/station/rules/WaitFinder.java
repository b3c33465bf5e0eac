package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Wait.Cause;

/** Finds where trains waited, and blames each wait on the hindrance that ended last. */
final class WaitFinder {
    private final PlanIndex plan;
    private final Map<Segment, List<Reservation>> byEnd;
    private final Map<String, Run> aheadOf = new HashMap<>();
    private final Map<String, List<Connection>> feeders = new HashMap<>();

    WaitFinder(PlanIndex plan) {
        this.plan = plan;
        byEnd = Reservations.bySegment(Reservations.of(plan));
        for (List<Reservation> reservations : byEnd.values()) {
            reservations.sort(Comparator.comparingInt(Reservation::until));
        }
        for (Connection connection : plan.scenario().timetable().connections()) {
            feeders.computeIfAbsent(connection.to(), id -> new ArrayList<>()).add(connection);
        }
        Map<Portal, Run> lastIn = new HashMap<>();
        for (Run run : plan.inEntryOrder()) {
            Run ahead = lastIn.put(run.train().entry(), run);
            if (ahead != null) {
                aheadOf.put(run.train().id(), ahead);
            }
        }
    }

    List<Wait> of(Run run) {
        List<Wait> waits = new ArrayList<>();
        int stop = run.stopMove();
        for (int move = 0; move < run.moves().size(); move++) {
            int ready = RunTimes.ready(run, move, stop, plan.scenario().restrictions());
            int start = run.moves().get(move).start();
            if (ready < start && ready != Times.BEGINNING) {
                Blame blame = new Blame(run.train(), ready, start);
                if (move == 0) {
                    blameStart(run, blame);
                }
                if (move == stop + 1) {
                    blameFeeders(blame);
                }
                blameMove(run.moves().get(move).itinerary(), blame);
                waits.add(
                        new Wait(where(run, move, stop), move, ready, start, blame.cause, blame.other, blame.segment));
            }
        }
        return waits;
    }

    private static String where(Run run, int move, int stop) {
        Portal entry = run.train().entry();
        Platform platform = run.platform();
        if (move == 0 && entry != null) {
            return "portal " + entry.id();
        }
        if (move == 0 && run.train().fromYard()) {
            return "the yard";
        }
        return move == stop + 1 && platform != null
                ? "platform " + platform.id()
                : "flag " + run.moves().get(move).itinerary().from().id();
    }

    private void blameStart(Run run, Blame blame) {
        Train train = run.train();
        for (Run stock : plan.stockOf(train)) {
            blame.offer(stock.end(), Cause.STOCK, stock.train(), null);
        }
        Run ahead = aheadOf.get(train.id());
        if (ahead != null) {
            blame.offer(ahead.start(), Cause.QUEUE, ahead.train(), null);
        }
        Platform platform = run.platform();
        if (train.fromYard() && train.minDwell() > 0 && platform != null) {
            for (Segment segment : platform.segments()) {
                blameHolder(segment, train.minDwell(), blame);
                blameOutage(segment, train.minDwell(), blame);
            }
        }
    }

    private void blameFeeders(Blame blame) {
        for (Connection connection : feeders.getOrDefault(blame.train.id(), List.of())) {
            Run feeder = plan.finished(connection.from());
            Integer arrival = feeder == null ? null : feeder.arrival();
            if (feeder != null && arrival != null) {
                blame.offer(arrival + connection.minTime(), Cause.CONNECTION, feeder.train(), null);
            }
        }
    }

    private void blameMove(Itinerary itinerary, Blame blame) {
        Integer held = plan.scenario().restrictions().heldUntil().get(blame.train.id());
        if (held != null) {
            blame.offer(held, Cause.HOLD, null, null);
        }
        List<Integer> releases = itinerary.timing(blame.train.category()).releases();
        for (int k = 0; k < itinerary.segments().size(); k++) {
            Segment segment = itinerary.segments().get(k);
            blameOutage(segment, 0, blame);
            if (k >= releases.size() || releases.get(k) > 0) {
                blameHolder(segment, 0, blame);
            }
        }
    }

    /** The train needs the segment {@code lead} seconds before it moves. */
    private void blameHolder(Segment segment, int lead, Blame blame) {
        List<Reservation> reservations = byEnd.getOrDefault(segment, List.of());
        int buffer = plan.scenario().buffer();
        for (int i = countEndedBy(reservations, blame.until - lead - buffer) - 1; i >= 0; i--) {
            Train holder = reservations.get(i).train();
            if (!holder.id().equals(blame.train.id()) && !blame.train.stock().contains(holder.id())) {
                blame.offer(reservations.get(i).until() + buffer + lead, Cause.TRACK, holder, segment);
                return;
            }
        }
    }

    private void blameOutage(Segment segment, int lead, Blame blame) {
        for (Restrictions.Outage outage : plan.scenario().restrictions().outages()) {
            if (outage.segments().contains(segment)) {
                blame.offer(outage.until() + lead, Cause.OUTAGE, null, segment);
            }
        }
    }

    private static int countEndedBy(List<Reservation> byEnd, int time) {
        int low = 0;
        int high = byEnd.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (byEnd.get(middle).until() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The hindrance that ended last within one wait; of equals, the one offered first. */
    private static final class Blame {
        private final Train train;
        private final int until;
        private int ended;
        private Cause cause = Cause.NOBODY;
        private @Nullable Train other;
        private @Nullable Segment segment;

        Blame(Train train, int from, int until) {
            this.train = train;
            this.until = until;
            ended = from;
        }

        void offer(int end, Cause cause, @Nullable Train other, @Nullable Segment segment) {
            if (ended < end && end <= until) {
                ended = end;
                this.cause = cause;
                this.other = other;
                this.segment = segment;
            }
        }
    }
}
