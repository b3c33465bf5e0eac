package org.pointsman.station.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.files.DznRoute.Leg;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/**
 * The station that a benchmark file's routes imply. Each border edge where routes begin or end is a portal, and each
 * platform has one flag, so that a route is an itinerary in and an itinerary out that meet at a platform.
 */
final class DznStation {
    private final Map<String, Leg> legs = new TreeMap<>();
    private final Map<String, Platform> platforms = new LinkedHashMap<>();
    private final Map<String, Portal> portals = new LinkedHashMap<>();
    private final List<Flag> flags = new ArrayList<>();
    private final Station station;

    DznStation(String name, List<Segment> segments, Set<Segment> platformEdges, List<DznRoute> routes) {
        Map<String, List<DznRoute>> byPlatform = new TreeMap<>();
        for (DznRoute route : routes) {
            addLeg(route, route.in());
            addLeg(route, route.out());
            byPlatform
                    .computeIfAbsent(route.platform(), unused -> new ArrayList<>())
                    .add(route);
        }
        byPlatform.forEach((id, own) -> platforms.put(
                id, new Platform(platforms.size(), id, track(own, platformEdges), List.of(flag("platform " + id)))));
        List<Itinerary> itineraries = new ArrayList<>();
        for (Leg leg : legs.values()) {
            Flag inner = platform(leg.platform()).flags().get(0);
            Flag outer = portal(leg).flag();
            itineraries.add(new Itinerary(
                    itineraries.size(),
                    leg.id(),
                    leg.inbound() ? outer : inner,
                    leg.inbound() ? inner : outer,
                    leg.segments(),
                    leg.timing(),
                    Map.of()));
        }
        station = new Station(
                name,
                overlap(routes),
                segments,
                List.copyOf(flags),
                List.copyOf(portals.values()),
                List.copyOf(platforms.values()),
                List.copyOf(itineraries));
    }

    Station station() {
        return station;
    }

    Platform platform(String id) {
        return requireNonNull(platforms.get(id));
    }

    Portal portal(Leg leg) {
        return portals.computeIfAbsent(
                leg.border().id() + (leg.inbound() ? "+" : "-"),
                id -> new Portal(portals.size(), id, leg.inbound(), flag(id)));
    }

    /** The names of the routes that the station offers between two portals over a platform; null is the platform itself. */
    List<String> routes(@Nullable Portal entry, Platform platform, @Nullable Portal exit) {
        List<String> routes = new ArrayList<>();
        for (String in : legsBetween(entry, platform)) {
            for (String out : legsBetween(exit, platform)) {
                routes.add(routeName(in, out));
            }
        }
        return routes;
    }

    static String routeName(String in, String out) {
        return in.isEmpty() || out.isEmpty() ? in + out : in + " then " + out;
    }

    private List<String> legsBetween(@Nullable Portal portal, Platform platform) {
        if (portal == null) {
            return List.of("");
        }
        return legs.values().stream()
                .filter(leg ->
                        leg.platform().equals(platform.id()) && portal(leg).equals(portal))
                .map(Leg::id)
                .toList();
    }

    private Flag flag(String id) {
        Flag flag = new Flag(flags.size(), id, null);
        flags.add(flag);
        return flag;
    }

    private void addLeg(DznRoute route, @Nullable Leg leg) {
        if (leg != null && !legs.computeIfAbsent(leg.id(), unused -> leg).equals(leg)) {
            throw route.at()
                    .unsupported("itinerary " + leg.id()
                            + " has other edges, times or another platform in an earlier route");
        }
    }

    /** What an origin stands on; failing an origin, the platform edges that every way in runs over. */
    private static List<Segment> track(List<DznRoute> routes, Set<Segment> platformEdges) {
        Set<Segment> track = new TreeSet<>(Comparator.comparingInt(Segment::index));
        Optional<DznRoute> origin =
                routes.stream().filter(route -> route.in() == null).findFirst();
        track.addAll(origin.orElse(routes.get(0)).standing());
        if (origin.isEmpty()) {
            track.addAll(platformEdges);
            routes.forEach(route -> track.retainAll(requireNonNull(route.in()).segments()));
        }
        for (DznRoute route : routes) {
            Leg in = route.in();
            boolean agrees = in == null
                    ? new HashSet<>(route.standing()).equals(track)
                    : in.segments().containsAll(track);
            if (track.isEmpty() || !agrees) {
                throw route.at().unsupported("the routes do not agree on the edges of platform " + route.platform());
            }
        }
        return List.copyOf(track);
    }

    private static int overlap(List<DznRoute> routes) {
        List<DznRoute> through = routes.stream()
                .filter(route -> route.in() != null && route.out() != null)
                .toList();
        for (DznRoute route : through) {
            if (route.overlap() != through.get(0).overlap()) {
                throw route.at().unsupported("the routes differ in r_overlap, and a station has one overlap time");
            }
        }
        return through.isEmpty() ? 0 : through.get(0).overlap();
    }
}
