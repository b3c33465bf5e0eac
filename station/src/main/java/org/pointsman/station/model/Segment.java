package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track circuit: the unit that one train holds at a time.
 *
 * @param index its place in {@link Station#segments()}
 * @param lines polylines to draw, possibly none
 */
public record Segment(int index, String id, List<List<Point>> lines) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Segment segment && index == segment.index && id.equals(segment.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
