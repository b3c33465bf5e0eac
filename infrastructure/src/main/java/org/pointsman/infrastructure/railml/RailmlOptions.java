package org.pointsman.infrastructure.railml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;

/**
 * Which part of a railML file to take, and what such a file often lacks.
 *
 * @param station the name or id of the one station to take, or null for the whole file
 * @param platforms each as NUMBER=TRACK or NUMBER=TRACK:FROM-TO, with the file's id or name of the track
 * @param speed in km/h, for the track that has none
 */
public record RailmlOptions(@Nullable String station, List<String> platforms, int speed) {
    public static final RailmlOptions DEFAULT = new RailmlOptions(null, List.of(), 60);

    public RailmlOptions {
        if (speed < 1 || speed > 500) {
            throw new InputException("", "a speed of " + speed + " km/h is out of range", "Give 1 to 500.");
        }
    }
}
