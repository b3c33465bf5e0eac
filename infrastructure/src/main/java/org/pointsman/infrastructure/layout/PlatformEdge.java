package org.pointsman.infrastructure.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A platform along one track, or along several in a row.
 *
 * @param from where it begins, counted from the start of its one track, or from the free end of the first of several
 * @param divideAt where it is divided into two sections, counted as {@code from} is, or null
 */
public record PlatformEdge(
        String id, List<String> tracks, double from, double to, @Nullable Double divideAt, List<String> guessed) {}
