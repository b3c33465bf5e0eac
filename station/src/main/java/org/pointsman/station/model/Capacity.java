package org.pointsman.station.model;

import java.util.List;
import org.pointsman.common.input.InputException;

/** The largest station and timetable, whichever form they come in. See docs/reference/limits.md. */
final class Capacity {
    private static final int MAX_TRAINS = 200_000;
    private static final int MAX_ELEMENTS = 10_000;
    private static final int MAX_PLATFORMS_OR_PORTALS = 1000;
    private static final int MAX_CATEGORY_TIMINGS = 100_000;

    private Capacity() {}

    static void checkStation(
            List<Segment> segments,
            List<Flag> flags,
            List<Portal> portals,
            List<Platform> platforms,
            List<Itinerary> itineraries) {
        checkTrack(segments.size(), "segments", MAX_ELEMENTS);
        checkTrack(flags.size(), "flags", MAX_ELEMENTS);
        checkTrack(itineraries.size(), "itineraries", MAX_ELEMENTS);
        checkTrack(portals.size(), "portals", MAX_PLATFORMS_OR_PORTALS);
        checkTrack(platforms.size(), "platforms", MAX_PLATFORMS_OR_PORTALS);
        int timings = 0;
        for (Itinerary itinerary : itineraries) {
            timings += itinerary.categories().size();
        }
        checkTrack(timings, "timings for categories", MAX_CATEGORY_TIMINGS);
    }

    static void checkTimetable(List<Train> trains, List<Connection> connections) {
        check("timetable", connections.size(), "connections", MAX_TRAINS, "Keep those for which trains wait.");
        check("timetable", trains.size(), "trains", MAX_TRAINS, "Split it, such as at a night without traffic.");
    }

    private static void checkTrack(int count, String things, int limit) {
        check("station", count, things, limit, "Model a smaller area, or leave out what no train uses.");
    }

    private static void check(String whole, int count, String things, int limit, String remedy) {
        if (count > limit) {
            throw new InputException(
                    "", "the " + whole + " has " + count + " " + things + ", and the limit is " + limit, remedy);
        }
    }
}
