package org.pointsman.feeds.gtfs;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;

/** Collects what an import had to guess or could not follow, so that each kind draws one warning with a count. */
final class ImportNotes {
    private static final int EXAMPLES = 5;

    enum Kind {
        GUESSED(
                "the feed names no stock for these departures, so their turnrounds are guessed within a route or class",
                "They are marked \"guessed\", and come from the yard if their stock fails."),
        SHUNT(
                "these trains leave from another platform than their stock arrives at, and a plan has no shunting move",
                "One of the two will change its platform. To model the shunt, replace formedBy with fromYard."),
        NO_WAY_TO_TURN(
                "the station has no way from their stock's entry to their exit, so these trains come from the yard",
                "Check the portals."),
        COUPLED(
                "trips that run to or from the next stop at the same times are taken as coupled, in these trains",
                "If they run side by side, edit the timetable."),
        UNKNOWN_PLATFORM(
                "the station has no platform for these codes, so their trains have no planned platform",
                "Give the station's platforms the feed's codes as their ids."),
        PORTAL_BY_DIRECTION(
                "the portals for these stops are chosen by the direction in which they lie",
                "Where a line curves, name its portals with --portals."),
        LENGTH(
                "a feed gives no lengths, so these trains are as long as their class and platform allow",
                "Correct \"length\" and \"category\" where you know better."),
        ESTIMATED("the feed gives no exact time here for these trains, so theirs are estimates", ""),
        MIXED_MODES("the stop serves several modes, which may not share the station's tracks", "Choose with --modes.");

        private final String cause;
        private final String remedy;

        Kind(String cause, String remedy) {
            this.cause = cause;
            this.remedy = remedy;
        }
    }

    private final Map<Kind, Set<String>> subjects = new EnumMap<>(Kind.class);

    void add(Kind kind, String subject) {
        subjects.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(subject);
    }

    void report(Warnings warnings) {
        subjects.forEach((kind, all) -> warnings.warn(Diagnostic.of(
                "",
                kind.cause + ": " + all.stream().limit(EXAMPLES).collect(Collectors.joining(", "))
                        + (all.size() > EXAMPLES ? " and " + (all.size() - EXAMPLES) + " more" : ""),
                kind.remedy)));
    }
}
