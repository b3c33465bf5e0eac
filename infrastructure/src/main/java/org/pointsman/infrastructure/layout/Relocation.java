package org.pointsman.infrastructure.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Station.Location;

/** Finds, by geometry, where a place of an earlier layout lies in a new one whose tracks may be cut differently. */
final class Relocation {
    /** The fields that say where a signal, a detector or a platform is. */
    static final Set<String> PLACE = Set.of("track", "tracks", "at", "direction", "from", "to", "divideAt");

    /** Less than the distance between two parallel tracks. */
    private static final double TOLERANCE = 2.5;

    private final Layout earlier;
    private final TrackGraph before;
    private final TrackGraph after;
    private final Vertex shift;

    Relocation(Layout earlier, Layout fresh) {
        this.earlier = earlier;
        before = new TrackGraph(earlier);
        after = new TrackGraph(fresh);
        Location old = earlier.location();
        Location now = fresh.location();
        shift = old == null || now == null ? new Vertex(0, 0) : Vertex.of(now, old.lat(), old.lon(), 0);
    }

    boolean isSameStation() {
        return shift.distance(new Vertex(0, 0)) < 1_000;
    }

    boolean isKept(String track) {
        return isKept(before.track(before.forward(track)));
    }

    /** Portals are numbered in turn, so a newer map may name one differently. Null if its line has none now. */
    @Nullable
    String portal(String id) {
        String node = earlier.portals().stream()
                .filter(portal -> portal.id().equals(id))
                .findFirst()
                .orElseThrow()
                .node();
        Track track = before.track(before.leaving(node).get(0));
        if (track.points().isEmpty()) {
            return id;
        }
        Set<String> heirs = heirs(track.id()).keySet();
        Vertex place = requireNonNull(shifted(before.leaving(node).get(0), 0));
        return after.layout().portals().stream()
                .filter(portal -> heirs.contains(
                        after.track(after.leaving(portal.node()).get(0)).id()))
                .min(Comparator.comparingDouble(portal -> {
                    int arc = after.leaving(portal.node()).get(0);
                    return after.track(arc).pointAt(after.along(arc, 0)).distance(place);
                }))
                .map(LineEnd::id)
                .orElse(null);
    }

    /** The fields of an element of the earlier layout as they are in the new one, or null if its track is gone. */
    @Nullable
    Map<String, Object> move(String list, String id, Map<String, Object> fields) {
        Map<String, Object> moved = new LinkedHashMap<>(fields);
        if (list.equals("signals") || list.equals("detectors")) {
            int arc = before.forward(String.valueOf(fields.get("track")))
                    + ("backward".equals(fields.get("direction")) ? 1 : 0);
            double at = (Double) requireNonNull(fields.get("at"));
            if (!isKept(before.track(arc))) {
                PlatformTrack.Place place = find(arc, before.along(arc, at));
                if (place == null) {
                    return null;
                }
                moved.put("track", after.track(place.arc()).id());
                moved.put("at", after.along(place.arc(), place.position()));
                moved.replace("direction", place.arc() % 2 == 0 ? "forward" : "backward");
            }
        } else if (list.equals("platforms")) {
            PlatformEdge platform = earlier.platforms().stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            if (!platform.tracks().stream().allMatch(track -> isKept(before.track(before.forward(track))))) {
                PlatformEdge placed = move(platform);
                if (placed == null) {
                    return null;
                }
                moved.keySet().removeAll(PLACE);
                LayoutTree.platform(placed, moved);
            }
        } else if (list.equals("switches")) {
            return moveSwitch(id, moved);
        }
        return moved;
    }

    private @Nullable Map<String, Object> moveSwitch(String id, Map<String, Object> moved) {
        Switch points = earlier.switches().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        List<Switch.Turn> turns = new ArrayList<>();
        for (Switch.Turn turn : points.turns()) {
            String one = leg(id, turn.one());
            String other = leg(id, turn.other());
            if (one == null || other == null) {
                return null;
            }
            turns.add(new Switch.Turn(one, other, turn.speed()));
        }
        LayoutTree.points(new Switch(id, turns, points.clearance(), points.oneWay(), points.guessed()), moved);
        return moved;
    }

    /** The new name of the track that leaves a node where this one did. */
    private @Nullable String leg(String node, String track) {
        int arc = before.arcFrom(node, track);
        if (isKept(before.track(arc))) {
            return track;
        }
        Vertex point = shifted(arc, Math.min(20, before.length(arc) / 2));
        return after.leaving(node).stream()
                .map(after::track)
                .filter(leg -> point != null && distance(leg, point) < TOLERANCE)
                .min(Comparator.comparingDouble(leg -> distance(leg, requireNonNull(point))))
                .map(Track::id)
                .orElse(null);
    }

