package org.pointsman.infrastructure.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Compass;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LineEnd;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.PlatformPlacer;
import org.pointsman.infrastructure.layout.PlatformTrack;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.TrackGraph;

/** Chooses where trains can wait: at portals, at the ends of platforms and sections, and at signals with room behind. */
final class FlagSites {
    final List<FlagSite> flags = new ArrayList<>();
    final List<PlatformSite> platforms = new ArrayList<>();
    final Map<FlagSite, LineEnd> portals = new LinkedHashMap<>();

    private final TrackGraph graph;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> platformIds = new HashSet<>();

    /** For each arc, the stretches between two platform flags, as pairs of positions. */
    private final Map<Integer, List<double[]>> alongPlatform = new HashMap<>();

    FlagSites(TrackGraph graph) {
        this.graph = graph;
        Layout layout = graph.layout();
        layout.signals().forEach(signal -> ids.add(signal.id()));
        layout.platforms().forEach(platform -> platformIds.add(platform.id()));
        for (LineEnd portal : layout.portals()) {
            int inwards = graph.leaving(portal.node()).get(0);
            if (!portal.oneWay() || portal.usual().includes(true)) {
                portals.put(
                        add(portalId(portal, "-in"), FlagSite.Kind.ENTRY, inwards, 0, Double.POSITIVE_INFINITY),
                        portal);
            }
            if (!portal.oneWay() || portal.usual().includes(false)) {
                portals.put(
                        add(
                                portalId(portal, "-out"),
                                FlagSite.Kind.EXIT,
                                inwards ^ 1,
                                graph.length(inwards),
                                Double.POSITIVE_INFINITY),
                        portal);
            }
        }
        List<PlatformTrack> lines =
                layout.platforms().stream().map(this::betweenFlags).toList();
        for (int k = 0; k < lines.size(); k++) {
            addPlatform(layout.platforms().get(k), lines.get(k));
        }
        double shortest = layout.trainClasses().stream()
                .mapToDouble(TrainClass::length)
                .min()
                .orElseThrow();
        for (Signal signal : layout.signals()) {
            int arc = graph.arc(signal);
            double position = clamp(arc, graph.position(signal));
            boolean atPlatform = alongPlatform.getOrDefault(arc, List.of()).stream()
                    .anyMatch(span -> position > span[0] - 1 && position < span[1] + 1);
            double room = room(arc, position);
            if (!atPlatform
                    && room >= shortest
                    && flags.stream()
                            .noneMatch(flag -> flag.arc() == arc && Math.abs(flag.position() - position) < 0.2)) {
                add(signal.id(), FlagSite.Kind.SIGNAL, arc, position, Math.floor(room));
            }
        }
    }

    /** A one-way portal may have its ending in the layout already. */
    private String portalId(LineEnd portal, String ending) {
        return Names.unique(portal.id() + (portal.oneWay() && portal.id().endsWith(ending) ? "" : ending), ids);
    }

    private PlatformTrack betweenFlags(PlatformEdge platform) {
        PlatformTrack edge = PlatformTrack.of(graph, platform);
        PlatformTrack line = new PlatformTrack(
                graph, edge.arcs(), edge.length() - edge.reversed().stop(), edge.stop());
        for (PlatformTrack seen : List.of(line, line.reversed())) {
            double offset = 0;
            for (int arc : seen.arcs()) {
                alongPlatform
                        .computeIfAbsent(arc, unused -> new ArrayList<>())
                        .add(new double[] {seen.from() - offset, seen.to() - offset});
                offset += graph.length(arc);
            }
        }
        return line;
    }

    private void addPlatform(PlatformEdge platform, PlatformTrack line) {
        double from = Math.max(platform.from(), line.from());
        double to = Math.min(platform.to(), line.to());
        FlagSite behind = endFlag(platform.id(), FlagSite.Kind.PLATFORM_END, line.reversed());
        FlagSite ahead = endFlag(platform.id(), FlagSite.Kind.PLATFORM_END, line);
        Double divide = platform.divideAt();
        if (divide == null) {
            List<Double> signals = new ArrayList<>(line.signals().keySet());
            line.reversed().signals().keySet().forEach(position -> signals.add(line.length() - position));
            divide = PlatformPlacer.divider(signals, from, to);
        }
        List<PlatformSite> sections = List.of();
        if (divide != null && divide - from >= 10 && to - divide >= 10 && isClearOfSwitches(line.place(divide))) {
            PlatformTrack first = new PlatformTrack(graph, line.arcs(), line.from(), divide);
            PlatformTrack second = new PlatformTrack(graph, line.arcs(), divide, line.to());
            // Section a is the western one, so that all lie at one end of the station.
            List<String> names = sectionIds(platform.id());
            int western = Compass.eastwards(graph, line) ? 0 : 1;
            String one = names.get(western);
            String other = names.get(1 - western);
            sections = List.of(
                    new PlatformSite(
                            one,
                            first,
                            behind,
                            endFlag(one, FlagSite.Kind.SECTION_END, first),
                            Math.floor(divide - from),
                            List.of()),
                    new PlatformSite(
                            other,
                            second,
                            endFlag(other, FlagSite.Kind.SECTION_END, second.reversed()),
                            ahead,
                            Math.floor(to - divide),
                            List.of()));
        }
        platforms.add(new PlatformSite(platform.id(), line, behind, ahead, Math.floor(to - from + 0.01), sections));
    }

