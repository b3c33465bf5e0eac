package org.pointsman.infrastructure.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives an imported platform its extent along the track, and guesses what the source does not say. */
public final class PlatformPlacer {
    /** How far from the stopping point a signal, a switch or a buffer stop is taken to mark a platform's end. */
    private static final double REACH = 400;

    /** The length of a platform on open line, where nothing marks its ends. */
    private static final double HALT = 220;

    /** Platforms are built for trains of 400 m, so a track longer than this is given one of the length {@link #LONG}. */
    private static final double LONGEST = 500;

    private static final double LONG = 420;

    /** With less room than this between two switches, the platform is taken to go on past one of them. */
    private static final double CRAMPED = 110;

    /** No section is shorter than this. */
    static final double SHORTEST_SECTION = 100;

    private PlatformPlacer() {}

    /**
     * What a source knows of a platform. All positions are on the track.
     *
     * @param stop any position along the platform
     * @param from where it begins, or NaN
     * @param to where it ends, or NaN
     * @param dividers the positions of signals that may stop a train along it, other than main signals
     */
    public record SourcePlatform(
            String id,
            String track,
            double stop,
            double from,
            double to,
            List<Double> dividers,
            List<String> guessed) {}

    /** The platforms that have room. Two on one track share it half way between their stopping points. */
    public static List<PlatformEdge> place(TrackGraph graph, List<SourcePlatform> sources) {
        List<SourcePlatform> distinct = new ArrayList<>();
        for (SourcePlatform source : sources) {
            if (distinct.stream()
                    .noneMatch(other -> other.track.equals(source.track) && Math.abs(other.stop - source.stop) < 60)) {
                distinct.add(source);
            }
        }
        Set<String> occupied =
                distinct.stream().map(SourcePlatform::track).collect(Collectors.toCollection(HashSet::new));
        List<PlatformEdge> platforms = new ArrayList<>();
        for (SourcePlatform source : distinct) {
            NavigableSet<Double> stops = distinct.stream()
                    .filter(other -> other.track.equals(source.track))
                    .map(SourcePlatform::stop)
                    .collect(Collectors.toCollection(TreeSet::new));
            Double below = stops.lower(source.stop);
            Double above = stops.higher(source.stop);
            PlatformEdge platform = place(
                    graph,
                    source,
                    occupied,
                    below == null ? Double.NEGATIVE_INFINITY : (below + source.stop) / 2 + 3,
                    above == null ? Double.POSITIVE_INFINITY : (above + source.stop) / 2 - 3);
            if (platform != null) {
                platforms.add(platform);
                occupied.addAll(platform.tracks());
            }
        }
        return platforms;
    }

    private static @Nullable PlatformEdge place(
            TrackGraph graph, SourcePlatform source, Set<String> occupied, double least, double most) {
        PlatformTrack line =
                new PlatformTrack(graph, List.of(graph.forward(source.track())), source.stop(), source.stop());
        for (int side = 0; side < 2; side++) {
            line = overPlainJoints(line, occupied).reversed();
        }
        for (int round = 0; round < 4 && line.clearUntil() - clearFrom(line) < CRAMPED; round++) {
            line = lengthened(line, occupied);
        }
        double stop = line.from();
        double shift = stop - source.stop();
        double from = Math.max(source.from() + shift, clearFrom(line));
        double to = Math.min(source.to() + shift, line.clearUntil());
        List<String> guessed = new ArrayList<>(source.guessed());
        if (!(to - from >= 40)) {
            guessed.add("length");
            double ahead = reach(line);
            double behind = reach(line.reversed());
            if (Double.isNaN(ahead)) {
                ahead = Double.isNaN(behind) ? HALT / 2 : Math.max(HALT / 2, HALT - behind);
            }
            behind = Double.isNaN(behind) ? Math.max(HALT / 2, HALT - ahead) : behind;
            if (ahead + behind > LONGEST) {
                ahead = Math.min(ahead, Math.max(LONG / 2, LONG - behind));
                behind = Math.min(behind, LONG - ahead);
            }
            from = Math.max(stop - behind, clearFrom(line));
            to = Math.min(stop + ahead, line.clearUntil());
        }
        from = Math.max(from, least + shift);
        double length = Math.min(to, most + shift) - from;
        from = Math.rint(from);
        to = Math.min(from + Math.rint(length), Math.floor(line.length()));
        if (!LayoutCheck.isLongEnough(new PlatformTrack(graph, line.arcs(), from, to))) {
            return null;
        }
        double middle = (from + to) / 2;
        // A platform with many such signals is divided as the day requires, so halves are as true as any one of them.
        List<Double> along = source.dividers().stream().map(at -> at + shift).toList();
        Double divider = divider(along, from, to);
        if (divider != null && along.size() > 3) {
            divider = middle;
        }
        List<String> tracks =
                line.arcs().stream().map(arc -> graph.track(arc).id()).toList();
        return new PlatformEdge(
                source.id(), tracks, from, to, divider == null ? null : Double.valueOf(Math.rint(divider)), guessed);
    }

