package org.pointsman.infrastructure.railml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.build.BuiltStation;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LineEnd;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Station;

/** Says of each route that a railML file lists whether the built station has it, and if not, why. */
public final class RouteComparison {
    private RouteComparison() {}

    /**
     * What became of a route.
     *
     * @param found whether the search from signal to signal finds it, before anything is joined or dropped
     * @param reason why it is no itinerary of the station, or empty if it is one
     */
    public record Verdict(RailmlImport.ListedRoute route, boolean found, String reason) {}

    public static List<Verdict> of(String file, RailmlImport imported) {
        Layout layout = imported.layout();
        BuiltStation built = StationBuilder.build(file, layout, Warnings.ignored());
        Station bare = StationBuilder.build(file, everyRoute(layout), Warnings.ignored())
                .station();
        return imported.routes().stream()
                .map(route -> has(built.station(), route)
                        ? new Verdict(route, true, "")
                        : new Verdict(route, has(bare, route), reason(route, built)))
                .toList();
    }

    /** The file's own signals, with a train that fits everywhere and with a portal at every end, so that no route is lost. */
    private static Layout everyRoute(Layout layout) {
        List<LineEnd> ends = new ArrayList<>(layout.portals());
        layout.bufferStops()
                .forEach(stop -> ends.add(
                        new LineEnd(stop.node(), stop.node(), LineEnd.Usual.BOTH, false, null, List.of(), List.of())));
        TrainClass model = TrainClass.SUBURBAN;
        TrainClass tiny = new TrainClass(
                "tiny",
                1,
                model.mass(),
                model.rotatingMass(),
                model.maxSpeed(),
                model.braking(),
                model.tractiveEffort(),
                model.resistance(),
                false);
        return new Layout(
                layout.name(),
                null,
                null,
                layout.tracks(),
                layout.switches(),
                layout.signals().stream()
                        .filter(signal -> signal.guessed().isEmpty())
                        .toList(),
                layout.detectors(),
                List.of(),
                List.of(),
                ends,
                List.of(tiny),
                layout.interlocking(),
                Map.of());
    }

    private static boolean has(Station station, RailmlImport.ListedRoute route) {
        return station.itineraries().stream()
                .anyMatch(way ->
                        way.from().id().equals(route.from()) && way.to().id().equals(route.to()));
    }

    private static String reason(RailmlImport.ListedRoute route, BuiltStation built) {
        List<Itinerary> ways = built.station().itineraries();
        for (String end : List.of(route.from(), route.to())) {
            Signal signal = built.layout().signals().stream()
                    .filter(each -> each.id().equals(end))
                    .findFirst()
                    .orElse(null);
            if (signal == null) {
                return end + " is no main signal";
            }
            if (built.station().flags().stream().noneMatch(flag -> flag.id().equals(end))) {
                if (ways.stream()
                        .flatMap(way -> built.extents(way).stream())
                        .noneMatch(extent -> passes(extent, signal))) {
                    return "it is dropped: no train passes " + end + " on its way between a portal and a platform";
                }
                return "it is part of a longer itinerary: " + end
                        + (built.layout().platforms().stream().anyMatch(edge -> isAlong(edge, signal))
                                ? " stands along a platform"
                                : " has no room for a train to wait in the clear");
            }
        }
        Set<String> reached = new HashSet<>(List.of(route.from()));
        for (int count = 0; count < reached.size(); ) {
            count = reached.size();
            reached.addAll(ways.stream()
                    .filter(way -> reached.contains(way.from().id()))
                    .map(way -> way.to().id())
                    .toList());
        }
        return reached.contains(route.to())
                ? "it is several itineraries, since another flag stands between"
                : "no track leads from the one signal to the other";
    }

    private static boolean isAlong(PlatformEdge platform, Signal signal) {
        return platform.tracks().equals(List.of(signal.track()))
                && signal.at() >= platform.from()
                && signal.at() <= platform.to();
    }

    private static boolean passes(BuiltStation.Extent extent, Signal signal) {
        return extent.track().id().equals(signal.track())
                && (extent.to() > extent.from()) == signal.forward()
                && signal.at() >= Math.min(extent.from(), extent.to()) - 0.1
                && signal.at() <= Math.max(extent.from(), extent.to()) + 0.1;
    }
}
