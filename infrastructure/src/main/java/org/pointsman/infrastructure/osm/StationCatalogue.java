package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Station.Location;

/** The stations of a map: its stopping positions and station nodes, grouped by name and place. */
final class StationCatalogue {
    /** Things of one name within this many metres are one station. */
    private static final double SAME = 700;

    /** A track within this many metres of a station node passes that station. */
    private static final double BESIDE = 120;

    private static final double CELL_DEGREES = 0.003;

    /** One station. */
    static final class Site {
        final String mode;
        final List<String> names = new ArrayList<>();
        final List<Integer> stops = new ArrayList<>();
        Location centre;
        String label = "";

        Site(String mode, Location centre) {
            this.mode = mode;
            this.centre = centre;
        }

        double distance(double lat, double lon) {
            return Vertex.of(centre, lat, lon, 0).distance(new Vertex(0, 0));
        }

        /** The shortest of its names, which is the one without a remark in brackets. */
        String name() {
            return Collections.min(names, Comparator.comparingInt(String::length));
        }
    }

    private final RailGraph graph;
    private final RailwayData data;
    private final List<Site> sites = new ArrayList<>();
    private final Map<String, List<Site>> byKey = new HashMap<>();
    private final Map<Integer, Site> byNode = new HashMap<>();

    StationCatalogue(RailGraph graph) {
        this.graph = graph;
        data = graph.data;
        for (int node : data.taggedNodes()) {
            String name = data.tags(node).getOrDefault("name", "");
            if (Tags.isStop(data.tags(node)) && !name.isBlank() && graph.leaving(node).length > 0) {
                Site site = site(name, graph.mode(graph.leaving(node)[0]), data.lat(node), data.lon(node));
                site.stops.add(node);
                byNode.put(node, site);
            }
        }
        for (Site site : sites) {
            site.centre = new Location(
                    site.stops.stream().mapToDouble(data::lat).average().orElseThrow(),
                    site.stops.stream().mapToDouble(data::lon).average().orElseThrow());
        }
        addStationNodes();
        sites.sort(Comparator.comparingInt((Site site) -> Tags.MODES.indexOf(site.mode))
                .thenComparing(Site::name));
        Set<String> labels = new HashSet<>();
        for (Site site : sites) {
            boolean tellByKind = labels.contains(site.name()) && !site.mode.equals("rail");
            site.label =
                    Names.unique(site.name() + (tellByKind ? " (" + site.mode.replace('_', ' ') + ")" : ""), labels);
        }
    }

    private Site site(String name, String mode, double lat, double lon) {
        List<Site> namesakes = byKey.computeIfAbsent(Names.looseKey(name), unused -> new ArrayList<>());
        Site site = namesakes.stream()
                .filter(known -> known.mode.equals(mode) && known.distance(lat, lon) < SAME)
                .findFirst()
                .orElse(null);
        if (site == null) {
            site = new Site(mode, new Location(lat, lon));
            namesakes.add(site);
            sites.add(site);
        }
        if (!site.names.contains(name.strip())) {
            site.names.add(name.strip());
        }
        return site;
    }

