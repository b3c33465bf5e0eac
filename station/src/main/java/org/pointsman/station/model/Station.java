package org.pointsman.station.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The track of a station.
 *
 * @param overlapTime how long a train that moves on keeps the segments it stood on
 * @param attribution the credit that its source asks for, which pages show
 * @param location of its centre
 */
public record Station(
        String name,
        int overlapTime,
        List<Segment> segments,
        List<Flag> flags,
        List<Portal> portals,
        List<Platform> platforms,
        List<Itinerary> itineraries,
        @Nullable String attribution,
        @Nullable Location location) {
    /** A point on the earth, in degrees. */
    public record Location(double lat, double lon) {}

    public Station {
        Capacity.checkStation(segments, flags, portals, platforms, itineraries);
    }

    public Station(
            String name,
            int overlapTime,
            List<Segment> segments,
            List<Flag> flags,
            List<Portal> portals,
            List<Platform> platforms,
            List<Itinerary> itineraries) {
        this(name, overlapTime, segments, flags, portals, platforms, itineraries, null, null);
    }

    /** The platforms that a train of this length fits, of those named and their sections; of all if none is named. */
    public List<Platform> platformsFor(List<Platform> named, @Nullable Double length) {
        List<Platform> found = new ArrayList<>(named.isEmpty() ? platforms : named);
        for (Platform platform : named.isEmpty() ? List.<Platform>of() : platforms) {
            if (platform.partOf() != null && named.contains(platform.whole()) && !named.contains(platform)) {
                found.add(platform);
            }
        }
        found.removeIf(platform -> !platform.fits(length));
        return found.equals(platforms) ? platforms : found;
    }

    /** The train categories for which some itinerary has timings of their own, in alphabetical order. */
    public Set<String> categories() {
        Set<String> categories = new TreeSet<>();
        for (Itinerary itinerary : itineraries) {
            categories.addAll(itinerary.categories().keySet());
        }
        return categories;
    }

    /** Whether a platform is a section or has sections. A train must then stand on all of its segments. */
    public boolean isDivided(Platform platform) {
        for (Platform other : platforms) {
            if (platform.whole().equals(other.partOf())) {
                return true;
            }
        }
        return false;
    }
}
