package org.pointsman.station.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;

/** The least running time from a portal to the platforms, for trains that give only their arrival. */
public final class QuickestRuns {
    private static final long UNREACHED = Long.MAX_VALUE;

    private final Station station;
    private final Map<String, long[]> timesToFlags = new HashMap<>();

    public QuickestRuns(Station station) {
        this.station = station;
    }

    public OptionalLong to(List<Platform> platforms, Portal entry, @Nullable String category) {
        String key = entry.index() + (category == null ? "" : " " + category);
        long[] times = timesToFlags.computeIfAbsent(key, unused -> search(entry.flag(), category));
        long best = UNREACHED;
        for (Platform platform : platforms) {
            for (Flag flag : platform.flags()) {
                best = Math.min(best, times[flag.index()]);
            }
        }
        return best == UNREACHED ? OptionalLong.empty() : OptionalLong.of(best);
    }

    /** Bellman-Ford: routes are a few itineraries long, so a few rounds settle it. A flag takes at least one move. */
    private long[] search(Flag start, @Nullable String category) {
        long[] times = new long[station.flags().size()];
        Arrays.fill(times, UNREACHED);
        for (boolean improved = true; improved; ) {
            improved = false;
            for (Itinerary itinerary : station.itineraries()) {
                long before = itinerary.from().equals(start)
                        ? 0
                        : times[itinerary.from().index()];
                int runTime = itinerary.timing(category).runTime();
                if (before < times[itinerary.to().index()] - runTime) {
                    times[itinerary.to().index()] = before + runTime;
                    improved = true;
                }
            }
        }
        return times;
    }
}
