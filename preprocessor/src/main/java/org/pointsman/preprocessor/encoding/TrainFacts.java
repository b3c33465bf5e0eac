package org.pointsman.preprocessor.encoding;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.grammar.tree.Name;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;
import org.pointsman.station.route.Routes;

/** States one train: its timetable, the moves that it may make, and their timings. */
final class TrainFacts {
    private final InitialState init;
    private final PddlNames names;
    private final Train train;
    private final Name name;
    private final Set<Itinerary> itineraries = new LinkedHashSet<>();
    private final Set<Segment> segments = new HashSet<>();

    TrainFacts(InitialState init, PddlNames names, Train train) {
        this.init = init;
        this.names = names;
        this.train = train;
        this.name = names.of(train);
    }

    /**
     * States the train's times and costs. A train that has been seen may have been early, so its cost runs from its
     * first move. The result is the cost of that head start, which the caller takes off the metric again.
     *
     * @param counts whether it counts towards the metric. An anchored train does not: nothing can change its cost.
     */
    long stateTimetable(Scenario scenario, @Nullable Run past, boolean counts) {
        Timetable timetable = scenario.timetable();
        TrainStatus report = scenario.restrictions().report(train);
        int earliest = past == null ? train.earliest() : Math.min(train.earliest(), past.start());
        Integer booked = train.departure();
        int departure = train.type() == TrainType.ORIGIN
                ? earliest
                : booked == null || report.departed() != null
                        ? Times.BEGINNING
                        : booked + (report.isSeen() ? report.delayOrZero() : 0);
        init.object(name, "train");
        init.fact("trainIsExpected", name);
        init.factIf(train.type() == TrainType.ORIGIN, "isOrigin", name);
        init.factIf(train.type() == TrainType.DESTINATION, "isDestination", name);
        init.factIf(train.type() == TrainType.STOP, "mustStop", name);
        init.factIf(train.stays(), "keepsPlatform", name);
        init.factIf(train.fromYard() && train.minDwell() > 0, "trainIsInYard", name);
        if (train.entry() != null) {
            init.fact("trainEntersFrom", name, names.of(train.entry()));
        }
        init.value("arrivalTime", earliest, name);
        init.value("departureTime", departure, name);
        init.value("minDwell", report.departed() != null && !train.fromYard() ? 0 : train.minDwell(), name);
        if (train.fromYard()) {
            init.value("reportedDelay", report.isSeen() ? 0 : report.delayOrZero(), name);
        }
        if (counts && timetable.lateArrivalRate(train) > 0) {
            init.fact("paysForLateArrival", name);
            init.value("bookedArrival", requireNonNull(train.arrival()), name);
            init.value("lateArrivalRate", timetable.lateArrivalRate(train), name);
        }
        init.factIf(isPinned(), "mustRunThrough", name);
        init.value("weight", counts ? train.weight() : 0, name);
        for (String stamp : List.of("reservedAt", "readyAt", "enteredAt", "stoppedAt")) {
            init.value(stamp, 0, name);
        }
        if (report.isSeen()) {
            init.value("readyAt", Times.BEGINNING, name);
        }
        for (Platform platform : train.platforms()) {
            init.value("platformPenalty", counts ? timetable.penalty(train, platform) : 0, name, names.of(platform));
            init.factIf(isPinned(), "mayRunThrough", name, names.of(platform));
        }
        return counts ? (long) train.weight() * (train.earliest() - earliest) : 0;
    }

    private boolean isPinned() {
        return train.type() == TrainType.TRANSIT && !train.platforms().isEmpty();
    }

    void stateAllRoutes(Routes routes) {
        if (train.type() != TrainType.ORIGIN) {
            RouteNode start = routes.entering(train);
            start.steps().forEach(step -> init.fact("mayEnterBy", name, names.of(step.itinerary())));
            stateGraph(start);
            return;
        }
        for (Platform platform : train.platforms()) {
            RouteNode start = routes.leaving(train, platform);
            if (!start.steps().isEmpty()) {
                stateStart(platform);
                stateGraph(start);
            }
        }
    }

