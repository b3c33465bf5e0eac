package org.pointsman.station.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A path from one flag to the next, reserved as a whole.
 *
 * @param index its place in {@link Station#itineraries()}
 * @param segments in running order, each once
 * @param maxLength of a train that may take it, in metres: a longer one would not stand in the clear at its end
 * @param path the ids of the map's nodes along it; empty if it did not come from a map
 */
public record Itinerary(
        int index,
        String id,
        Flag from,
        Flag to,
        List<Segment> segments,
        Timing timing,
        Map<String, Timing> categories,
        @Nullable Double maxLength,
        List<Long> path) {
    public Itinerary(
            int index,
            String id,
            Flag from,
            Flag to,
            List<Segment> segments,
            Timing timing,
            Map<String, Timing> categories) {
        this(index, id, from, to, segments, timing, categories, null, List.of());
    }

    public Timing timing(@Nullable String category) {
        return category == null ? timing : categories.getOrDefault(category, timing);
    }

    /** The segments that a train of this category stands on when it has run the itinerary. */
    public List<Segment> standing(@Nullable String category) {
        return segments.subList(timing(category).releases().size(), segments.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Itinerary itinerary && index == itinerary.index && id.equals(itinerary.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
