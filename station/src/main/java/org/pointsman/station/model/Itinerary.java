package org.pointsman.station.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A path from one flag to the next, reserved as a whole.
 *
 * @param index its place in {@link Station#itineraries()}
 * @param segments in running order, each once
 */
public record Itinerary(
        int index,
        String id,
        Flag from,
        Flag to,
        List<Segment> segments,
        Timing timing,
        Map<String, Timing> categories) {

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
