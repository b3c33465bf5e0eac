package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a line enters or leaves the station.
 *
 * @param index its place in {@link Station#portals()}
 * @param stops the names of the stops that lie beyond it, nearest first
 * @param bearing the way in which its line leads away, in degrees clockwise from north
 * @param usual false if trains pass it against the usual direction of its track
 */
public record Portal(
        int index, String id, boolean entry, Flag flag, List<String> stops, @Nullable Integer bearing, boolean usual) {
    public Portal(int index, String id, boolean entry, Flag flag) {
        this(index, id, entry, flag, List.of(), null, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Portal portal && index == portal.index && id.equals(portal.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
