package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;

/**
 * A stop, platform or station of a feed.
 *
 * @param parent the id of its station; its own if it has none
 * @param platformCode may be empty
 * @param latitude in degrees, or NaN if the feed gives none; likewise the longitude
 */
public record FeedStop(String id, String name, String parent, String platformCode, double latitude, double longitude) {
    /** A shorter id, such as 3, is more likely to equal a platform's by chance than by intent. */
    private static final int LEAST_TELLING_ID = 4;

    /** A stop that is known by its id alone. */
    static FeedStop named(String id) {
        return new FeedStop(id, "", id, "", Double.NaN, Double.NaN);
    }

    /** The station's platform with this stop's code. Without a code, one that has been named after the stop's id. */
    public @Nullable Platform platform(Station station) {
        String wanted = platformCode.isEmpty() && id.length() >= LEAST_TELLING_ID ? id : platformCode;
        return station.platforms().stream()
                .filter(platform -> platform.id().equals(wanted))
                .findFirst()
                .orElse(null);
    }
}
