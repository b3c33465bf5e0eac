package org.pointsman.station.model;

import org.jspecify.annotations.Nullable;

/**
 * A signal, where a train may wait.
 *
 * @param index its place in {@link Station#flags()}
 */
public record Flag(int index, String id, @Nullable Point at) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flag flag && index == flag.index && id.equals(flag.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