    private void stateGraph(RouteNode start) {
        for (RouteNode node : start.closure()) {
            for (RouteNode.Step step : node.steps()) {
                stateMove(step.itinerary(), names.halt(step.stop(), step.next() == null));
                if (step.next() != null) {
                    step.next().steps().forEach(next -> stateSequence(step.itinerary(), next.itinerary()));
                }
            }
        }
    }

    void stateOnlyRoute(Run run) {
        List<Move> moves = run.moves();
        if (train.type() == TrainType.ORIGIN) {
            stateStart(requireNonNull(run.platform()));
        } else {
            init.fact("mayEnterBy", name, names.of(moves.get(0).itinerary()));
        }
        for (int index = 0; index < moves.size(); index++) {
            stateMove(moves.get(index).itinerary(), names.halt(run.stopAfter(index), index == moves.size() - 1));
            if (index > 0) {
                stateSequence(moves.get(index - 1).itinerary(), moves.get(index).itinerary());
            }
        }
    }

    private void stateStart(Platform platform) {
        init.fact("mayStartAt", name, names.of(platform));
        // A yard train without a dwell holds nothing, so it is at all its platforms at once.
        boolean there = train.standsFromStart() || (train.fromYard() && train.minDwell() == 0);
        init.factIf(there, "trainIsAtPlatform", name, names.of(platform));
        for (Segment segment : platform.segments()) {
            stateSegment(segment);
            if (train.standsFromStart()) {
                init.fact("trainStandsOn", name, names.of(segment));

                init.value("holdsBy", 1, name, names.of(segment));
            }
        }
    }

    private void stateSequence(Itinerary from, Itinerary to) {
        init.fact("mayFollow", name, names.of(from), names.of(to));
        init.factIf(from.to().equals(to.from()), "connects", names.of(from), names.of(to));
    }

    private void stateMove(Itinerary itinerary, Name halt) {
        Name way = names.of(itinerary);
        init.fact("mayEnd", name, way, halt);
        if (!itineraries.add(itinerary)) {
            return;
        }
        Timing timing = itinerary.timing(train.category());
        init.value("timeToRunItinerary", timing.runTime(), name, way);
        init.value("overlapSince", 0, name, way);
        for (int place = 0; place < itinerary.segments().size(); place++) {
            Segment segment = itinerary.segments().get(place);
            init.factIf(
                    isPinned()
                            && train.platforms().stream()
                                    .anyMatch(platform -> platform.segments().contains(segment)),
                    "crosses",
                    name,
                    way,
                    names.of(segment));
            boolean stands = place >= timing.releases().size();
            if (stands || timing.releases().get(place) > 0) {
                stateSegment(segment);
                init.fact("needs", name, way, names.of(segment));
                if (stands || timing.releases().get(place) == timing.runTime()) {
                    init.fact(stands ? "standsOn" : "clearsAtEnd", name, way, names.of(segment));
                } else {
                    init.fact("runsOver", name, way, names.of(segment));
                    init.value("segmentLiberationTime", timing.releases().get(place), name, way, names.of(segment));
                }
            }
        }
    }

    /** The outbound train of a turnround may come to hold whatever the inbound one stands on. */
    void stateTakeover(TrainFacts inbound) {
        init.fact("forms", inbound.name, name);
        init.fact("keepsPlatform", inbound.name);
        stateStandOf(inbound);
    }

    /** It may take the segments on which a portion stands, once that has arrived. */
    void stateSharing(TrainFacts inbound) {
        init.fact("sharesPlatformWith", inbound.name, name);
        stateStandOf(inbound);
    }

    private void stateStandOf(TrainFacts inbound) {
        inbound.itineraries.forEach(
                itinerary -> itinerary.standing(inbound.train.category()).forEach(this::stateSegment));
    }

    /** It leaves in order with the other portions at its flag. */
    void stateFlags() {
        init.fact("leavesInOrder", name);
        init.value("leftFromFlag", 0, name);
        itineraries.forEach(
                itinerary -> init.value("flagNumber", itinerary.from().index() + 1, names.of(itinerary)));
    }

    private void stateSegment(Segment segment) {
        if (segments.add(segment)) {
            init.value("holdsBy", 0, name, names.of(segment));
        }
    }
}
