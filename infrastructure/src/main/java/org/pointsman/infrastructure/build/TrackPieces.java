package org.pointsman.infrastructure.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.TrackGraph;

/**
 * The track, cut at detectors, fouling points and flags. Each piece belongs to one segment, and the pieces around a
 * switch share theirs. Like an arc, a piece has a direction, and {@code piece ^ 1} is its opposite.
 */
final class TrackPieces {
    /** The length of the segment just before a flag. */
    private static final double BERTH = 2;

    /** Cuts closer together than this are one. */
    private static final double SNAP = 0.02;

    private final TrackGraph graph;
    private final List<Piece> pieces = new ArrayList<>();
    private final int[] firstPiece;
    private final List<String> segmentIds = new ArrayList<>();
    private final Map<Integer, FlagSite> flagAtEnd = new HashMap<>();
    private final Map<FlagSite, Integer> berths = new HashMap<>();
    private final BitSet switchSegments = new BitSet();

    /** A part of an arc. */
    record Piece(int arc, double from, double to, int segment) {
        double length() {
            return to - from;
        }
    }

    TrackPieces(TrackGraph graph, FlagSites sites) {
        this.graph = graph;
        firstPiece = new int[graph.arcCount()];
        Map<Integer, List<FlagSite>> flagsByTrack =
                sites.flags.stream().collect(Collectors.groupingBy(flag -> flag.arc() / 2));
        Map<String, Integer> switches = new HashMap<>();
        for (int arc = 0; arc < graph.arcCount(); arc += 2) {
            cut(arc, flagsByTrack.getOrDefault(arc / 2, List.of()), switches);
        }
        for (FlagSite flag : sites.flags) {
            if (flag.kind() != FlagSite.Kind.ENTRY) {
                int piece = firstPiece[flag.arc()];
                while (get(piece).to() < flag.position() - SNAP) {
                    piece = following(piece);
                }
                flagAtEnd.put(piece, flag);
                berths.put(flag, piece);
            }
        }
        name(sites);
    }

    private void cut(int arc, List<FlagSite> flags, Map<String, Integer> switches) {
        double length = graph.length(arc);
        NavigableSet<Double> cuts = new TreeSet<>(List.of(0.0, length));
        List<Double> wanted = new ArrayList<>();
        for (FlagSite flag : flags) {
            wanted.add(graph.along(flag.arc(), flag.position()));
            if (flag.kind() != FlagSite.Kind.EXIT) {
                wanted.add(graph.along(flag.arc(), Math.max(0, flag.position() - BERTH)));
            }
        }
        wanted.addAll(List.of(graph.clearFrom(arc), graph.clearUntil(arc)));
        wanted.addAll(graph.detectors(arc));
        for (double position : wanted) {
            if (cuts.subSet(position - SNAP, true, position + SNAP, true).isEmpty()) {
                cuts.add(position);
            }
        }
        firstPiece[arc] = pieces.size();
        for (double from : cuts.headSet(length)) {
            double to = requireNonNull(cuts.higher(from));
            double middle = (from + to) / 2;
            String node = middle < graph.clearFrom(arc)
                    ? graph.start(arc)
                    : middle > graph.clearUntil(arc) ? graph.end(arc) : null;
            int segment =
                    node == null ? newSegment(graph.track(arc).id()) : switches.computeIfAbsent(node, this::newSegment);
            switchSegments.set(segment, node != null);
            pieces.add(new Piece(arc, from, to, segment));
            pieces.add(new Piece(arc ^ 1, length - to, length - from, segment));
        }
        firstPiece[arc ^ 1] = pieces.size() - 1;
    }

    private int newSegment(String id) {
        segmentIds.add(id);
        return segmentIds.size() - 1;
    }

    /** Segments are named after their switch, their platform or the flag that they lie at, and else after their track. */
    private void name(FlagSites sites) {
        BiConsumer<Integer, String> rename = (segment, id) -> {
            if (!isSwitch(segment)) {
                segmentIds.set(segment, id);
            }
        };
        sites.platforms.stream().flatMap(PlatformSite::withSections).forEach(platform -> segments(platform)
                .forEach(segment -> rename.accept(segment, "P" + platform.id())));
        sites.flags.stream()
                .filter(flag -> flag.kind() != FlagSite.Kind.ENTRY && flag.kind() != FlagSite.Kind.EXIT)
                .forEach(flag -> rename.accept(get(berth(flag)).segment(), "at-" + flag.id()));
        Set<String> taken = new HashSet<>();
        segmentIds.replaceAll(id -> Names.unique(id, taken));
    }

    int count() {
        return pieces.size();
    }

    Piece get(int piece) {
        return pieces.get(piece);
    }

    String segmentId(int segment) {
        return segmentIds.get(segment);
    }

    boolean isSwitch(int segment) {
        return switchSegments.get(segment);
    }

    int first(int arc) {
        return firstPiece[arc];
    }

    boolean isLast(int piece) {
        return (piece ^ 1) == firstPiece[get(piece).arc() ^ 1];
    }

    /** The next piece of the same arc. */
    int following(int piece) {
        return piece % 2 == 0 ? piece + 2 : piece - 2;
    }

    @Nullable
    FlagSite flagAtEnd(int piece) {
        return flagAtEnd.get(piece);
    }

    /** The piece that ends at a flag. An entry has none. */
    int berth(FlagSite flag) {
        return requireNonNull(berths.get(flag));
    }

    /**
     * The segments between a platform's flags, without the berths. An itinerary that leaves therefore holds none of
     * them, and a train can still get away from a platform that has been closed.
     */
    List<Integer> segments(PlatformSite platform) {
        if (!platform.sections().isEmpty()) {
            return platform.sections().stream()
                    .flatMap(section -> segments(section).stream())
                    .toList();
        }
        Set<Integer> segments = new LinkedHashSet<>();
        double offset = 0;
        for (int arc : platform.line().arcs()) {
            for (int piece = first(arc); ; piece = following(piece)) {
                double middle = offset + (get(piece).from() + get(piece).to()) / 2;
                if (middle > platform.line().from() + BERTH + 0.5
                        && middle < platform.line().to() - BERTH - 0.5) {
                    segments.add(get(piece).segment());
                }
                if (isLast(piece)) {
                    break;
                }
            }
            offset += graph.length(arc);
        }
        return List.copyOf(segments);
    }
}
