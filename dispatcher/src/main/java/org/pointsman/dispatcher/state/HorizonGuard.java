package org.pointsman.dispatcher.state;

import java.util.HashMap;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;
import org.pointsman.station.route.Routes;

/**
 * Refuses a scenario whose times could add up to what the engines take for "never". No useful plan ends later than all
 * trains would, run one after another on their slowest routes from the latest time that the scenario names.
 */
final class HorizonGuard {
    /** Also the latest start that a plan file may hold. */
    private static final long LATEST = Times.NEVER - 3L * Times.MAX;

    /** The PDDL+ engine counts costs in doubles, which are exact up to here. */
    private static final long MAX_COST = 1L << 53;

    private final Scenario scenario;
    private final Routes routes;
    private final Map<RouteNode, Long> slowest = new HashMap<>();

    private HorizonGuard(Scenario scenario, Routes routes) {
        this.scenario = scenario;
        this.routes = routes;
    }

    static void check(Scenario scenario, Routes routes) {
        new HorizonGuard(scenario, routes).check();
    }

    private void check() {
        long end = latestNamed();
        long weights = 0;
        for (Train train : scenario.trains()) {
            end += train.minDwell();
            weights += train.weight() + scenario.timetable().lateArrivalRate(train);
        }
        for (Connection connection : scenario.timetable().connections()) {
            end += connection.minTime();
        }
        long limit = Math.min(LATEST, MAX_COST / Math.max(1, weights));
        // Most scenarios would be safe if each train ran every itinerary, and then no routes are needed.
        long everyItinerary = 0;
        for (Itinerary itinerary : scenario.station().itineraries()) {
            everyItinerary += slowest(itinerary);
        }
        if (end + everyItinerary * scenario.trains().size() <= limit) {
            return;
        }
        for (Train train : scenario.trains()) {
            end += slowest(train);
        }
        if (end > limit) {
            throw new InputException(
                    "",
                    "the times are too large: run one after another, the trains could take until " + end
                            + " s, and the limit is " + limit + " s" + (limit < LATEST ? " at these weights" : ""),
                    "Check that dwells and run times are in seconds, or split the timetable.");
        }
    }

    private long latestNamed() {
        Restrictions restrictions = scenario.restrictions();
        int latest = Math.max(0, restrictions.now());
        for (Restrictions.Outage outage : restrictions.outages()) {
            latest = Math.max(latest, outage.until() == Times.NEVER ? outage.from() : outage.until());
        }
        for (Train train : scenario.trains()) {
            latest = Math.max(latest, Math.max(restrictions.due(train), restrictions.firstMove(train)));
            latest = Math.max(
                    latest,
                    train.departure() == null
                            ? 0
                            : train.departure() + restrictions.report(train).delayOrZero());
        }
        return latest;
    }

    private long slowest(Train train) {
        if (train.type() != TrainType.ORIGIN) {
            return slowest(routes.entering(train));
        }
        long time = 0;
        for (Platform platform : train.platforms()) {
            time = Math.max(time, slowest(routes.leaving(train, platform)));
        }
        return time;
    }

    private long slowest(RouteNode node) {
        Long known = slowest.get(node);
        if (known != null) {
            return known;
        }
        long time = 0;
        for (RouteNode.Step step : node.steps()) {
            time = Math.max(time, slowest(step.itinerary()) + (step.next() == null ? 0 : slowest(step.next())));
        }
        slowest.put(node, time);
        return time;
    }

    private long slowest(Itinerary itinerary) {
        int time = itinerary.timing().runTime();
        for (Timing timing : itinerary.categories().values()) {
            time = Math.max(time, timing.runTime());
        }
        return (long) time + scenario.station().overlapTime() + scenario.buffer();
    }
}
