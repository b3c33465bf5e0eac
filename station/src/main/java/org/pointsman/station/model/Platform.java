package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A platform track with the signals at its ends, or a section of one.
 *
 * @param index its place in {@link Station#platforms()}
 * @param length in metres; null if it takes any train
 * @param partOf the platform of which it is a section
 */
public record Platform(
        int index,
        String id,
        List<Segment> segments,
        List<Flag> flags,
        @Nullable Double length,
        @Nullable Platform partOf) {
    public Platform(int index, String id, List<Segment> segments, List<Flag> flags) {
        this(index, id, segments, flags, null, null);
    }

    /** The platform that passengers see: this one, or that of which it is a section. */
    public Platform whole() {
        return partOf == null ? this : partOf;
    }

    /** A train of unknown length fits every whole platform and no section. */
    public boolean fits(@Nullable Double trainLength) {
        return trainLength == null ? partOf == null : length == null || trainLength <= length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Platform platform && index == platform.index && id.equals(platform.id);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