    private @Nullable PlatformEdge move(PlatformEdge platform) {
        PlatformTrack old = PlatformTrack.of(before, platform);
        List<Integer> arcs = new ArrayList<>();
        double from = 0;
        for (double at = old.from(); at < old.to() + 5; at += 5) {
            PlatformTrack.Place was = old.place(Math.min(at, old.to()));
            PlatformTrack.Place place = find(was.arc(), was.position());
            if (place == null) {
                return null;
            }
            from = arcs.isEmpty() ? place.position() : from;
            if (!arcs.contains(place.arc())) {
                arcs.add(place.arc());
            }
        }
        if (arcs.isEmpty()) {
            return null;
        }
        PlatformTrack line = new PlatformTrack(after, arcs, from, from + old.to() - old.from());
        boolean turned = arcs.size() == 1 && arcs.get(0) % 2 == 1;
        PlatformTrack now = turned ? line.reversed() : line;
        Double divide = platform.divideAt();
        Double moved = divide == null
                ? null
                : Double.valueOf(turned ? now.to() - (divide - old.from()) : now.from() + divide - old.from());
        return new PlatformEdge(
                platform.id(),
                arcs.stream().map(arc -> after.track(arc).id()).toList(),
                Math.max(0, now.from()),
                Math.min(now.to(), now.length()),
                moved,
                platform.guessed());
    }

    /** Whether positions on the track mean in the new layout what they meant before: it is the same, or the user's own. */
    private boolean isKept(Track track) {
        return !earlier.imported().containsKey("tracks " + track.id())
                || after.layout().tracks().stream()
                        .anyMatch(now -> now.id().equals(track.id())
                                && (track.points().isEmpty()
                                        || now.points().isEmpty()
                                        || now.points()
                                                        .get(0)
                                                        .distance(
                                                                requireNonNull(shifted(before.forward(track.id()), 0)))
                                                < TOLERANCE));
    }

    /** The new tracks that run where an earlier one did, each with whether it points the same way. */
    Map<String, Boolean> heirs(String track) {
        Map<String, Boolean> heirs = new LinkedHashMap<>();
        int arc = before.forward(track);
        int samples = (int) Math.ceil(before.length(arc) / 20);
        for (int k = 0; k < samples; k++) {
            PlatformTrack.Place place = find(arc, (k + 0.5) * before.length(arc) / samples);
            if (place != null) {
                heirs.put(after.track(place.arc()).id(), place.arc() % 2 == 0);
            }
        }
        return heirs;
    }

    /** A track's fields as they are for the opposite direction. */
    static Map<String, Object> reversed(Map<String, Object> fields) {
        Map<String, Object> other = new LinkedHashMap<>(fields);
        if (fields.containsKey("backwardSpeed")) {
            other.put("speed", requireNonNull(fields.get("backwardSpeed")));
            other.put("backwardSpeed", requireNonNull(fields.get("speed")));
        }
        other.computeIfPresent("gradient", (name, gradient) -> -(Double) gradient);
        other.computeIfPresent("usual", (name, usual) -> usual.equals("forward") ? "backward" : "forward");
        return other;
    }

    static Set<String> reversed(Set<String> changed) {
        Set<String> speeds = Set.of("speed", "backwardSpeed");
        return Collections.disjoint(changed, speeds)
                ? changed
                : Stream.concat(changed.stream(), speeds.stream()).collect(Collectors.toSet());
    }

    private PlatformTrack.@Nullable Place find(int arc, double position) {
        Vertex point = shifted(arc, position);
        Vertex behind = shifted(arc, Math.max(0, position - 2));
        Vertex ahead = shifted(arc, Math.min(before.length(arc), position + 2));
        if (point == null || behind == null || ahead == null) {
            return null;
        }
        Track track = after.layout().tracks().stream()
                .filter(each -> distance(each, point) < TOLERANCE)
                .min(Comparator.comparingDouble(each -> distance(each, point)))
                .orElse(null);
        if (track == null) {
            return null;
        }
        int found = after.forward(track.id()) + (track.positionOf(ahead) >= track.positionOf(behind) ? 0 : 1);
        return new PlatformTrack.Place(
                found, after.along(found, Math.min(track.length(), Math.round(10 * track.positionOf(point)) / 10.0)));
    }

    private static double distance(Track track, Vertex point) {
        return track.points().isEmpty()
                ? Double.POSITIVE_INFINITY
                : track.pointAt(track.positionOf(point)).distance(point);
    }

    private @Nullable Vertex shifted(int arc, double position) {
        Track track = before.track(arc);
        if (track.points().isEmpty()) {
            return null;
        }
        Vertex point = track.pointAt(before.along(arc, position));
        return new Vertex(point.x() + shift.x(), point.y() + shift.y());
    }
}