    private boolean isClearOfSwitches(PlatformTrack.Place place) {
        return place.position() > graph.clearFrom(place.arc()) + 3
                && place.position() < graph.clearUntil(place.arc()) - 3;
    }

    private List<String> sectionIds(String whole) {
        boolean lettered = Character.isDigit(whole.charAt(whole.length() - 1))
                && !platformIds.contains(whole + "a")
                && !platformIds.contains(whole + "b");
        return (lettered ? Stream.of("a", "b") : Stream.of(".1", ".2"))
                .map(ending -> Names.unique(whole + ending, platformIds))
                .toList();
    }

    /** The flag at the end of the line, named after the signal that stands there, if one does. */
    private FlagSite endFlag(String platform, FlagSite.Kind kind, PlatformTrack line) {
        PlatformTrack.Place place = line.place(line.to());
        double position = clamp(place.arc(), place.position());
        for (FlagSite known : flags) {
            if (known.isAtPlatform() && known.arc() == place.arc() && Math.abs(known.position() - position) < 0.2) {
                return known;
            }
        }
        Map.Entry<Double, Signal> signal = line.signals().ceilingEntry(line.to() - 0.5);
        boolean named = signal != null
                && signal.getKey() < line.to() + 1.5
                && flags.stream()
                        .noneMatch(flag -> flag.id().equals(signal.getValue().id()));
        String id = signal != null && named
                ? signal.getValue().id()
                : Names.unique(platform + Compass.ofEnd(graph, line), ids);
        PlatformTrack.Place start = line.place(line.from());
        return add(
                id, kind, place.arc(), position, line.to() - line.from() + room(start.arc(), start.position() - 0.2));
    }

    /** A flag needs a little track before it for its berth, and after it if trains go on. */
    private double clamp(int arc, double position) {
        double margin = Math.min(0.5, graph.length(arc) / 4);
        return Math.max(margin, Math.min(position, Math.min(graph.clearUntil(arc), graph.length(arc) - margin)));
    }

    /** The plain track behind a place, back to a switch, a signal in the same direction or another platform. */
    private double room(int firstArc, double position) {
        double room = 0;
        int arc = firstArc;
        double end = position;
        for (int steps = 0; steps < graph.arcCount(); steps++) {
            double limit = end;
            double barrier = graph.switchAtEnd(arc ^ 1) == null ? Double.NEGATIVE_INFINITY : graph.clearFrom(arc);
            for (Signal signal : graph.signals(arc)) {
                barrier = graph.position(signal) < limit - 0.6 ? Math.max(barrier, graph.position(signal)) : barrier;
            }
            for (double[] span : alongPlatform.getOrDefault(arc, List.of())) {
                barrier = span[0] < limit - 0.6 ? Math.max(barrier, Math.min(limit, span[1])) : barrier;
            }
            if (barrier > Double.NEGATIVE_INFINITY) {
                return Math.max(0, room + end - barrier);
            }
            if (graph.next(arc ^ 1).isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            room += end;
            arc = graph.next(arc ^ 1).get(0).arc() ^ 1;
            end = graph.length(arc) + 1;
            room -= 1;
        }
        return room;
    }

    private FlagSite add(String id, FlagSite.Kind kind, int arc, double position, double room) {
        flags.add(new FlagSite(id, kind, arc, position, room));
        return flags.get(flags.size() - 1);
    }

    /** The platforms and sections that end at a flag. */
    List<PlatformSite> endingAt(FlagSite flag) {
        return platforms.stream()
                .flatMap(PlatformSite::withSections)
                .filter(platform -> platform.has(flag))
                .toList();
    }
}
