package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A platform track with the signals at its ends.
 *
 * @param index its place in {@link Station#platforms()}
 */
public record Platform(int index, String id, List<Segment> segments, List<Flag> flags) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Platform platform && index == platform.index && id.equals(platform.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
