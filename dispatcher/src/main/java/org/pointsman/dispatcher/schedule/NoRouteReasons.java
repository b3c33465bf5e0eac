package org.pointsman.dispatcher.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;
import org.pointsman.station.route.Routes;

/** Puts into words why a train has no route. */
final class NoRouteReasons {
    private NoRouteReasons() {}

    static Set<Segment> closedForGood(Scenario scenario) {
        Set<Segment> closed = new HashSet<>();
        lasting(scenario).forEach(outage -> closed.addAll(outage.segments()));
        return closed;
    }

    private static List<Restrictions.Outage> lasting(Scenario scenario) {
        return scenario.restrictions().outages().stream()
                .filter(outage -> outage.until() == Times.NEVER)
                .toList();
    }

    /** {@code stock} is the train that forms it, if that arrives. */
    static String reason(CompiledStation compiled, Train train, @Nullable Train stock) {
        String platforms = train.platforms().size()
                        == compiled.scenario().station().platforms().size()
                ? "a platform"
                : "platform " + train.platforms().stream().map(Platform::id).collect(Collectors.joining(" or "));
        String from = stock != null
                ? "where train " + stock.id() + " stops"
                : train.entry() == null ? platforms : train.entry().id();
        String to = train.exit() == null ? platforms : train.exit().id();
        String way = "no route from " + from + " to " + to
                + (train.type() == TrainType.STOP ? " by way of " + platforms : "");
        Set<Segment> used = segmentsOfRoutes(compiled.routes(), train);
        List<String> blocked = lasting(compiled.scenario()).stream()
                .filter(outage -> !Collections.disjoint(outage.segments(), used))
                .map(Restrictions.Outage::subject)
                .distinct()
                .toList();
        return blocked.isEmpty()
                ? way + ": no itineraries lead that way"
                : way + ": " + String.join(" and ", blocked) + (blocked.size() == 1 ? " is" : " are") + " blocked";
    }

    private static Set<Segment> segmentsOfRoutes(Routes routes, Train train) {
        Set<Segment> used = new HashSet<>();
        List<RouteNode> starts = new ArrayList<>();
        if (train.type() == TrainType.ORIGIN) {
            train.platforms().forEach(platform -> starts.add(routes.leaving(train, platform)));
            train.platforms().stream()
                    .filter(platform -> train.fromYard())
                    .forEach(platform -> used.addAll(platform.segments()));
        } else {
            starts.add(routes.entering(train));
        }
        for (RouteNode start : starts) {
            start.closure().forEach(node -> node.steps()
                    .forEach(step -> used.addAll(step.itinerary().segments())));
        }
        return used;
    }
}
