package org.pointsman.infrastructure.schematic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;

/** Decides which itineraries run to the right in a drawing, so that all agree about the track that they share. */
final class Directions {
    private final int[] group;
    private final boolean[] flipped;

    /** A direction that a landmark gives to the first itinerary that passes it. */
    private record Witness(int itinerary, boolean forward) {}

    Directions(Station station) {
        List<Itinerary> ways = station.itineraries();
        group = IntStream.range(0, ways.size()).toArray();
        flipped = new boolean[ways.size()];
        // The surest evidence comes first: later evidence only joins groups that are still apart.
        Map<Object, Witness> landmarks = new HashMap<>();
        for (Itinerary way : ways) {
            for (int k = 1; k < way.segments().size(); k++) {
                int left = way.segments().get(k - 1).index();
                int entered = way.segments().get(k).index();
                pass(landmarks, List.of(Math.min(left, entered), Math.max(left, entered)), way, left < entered);
            }
        }
        for (Platform platform : station.platforms()) {
            for (Itinerary way : ways) {
                for (Flag flag : List.of(way.from(), way.to())) {
                    if (platform.flags().contains(flag)) {
                        pass(landmarks, platform, way, platform.flags().indexOf(flag) > 0);
                    }
                }
            }
        }
        for (Itinerary way : ways) {
            pass(landmarks, way.from(), way, true);
            pass(landmarks, way.to(), way, true);
        }
    }

    boolean isRightward(Itinerary itinerary) {
        return !flipped[itinerary.index()];
    }

    private void pass(Map<Object, Witness> landmarks, Object landmark, Itinerary way, boolean forward) {
        Witness first = landmarks.putIfAbsent(landmark, new Witness(way.index(), forward));
        if (first == null || group[first.itinerary] == group[way.index()]) {
            return;
        }
        boolean flip = (flipped[first.itinerary] != flipped[way.index()]) == (first.forward == forward);
        int kept = Math.min(group[first.itinerary], group[way.index()]);
        int joining = Math.max(group[first.itinerary], group[way.index()]);
        for (int other = 0; other < group.length; other++) {
            if (group[other] == joining) {
                group[other] = kept;
                flipped[other] ^= flip;
            }
        }
    }
}
