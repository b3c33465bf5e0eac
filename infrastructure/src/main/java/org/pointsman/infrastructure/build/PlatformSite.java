package org.pointsman.infrastructure.build;

import java.util.List;
import java.util.stream.Stream;
import org.pointsman.infrastructure.layout.PlatformTrack;

/**
 * A platform or a section with the flags at its ends.
 *
 * @param line the track from one flag to the other
 * @param ahead the flag at the end of that line
 * @param length of the platform's edge between them
 * @param sections none, or two in the direction of the line
 */
record PlatformSite(
        String id, PlatformTrack line, FlagSite behind, FlagSite ahead, double length, List<PlatformSite> sections) {
    Stream<PlatformSite> withSections() {
        return Stream.concat(Stream.of(this), sections.stream());
    }

    boolean has(FlagSite flag) {
        return flag.equals(behind) || flag.equals(ahead);
    }

    FlagSite opposite(FlagSite flag) {
        return flag.equals(ahead) ? behind : ahead;
    }

    /** From flag to flag. */
    double span() {
        return line.to() - line.from();
    }
}