    /** With the tracks that follow without a switch, as far as the platform or its signal could reach. */
    private static PlatformTrack overPlainJoints(PlatformTrack line, Set<String> occupied) {
        TrackGraph graph = line.graph();
        List<Integer> arcs = new ArrayList<>(line.arcs());
        double length = line.length();
        for (int arc = line.lastArc();
                length - line.from() < LONGEST / 2
                        && graph.switchAtEnd(arc) == null
                        && !graph.next(arc).isEmpty(); ) {
            arc = graph.next(arc).get(0).arc();
            if (arcs.contains(arc) || occupied.contains(graph.track(arc).id())) {
                break;
            }
            arcs.add(arc);
            length += graph.length(arc);
        }
        return new PlatformTrack(graph, arcs, line.from(), line.to());
    }

    /** The position nearest to the middle that leaves two sections of some use, or null. */
    public static @Nullable Double divider(Collection<Double> positions, double from, double to) {
        return positions.stream()
                .filter(at -> at - from >= SHORTEST_SECTION && to - at >= SHORTEST_SECTION)
                .min(Comparator.comparingDouble(at -> Math.abs(2 * at - from - to)))
                .orElse(null);
    }

    private static double clearFrom(PlatformTrack line) {
        return line.length() - line.reversed().clearUntil();
    }

    /** How far ahead of the stopping point the last signal stands, or else the clear track ends; NaN if neither is near. */
    private static double reach(PlatformTrack line) {
        Double signal = line.signals().floorKey(line.from() + REACH);
        if (signal != null && signal > line.from() - 5) {
            return signal - line.from();
        }
        double room = line.clearUntil() - line.from();
        return room <= REACH && line.graph().portalAtEnd(line.lastArc()) == null ? room : Double.NaN;
    }

    /** With the straight continuation at the end that is nearer to the stopping point, or else at the other. */
    private static PlatformTrack lengthened(PlatformTrack line, Set<String> occupied) {
        boolean aheadFirst = 2 * line.from() > line.length();
        for (boolean ahead : List.of(aheadFirst, !aheadFirst)) {
            PlatformTrack seen = ahead ? line : line.reversed();
            Optional<TrackGraph.Step> step = seen.graph().next(seen.lastArc()).stream()
                    .filter(next ->
                            !occupied.contains(seen.graph().track(next.arc()).id()))
                    .filter(next ->
                            !seen.arcs().contains(next.arc()) && !seen.arcs().contains(next.arc() ^ 1))
                    .max(Comparator.comparingDouble(TrackGraph.Step::speed)
                            .thenComparingDouble(next -> seen.graph().length(next.arc())));
            if (step.isPresent() && seen.signals().tailMap(seen.from()).isEmpty()) {
                List<Integer> arcs = new ArrayList<>(seen.arcs());
                arcs.add(step.get().arc());
                PlatformTrack longer = new PlatformTrack(seen.graph(), arcs, seen.from(), seen.to());
                return ahead ? longer : longer.reversed();
            }
        }
        return line;
    }
}
