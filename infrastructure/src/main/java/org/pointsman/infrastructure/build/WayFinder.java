package org.pointsman.infrastructure.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.TrackGraph;

/**
 * Finds the ways from each flag to the next, by a k-shortest-paths search over the pieces of track. The search goes on
 * past a signal that has too little room for the longest train, so that such a train gets a longer way.
 */
final class WayFinder {
    /** A turn onto a slower track counts for this many seconds, so that of two equal ways the straighter wins. */
    private static final double DIVERGING_COST = 4;

    /** Running against a track's usual direction counts for this much more than its time. */
    private static final double WRONG_WAY_FACTOR = 1.3;

    /** An alternative may cost this many seconds more than the best way. Beyond that it is a detour or a zigzag. */
    private static final double MOST_DETOUR = 30;

    private final TrackGraph graph;
    private final FlagSites sites;
    private final TrackPieces track;
    private final double longestTrain;
    private final int alternatives;

    /** A way so far. Trains up to the length {@code served} can wait at one of its signals, and need no longer way. */
    private record Label(int piece, @Nullable Label before, double cost, double served, int serial) {
        List<Integer> pieces() {
            List<Integer> pieces = new ArrayList<>();
            for (Label label = this; label != null; label = label.before) {
                pieces.add(label.piece);
            }
            Collections.reverse(pieces);
            return pieces;
        }
    }

    private record Found(Way way, double cost, Set<Integer> switches) {}

    WayFinder(TrackGraph graph, FlagSites sites, TrackPieces track) {
        this.graph = graph;
        this.sites = sites;
        this.track = track;
        longestTrain = graph.layout().trainClasses().stream()
                .mapToDouble(TrainClass::length)
                .max()
                .orElseThrow();
        alternatives = graph.layout().interlocking().alternatives();
    }

    List<Way> from(FlagSite start) {
        PriorityQueue<Label> open =
                new PriorityQueue<>(Comparator.comparingDouble(Label::cost).thenComparingInt(Label::serial));
        int[] visits = new int[track.count()];
        List<Found> found = new ArrayList<>();
        if (start.kind() == FlagSite.Kind.ENTRY) {
            open.add(new Label(track.first(start.arc()), null, 0, 0, 0));
        } else if (start.kind() != FlagSite.Kind.EXIT) {
            extend(track.berth(start), null, 0, 0, open);
        }
        for (int serial = 1; !open.isEmpty(); serial++) {
            Label label = open.remove();
            if (visits[label.piece]++ >= 3 * alternatives || comesBack(label, start)) {
                continue;
            }
            FlagSite flag = track.flagAtEnd(label.piece);
            double served = flag == null ? label.served : arrive(start, flag, label, found);
            if (served < longestTrain) {
                extend(label.piece, label, served, serial, open);
            }
        }
        return found.stream().map(Found::way).toList();
    }

    private void extend(int piece, @Nullable Label label, double served, int serial, PriorityQueue<Label> open) {
        double cost = label == null ? 0 : label.cost;
        if (!track.isLast(piece)) {
            open.add(new Label(track.following(piece), label, cost + cost(track.following(piece)), served, serial));
            return;
        }
        int arc = track.get(piece).arc();
        for (TrackGraph.Step step : graph.next(arc)) {
            int next = track.first(step.arc());
            double turning = graph.straightOn(arc) == step.arc() ? 0 : DIVERGING_COST;
            if (graph.allows(arc, step)) {
                open.add(new Label(next, label, cost + turning + cost(next), served, serial));
            }
        }
    }

    private double cost(int index) {
        TrackPieces.Piece piece = track.get(index);
        Track on = graph.track(piece.arc());
        boolean wrongWay = on.usual() == (piece.arc() % 2 == 0 ? -1 : 1);
        return piece.length() * 3.6 / Math.min(60, on.stretches().get(0).speed()) * (wrongWay ? WRONG_WAY_FACTOR : 1);
    }

    /** Whether the way returns to a segment that it has left, as it may on a loop. */
    private boolean comesBack(Label label, FlagSite start) {
        int segment = track.get(label.piece).segment();
        boolean left = false;
        for (Label earlier = label.before; earlier != null; earlier = earlier.before) {
            boolean same = track.get(earlier.piece).segment() == segment;
            if (same && left) {
                return true;
            }
            left |= !same;
        }
        return left
                && start.kind() != FlagSite.Kind.ENTRY
                && track.get(track.berth(start)).segment() == segment;
    }

    /** Records the ways that end at the flag, and returns the length of the longest train that need not go further. */
    private double arrive(FlagSite start, FlagSite flag, Label label, List<Found> found) {
        List<Integer> pieces = label.pieces();
        if (!flag.isAtPlatform()) {
            if (flag.room() > label.served) {
                double most = flag.room() >= longestTrain ? Double.POSITIVE_INFINITY : flag.room();
                offer(new Way(start, flag, pieces, most, null), label.cost, found);
            }
            return Math.max(label.served, flag.room());
        }
        Set<Integer> passed =
                pieces.stream().map(piece -> track.get(piece).segment()).collect(Collectors.toSet());
        PlatformSite origin = start.kind() == FlagSite.Kind.SECTION_END
                ? sites.endingAt(start).get(0)
                : null;
        if (origin != null) {
            passed.addAll(track.segments(origin));
        }
        List<PlatformSite> platforms = sites.endingAt(flag);
        if (!platforms.stream().allMatch(platform -> passed.containsAll(track.segments(platform)))) {
            return label.served;
        }
        for (PlatformSite platform : platforms) {
            boolean whole = sites.platforms.contains(platform);
            if (origin == null && (whole || platform.length() > label.served)) {
                offer(
                        new Way(start, flag, pieces, whole ? Double.POSITIVE_INFINITY : platform.length(), platform),
                        label.cost,
                        found);
            } else if (origin != null && (!whole || platforms.size() == 1)) {
                offer(new Way(start, flag, pieces, origin.length(), platform), label.cost, found);
            }
        }
        return flag.kind() == FlagSite.Kind.SECTION_END ? label.served : Double.POSITIVE_INFINITY;
    }

    /** An alternative is of use if it leaves at least two switches of each better way free for other trains. */
    private void offer(Way way, double cost, List<Found> found) {
        Set<Integer> switches = way.pieces().stream()
                .map(piece -> track.get(piece).segment())
                .filter(track::isSwitch)
                .collect(Collectors.toSet());
        List<Found> better = found.stream()
                .filter(known ->
                        known.way.to().equals(way.to()) && Objects.equals(known.way.platform(), way.platform()))
                .toList();
        if (better.size() < alternatives
                && better.stream()
                        .allMatch(known -> cost <= known.cost + MOST_DETOUR
                                && known.switches.stream()
                                                .filter(points -> !switches.contains(points))
                                                .count()
                                        >= 2)) {
            found.add(new Found(way, cost, switches));
        }
    }
}
