package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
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

    /** {@code arriving} has the ids of those trains of its stock that arrive, and {@code known} those of all that are to run. */
    static String reason(CompiledStation compiled, Train train, List<String> arriving, Set<String> known) {
        for (String stock : train.stock()) {
            if (!arriving.contains(stock)) {
                return "its stock, train " + stock
                        + (known.contains(stock) ? ", never arrives" : ", never arrives: it is cancelled");
            }
        }
        Station station = compiled.scenario().station();
        if (train.type() != TrainType.TRANSIT
                && train.platforms().isEmpty()
                && !station.platforms().isEmpty()) {
            return fitsNowhere(station, train);
        }
        String platforms = (train.namedPlatforms().isEmpty()
                                && train.platforms().size() > 1)
                        || train.platforms().size() == station.platforms().size()
                ? "a platform"
                : "platform " + train.platforms().stream().map(Platform::id).collect(Collectors.joining(" or "));
        String from = train.isFormed()
                ? "where "
                        + (arriving.size() == 1
                                ? "train " + arriving.get(0) + " stops"
                                : "trains " + String.join(" and ", arriving) + " can both stop")
                : train.entry() == null ? platforms : train.entry().id();
        String to = train.exit() == null ? platforms : train.exit().id();
        String way = "no route from " + from + " to " + to
                + (train.type() == TrainType.STOP
                                || (train.type() == TrainType.TRANSIT
                                        && !train.platforms().isEmpty())
                        ? " by way of " + platforms
                        : "");
        Set<Segment> used = segmentsOfRoutes(compiled.routes(), train);
        List<String> blocked = lasting(compiled.scenario()).stream()
                .filter(outage -> !Collections.disjoint(outage.segments(), used))
                .map(Restrictions.Outage::subject)
                .distinct()
                .toList();
        boolean limited = station.itineraries().stream().anyMatch(itinerary -> !train.mayTake(itinerary));
        String noWay = !limited
                ? ""
                : train.length() == null
                        ? " for a train without a \"length\"; give it one"
                        : " for a train of " + metres(train.length()) + "; check its \"length\"";
        return blocked.isEmpty()
                ? way + ": no itineraries lead that way" + noWay
                : way + ": " + String.join(" and ", blocked) + (blocked.size() == 1 ? " is" : " are") + " blocked";
    }

    private static String fitsNowhere(Station station, Train train) {
        Double length = train.length();
        if (length == null) {
            return "it may stop only at sections, and has no length; give it a \"length\", or name the whole platform";
        }
        Platform longest = Collections.max(
                station.platformsFor(train.namedPlatforms(), 0.0),
                Comparator.comparingDouble(platform -> requireNonNull(platform.length())));
        return "it is " + metres(length) + " long, and the longest platform that it may use, " + longest.id() + ", has "
                + metres(requireNonNull(longest.length())) + "; shorten it, or allow it a longer platform";
    }

    private static String metres(double length) {
        return Wording.significant(length, 6) + " m";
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
