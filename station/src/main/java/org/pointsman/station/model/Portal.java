package org.pointsman.station.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a line enters or leaves the station.
 *
 * @param index its place in {@link Station#portals()}
 */
public record Portal(int index, String id, boolean entry, Flag flag) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Portal portal && index == portal.index && id.equals(portal.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
