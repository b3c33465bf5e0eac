package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Works out who holds which segment when. */
public final class Reservations {
    private final PlanIndex plan;
    private final List<Reservation> found = new ArrayList<>();

    private Reservations(PlanIndex plan) {
        this.plan = plan;
    }

    /** Run by run and move by move, then the platforms that unserved trains keep. The plan need not be valid. */
    public static List<Reservation> of(Scenario scenario, Plan plan) {
        return of(new PlanIndex(scenario, plan));
    }

    static List<Reservation> of(PlanIndex plan) {
        Reservations reservations = new Reservations(plan);
        for (Run run : plan.runs()) {
            reservations.addRun(run);
        }
        for (Train train : plan.unserved()) {
            if (train.standsFromStart()) {
                reservations.addPlatform(train, train.platforms().get(0), Times.NEVER);
            }
        }
        return Collections.unmodifiableList(reservations.found);
    }

    /** Groups reservations by segment, keeping their order. */
    static Map<Segment, List<Reservation>> bySegment(List<Reservation> reservations) {
        Map<Segment, List<Reservation>> groups = new LinkedHashMap<>();
        for (Reservation reservation : reservations) {
            groups.computeIfAbsent(reservation.segment(), unused -> new ArrayList<>())
                    .add(reservation);
        }
        return groups;
    }

    private void addRun(Run run) {
        Train train = run.train();
        Platform platform = run.platform();
        if (train.type() == TrainType.ORIGIN && !train.isFormed() && platform != null) {
            addPlatform(train, platform, run.start());
        }
        for (int index = 0; index < run.moves().size(); index++) {
            Move move = run.moves().get(index);
            List<Segment> segments = move.itinerary().segments();
            List<Integer> releases = move.itinerary().timing(train.category()).releases();
            int cleared = standingEnds(run, index);
            for (int k = 0; k < segments.size(); k++) {
                add(
                        train,
                        segments.get(k),
                        move.start(),
                        k < releases.size() ? move.start() + releases.get(k) : cleared,
                        index);
            }
        }
    }

    private int standingEnds(Run run, int move) {
        if (move + 1 < run.moves().size()) {
            return run.moves().get(move + 1).start() + plan.scenario().station().overlapTime();
        }
        if (run.stranded() || run.train().stays()) {
            return Times.NEVER;
        }
        List<Train> formed = plan.formedFrom(run.train());
        int leaves = formed.isEmpty() ? run.end() : Times.BEGINNING;
        for (Train train : formed) {
            Run onward = plan.runOf(train);
            leaves = Math.max(leaves, onward == null ? Times.NEVER : onward.start());
        }
        return leaves;
    }

    private void addPlatform(Train train, Platform platform, int departure) {
        int from = train.fromYard() ? departure - train.minDwell() : Times.BEGINNING;
        for (Segment segment : platform.segments()) {
            add(train, segment, from, departure, Reservation.PLATFORM);
        }
    }

    private void add(Train train, Segment segment, int from, int until, int move) {
        if (from < until) {
            found.add(new Reservation(train, segment, from, until, move));
        }
    }
}
