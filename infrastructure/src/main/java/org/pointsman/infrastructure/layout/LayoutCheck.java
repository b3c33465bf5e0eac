package org.pointsman.infrastructure.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;

/** Checks how the elements of a layout fit together, once each of them has been read. */
final class LayoutCheck {
    /** Less than this between its two stopping places, and a platform cannot hold even one coach. */
    static final double SHORTEST_PLATFORM = 20;

    private LayoutCheck() {}

    static void check(Layout layout, JsonValue root, InputErrors errors) {
        TrackGraph graph = new TrackGraph(layout);
        Set<String> ends = new HashSet<>();
        layout.bufferStops().forEach(stop -> ends.add(stop.node()));
        for (int k = 0; k < layout.portals().size(); k++) {
            if (!ends.add(layout.portals().get(k).node())) {
                throw root.get("portals")
                        .items()
                        .get(k)
                        .error(
                                "this portal's node is a buffer stop or another portal already",
                                "Remove one of the two. One portal serves both directions.");
            }
        }
        Set<String> seen = new HashSet<>();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            String node = graph.end(arc);
            JsonValue at = root.get("tracks").items().get(arc / 2).get(arc % 2 == 0 ? "to" : "from");
            int legs = graph.leaving(node).size();
            if (legs > 2 && graph.switchAtEnd(arc) == null && seen.add(node)) {
                errors.attempt(() -> {
                    throw at.error(
                            legs + " tracks meet at node \"" + node + "\", but it is no switch",
                            "Add {\"id\": \"" + node
                                    + "\", \"turns\": [[\"a\", \"b\"], [\"a\", \"c\"]]} to \"switches\".");
                });
            } else if (legs == 1 && !ends.contains(node)) {
                errors.warnOnce(
                        at,
                        "the track ends at node \"" + node + "\", which is taken for a buffer stop",
                        "Name the node under \"portals\" or \"bufferStops\".");
            }
        }
        List<PlatformEdge> earlier = new ArrayList<>();
        for (PlatformEdge platform : layout.platforms()) {
            JsonValue json = root.get("platforms").items().get(earlier.size());
            errors.attempt(() -> checkPlatform(graph, platform, json));
            earlier.add(platform);
        }
        errors.throwIfAny();
    }

    private static void checkPlatform(TrackGraph graph, PlatformEdge platform, JsonValue json) {
        if (PlatformTrack.chain(graph, platform.tracks()) == null) {
            throw json.error(
                    "no train can run over the tracks of platform \"" + platform.id() + "\" in this order",
                    "List tracks that follow one another.");
        }
        if (!isLongEnough(PlatformTrack.of(graph, platform))) {
            throw json.error(
                    "platform \"" + platform.id() + "\" has less than " + (int) SHORTEST_PLATFORM
                            + " m clear of switches",
                    "Move \"from\" and \"to\", or list the next track under \"tracks\" too.");
        }
    }

    static boolean isLongEnough(PlatformTrack track) {
        return Math.min(track.to(), track.stop())
                        - Math.max(
                                track.from(), track.length() - track.reversed().stop())
                >= SHORTEST_PLATFORM;
    }
}