    /** A station node joins the stopping positions of its name, or those right beside it, or else stands for itself. */
    private void addStationNodes() {
        Map<Long, List<Integer>> arcsByCell = new HashMap<>();
        for (RailwayData.Marker marker : data.stations) {
            cellsAround(marker).forEach(cell -> arcsByCell.putIfAbsent(cell, new ArrayList<>()));
        }
        for (int arc = 0; !arcsByCell.isEmpty() && arc < 2 * graph.edgeCount(); arc++) {
            List<Integer> arcs = arcsByCell.get(cell(data.lat(graph.start(arc)), data.lon(graph.start(arc))));
            if (arcs != null) {
                arcs.add(arc);
            }
        }
        for (RailwayData.Marker marker : data.stations) {
            String name = marker.tags().getOrDefault("name", "");
            String stated = marker.tags().getOrDefault("station", "");
            Location at = new Location(marker.lat(), marker.lon());
            List<Integer> near = cellsAround(marker)
                    .flatMap(cell -> arcsByCell.getOrDefault(cell, List.of()).stream())
                    .filter(arc -> distance(graph, at, arc) < BESIDE)
                    .toList();
            List<String> modes =
                    switch (stated) {
                        case "subway", "light_rail" -> List.of(stated, "light_rail", "subway");
                        case "miniature", "funicular", "monorail", "tram" -> List.of();
                        default -> Tags.MODES;
                    };
            modes.stream()
                    .filter(mode -> !name.isBlank()
                            && near.stream().anyMatch(arc -> graph.mode(arc).equals(mode)))
                    .findFirst()
                    .ifPresent(mode -> addStationNode(
                            name,
                            mode,
                            at,
                            near.stream()
                                    .filter(arc -> graph.mode(arc).equals(mode))
                                    .toList()));
        }
    }

    private void addStationNode(String name, String mode, Location at, List<Integer> near) {
        Site beside = near.stream()
                .map(arc -> byNode.get(graph.start(arc)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (beside != null && Names.words(beside.name()).containsAll(Names.words(name))) {
            return;
        }
        Site site = site(name, mode, at.lat(), at.lon());
        if (site.stops.isEmpty()) {
            near.forEach(arc -> byNode.putIfAbsent(graph.start(arc), site));
        }
    }

    /** The distance in metres from a place to an edge. */
    static double distance(RailGraph graph, Location place, int arc) {
        Vertex here = new Vertex(0, 0);
        Vertex from = graph.data.vertex(place, graph.start(arc));
        Vertex to = graph.data.vertex(place, graph.end(arc));
        return here.distance(from.towards(to, here.shareAlong(from, to)));
    }

    private static Stream<Long> cellsAround(RailwayData.Marker marker) {
        return IntStream.range(0, 9)
                .mapToObj(k ->
                        cell(marker.lat() + (k / 3 - 1) * CELL_DEGREES, marker.lon() + (k % 3 - 1) * CELL_DEGREES));
    }

    private static long cell(double lat, double lon) {
        return (long) Math.floor(lat / CELL_DEGREES) * 1_000_000 + (long) Math.floor(lon / CELL_DEGREES);
    }

    List<Site> sites() {
        return sites;
    }

    /** The station at which a train is when it passes this node, if any. */
    @Nullable
    Site at(int node) {
        return byNode.get(node);
    }

    /** The station that a user means: by its exact name, by another spelling, or by some of its words. */
    Site find(String file, String name) {
        List<Predicate<String>> tests = List.of(
                known -> Names.key(known).equals(Names.key(name)),
                known -> Names.looseKey(known).equals(Names.looseKey(name)),
                known -> !Names.words(name).isEmpty() && Names.words(known).containsAll(Names.words(name)));
        Optional<Site> exact =
                sites.stream().filter(site -> site.label.equals(name.strip())).findFirst();
        if (exact.isPresent()) {
            return exact.get();
        }
        for (Predicate<String> test : tests) {
            List<Site> found = sites.stream()
                    .filter(site -> site.names.stream().anyMatch(test))
                    .toList();
            List<Site> best = found.stream()
                    .filter(site -> site.mode.equals(found.get(0).mode))
                    .toList();
            if (best.size() == 1) {
                return best.get(0);
            }
            if (!best.isEmpty()) {
                throw new InputException(
                        file,
                        "several stations are called \"" + name + "\"",
                        "Name one of them: "
                                + best.stream()
                                        .limit(12)
                                        .map(site -> site.label)
                                        .collect(Collectors.joining("; ")) + ".");
            }
        }
        String hint = Spelling.nearMiss(
                        name, sites.stream().map(site -> site.label).toList())
                .map(near -> "Did you mean \"" + near + "\"? ")
                .orElse("");
        throw new InputException(
                file,
                "the map has no station \"" + name + "\"",
                hint + "Without --station, the command lists the stations.");
    }
}
