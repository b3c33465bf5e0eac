package org.pointsman.preprocessor.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.time.Times;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.Routes;
import org.pointsman.station.route.Topology;

/** States a station, its disruptions and its trains as a problem of the in-station domain. */
final class ProblemFacts {
    private final Encoding.Subject subject;
    private final Scenario scenario;
    private final Station station;
    private final PddlNames names;
    private final Routes routes;
    private final InitialState init = new InitialState();

    ProblemFacts(Encoding.Subject subject, PddlNames names, Routes routes) {
        this.subject = subject;
        this.scenario = subject.scenario();
        this.station = scenario.station();
        this.names = names;
        this.routes = routes;
    }

    /** The clock starts at {@code start}, in the station's time. */
    Problem problem(StationDomain domain, int start) {
        init.value("time", start);
        init.value("startTime", start);
        boolean cycles = routes.allowsCycles();
        stateStation();
        stateOutages();
        stateTrains(cycles);
        stateQueues();
        stateBuffer();
        subject.anchored().forEach(this::statePast);
        subject.earlier().forEach(this::statePast);
        List<Condition> goals = new ArrayList<>();
        scenario.trains().forEach(train -> goals.add(init.atom("trainHasFinished", names.of(train))));
        if (cycles || !scenario.restrictions().outages().isEmpty()) {
            goals.add(new Condition.Comparison(Relation.AT_MOST, init.fluent("breach"), new Expression.Constant(0)));
        }
        if (!domain.builtIn()) {
            init.value(StationDomain.BUILT_IN_COST, 0);
            init.keepDeclared(domain.domain());
            // Without their type, no operator applies to them.
            subject.absent().forEach(train -> init.object(names.coinFor(train), "object"));
        }
        return init.problem(
                domain.domain().name(),
                goals,
                init.fluent(subject.objective() == Objective.COST ? "totalCost" : "time"));
    }

    private void stateStation() {

        init.value("timeToOverlap", station.overlapTime());
        init.value("now", scenario.restrictions().now());
        List.of("totalCost", "weightInStation", "breach").forEach(function -> init.value(function, 0));
        // A report can put a second train where one stands from the start.
        int[] standing = new int[station.segments().size()];
        scenario.trains().stream()
                .filter(Train::standsFromStart)
                .forEach(train -> train.platforms().get(0).segments().forEach(segment -> standing[segment.index()]++));
        for (Segment segment : station.segments()) {
            init.object(names.of(segment), "trackSeg");
            init.value("holdsOn", standing[segment.index()], names.of(segment));
        }
        station.portals().stream().filter(Portal::entry).forEach(portal -> init.object(names.of(portal), "entryPoint"));
        for (Platform platform : station.platforms()) {
            init.object(names.of(platform), "platform");
            platform.segments().forEach(segment -> init.fact("liesAtPlatform", names.of(segment), names.of(platform)));
        }
        Topology topology = routes.topology();
        for (Itinerary itinerary : station.itineraries()) {
            Name name = names.of(itinerary);
            init.object(name, "itinerary");
            init.factIf(topology.mayRecur(itinerary), "mayRecur", name);
            topology.platformsAt(itinerary.from())
                    .forEach(platform -> init.fact("startsAtPlatform", name, names.of(platform)));
            for (Platform platform : topology.platformsAt(itinerary.to())) {
                init.factIf(topology.leadsTo(itinerary.to(), platform), "mayReturnTo", name, names.of(platform));
            }
        }
    }

    private void stateOutages() {
        int number = 0;
        for (Restrictions.Outage outage : scenario.restrictions().outages()) {
            Name name = Name.of("outage" + ++number);
            init.object(name, "outage");
            init.fact("outageIsExpected", name);
            init.value("outageStart", outage.from(), name);
            if (outage.until() < Times.NEVER) {
                init.value("outageEnd", outage.until(), name);
            }
            for (Segment segment : outage.segments()) {
                init.fact("covers", name, names.of(segment));
                init.fact("hasOutage", names.of(segment));
            }
            for (Itinerary itinerary : station.itineraries()) {
                init.factIf(
                        !Collections.disjoint(itinerary.segments(), outage.segments()),
                        "cuts",
                        name,
                        names.of(itinerary));
            }
        }
    }

    private void stateTrains(boolean cycles) {
        Map<String, Run> anchored = new HashMap<>();
        subject.anchored().forEach(run -> anchored.put(run.train().id(), run));
        Map<String, TrainFacts> stated = new HashMap<>();
        Map<String, Run> begun = subject.begun();
        long headStart = 0;
        for (Train train : scenario.trains()) {
            TrainFacts facts = new TrainFacts(init, names, train);
            Run run = anchored.get(train.id());
            headStart += facts.stateTimetable(scenario, begun.get(train.id()), run == null);
            if (run == null) {
                facts.stateAllRoutes(routes);

            } else {
                facts.stateOnlyRoute(run);
            }
            boolean withoutOverlap = station.overlapTime() == 0 || train.type() == TrainType.ORIGIN;
            init.factIf(cycles && withoutOverlap, "mayGiveWay", names.of(train));
            // A reported delay works as a hold. The train's cost still counts from its time in the timetable.
            TrainStatus report = scenario.restrictions().report(train);
            int due = report.delayOrZero() == 0 || report.isSeen()
                    ? Times.BEGINNING
                    : scenario.restrictions().due(train);
            int firstMove = Math.max(due, scenario.restrictions().firstMove(train));
            if (firstMove > Times.BEGINNING) {
                init.fact("isHeld", names.of(train));
                init.value("heldUntil", firstMove, names.of(train));
            }
            stated.put(train.id(), facts);
        }
        init.value("totalCost", (double) -headStart);
        new LinkFacts(init, names, subject, stated).state();
    }

    private void stateBuffer() {
        if (scenario.buffer() == 0) {
            return;
        }
        init.fact("keepsBuffer");
        init.value("bufferTime", scenario.buffer());
        for (Segment segment : station.segments()) {
            init.value("bufferEnd", 0, names.of(segment));
            init.value("lastStockOn", 0, names.of(segment));
        }
        int number = 0;
        for (List<Train> stock : subject.stockGroups()) {
            number++;
            for (Train train : stock.stream().filter(names::has).toList()) {
                init.value("stockNumber", number, names.of(train));
                for (Segment segment :
                        train.standsFromStart() ? train.platforms().get(0).segments() : List.<Segment>of()) {
                    init.fact("segmentIsInUse", names.of(segment));
                    init.value("lastStockOn", number, names.of(segment));
                }
            }
        }
    }

    private void stateQueues() {
        Map<Portal, Train> last = new HashMap<>();
        for (Train train : scenario.trains().stream()
                .sorted(Comparator.comparingInt(scenario.restrictions()::due))
                .toList()) {
            Train ahead = train.entry() == null
                            || scenario.restrictions().report(train).isSeen()
                    ? null
                    : last.put(train.entry(), train);
            if (ahead != null) {
                init.fact("queuesBehind", names.of(train), names.of(ahead));
            }
        }
    }

    private void statePast(Run run) {
        Train train = run.train();
        int now = scenario.restrictions().pastUntil(train);
        init.factIf(train.fromYard() && run.start() < now, "leftBeforeNow", names.of(train));
        for (Move move : run.moves()) {
            init.factIf(move.start() < now, "reservedBeforeNow", names.of(train), names.of(move.itinerary()));
        }
        init.factIf(train.fromYard() && run.start() - train.minDwell() < now, "placedBeforeNow", names.of(train));
    }
}
