package org.pointsman.station.model;

import java.util.List;

/**
 * The track of a station.
 *
 * @param overlapTime how long a train that moves on keeps the segments it stood on
 */
public record Station(
        String name,
        int overlapTime,
        List<Segment> segments,
        List<Flag> flags,
        List<Portal> portals,
        List<Platform> platforms,
        List<Itinerary> itineraries) {
    public Station {
        Capacity.checkStation(segments, flags, portals, platforms, itineraries);
    }
}
