package org.pointsman.feeds.portals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.infrastructure.layout.Compass;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Station.Location;

/** Finds a station's portals towards a stop or a direction, and chooses among them by the way to a platform. */
public final class PortalChooser {
    /** A compass point or a place stands for the portals within this many degrees of it. */
    private static final double SECTOR = 45;

    /** Each switch on a way counts for this many seconds, so a way across the throat loses to a straight one. */
    private static final int SWITCH_COST = 5;

    /** Using a portal against its usual direction counts for this many seconds. */
    private static final int UNUSUAL_COST = 600;

    private static final List<String> COMPASS_WORDS =
            List.of("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest");

    private final Station station;

    /** For each itinerary, how many of its segments have more than two neighbours. */
    private final int[] switches;

    private final Map<Search, int[]> searches = new HashMap<>();
    private final Map<String, List<Portal>> byPlace = new HashMap<>();

    private record Search(Portal portal, @Nullable Double length, @Nullable String category, int switchCost) {}

    public PortalChooser(Station station) {
        this.station = station;
        Map<Segment, Set<Segment>> neighbours = new HashMap<>();
        for (Itinerary way : station.itineraries()) {
            for (int k = 1; k < way.segments().size(); k++) {
                neighbours
                        .computeIfAbsent(way.segments().get(k), unused -> new HashSet<>())
                        .add(way.segments().get(k - 1));
                neighbours
                        .computeIfAbsent(way.segments().get(k - 1), unused -> new HashSet<>())
                        .add(way.segments().get(k));
            }
        }
        switches = station.itineraries().stream()
                .mapToInt(way -> (int) way.segments().stream()
                        .filter(segment ->
                                neighbours.getOrDefault(segment, Set.of()).size() > 2)
                        .count())
                .toArray();
    }

    public List<Portal> all(boolean entry) {
        return station.portals().stream()
                .filter(portal -> portal.entry() == entry)
                .toList();
    }

    /** The portals that a stop lies beyond, however its name is spelt; none if the station does not know the stop. */
    public List<Portal> beyond(String stop, boolean entry) {
        return byPlace.computeIfAbsent(entry + stop, unused -> {
            List<Portal> exact = listing(stop, entry, Names::key);
            return exact.isEmpty() ? listing(stop, entry, Names::looseKey) : exact;
        });
    }

    private List<Portal> listing(String stop, boolean entry, UnaryOperator<String> key) {
        String wanted = key.apply(stop);
        return all(entry).stream()
                .filter(portal -> portal.stops().stream()
                        .anyMatch(known -> key.apply(known).equals(wanted)))
                .toList();
    }

    /**
     * The portals that a word of the user stands for: a portal, a stop that the station knows, or a compass point. The
     * portals "West-in" and "West-out" are both meant by either name, and by "West".
     */
    public List<Portal> towards(String place, boolean entry) {
        List<Portal> named =
                all(entry).stream().filter(portal -> portal.id().equals(place)).toList();
        if (named.isEmpty()) {
            named = all(entry).stream()
                    .filter(portal -> stem(portal.id()).equalsIgnoreCase(stem(place)))
                    .toList();
        }
        if (!named.isEmpty() || !beyond(place, entry).isEmpty()) {
            return named.isEmpty() ? beyond(place, entry) : named;
        }
        int point = Math.max(
                Compass.POINTS.indexOf(place.toUpperCase(Locale.ROOT)),
                COMPASS_WORDS.indexOf(place.toLowerCase(Locale.ROOT).replaceAll("[ -]", "")));
        return point < 0 ? List.of() : around(45 * point, 2 * SECTOR, entry);
    }

    /** The portals within 45° of a place, or else those nearest to its direction; none if the station has no location. */
    public List<Portal> towards(double lat, double lon, boolean entry) {
        Location centre = station.location();
        if (centre == null) {
            return List.of();
        }
        return around(Vertex.of(centre, lat, lon, 0).bearing(), 180, entry);
    }

    /** A line often curves beyond its portal, so if none lies in the sector, the nearest ones up to a limit count. */
    private List<Portal> around(int bearing, double limit, boolean entry) {
        double nearest = all(entry).stream()
                .mapToDouble(portal -> angle(portal, bearing))
                .min()
                .orElse(0);
        double degrees = nearest <= SECTOR ? SECTOR : Math.min(limit, nearest + 15);
        return all(entry).stream()
                .filter(portal -> angle(portal, bearing) <= degrees)
                .toList();
    }

    private static double angle(Portal portal, int bearing) {
        Integer own = portal.bearing();
        return own == null ? Double.POSITIVE_INFINITY : Compass.between(own, bearing);
    }

    private static String stem(String id) {
        return id.replaceFirst("(?i)([-_ ](in|out)|[+-])$", "");
    }

    /** The portal with the best usual way to or from the platform, or any platform if it is null; null if none has a way. */
    public @Nullable Portal best(List<Portal> portals, @Nullable Platform platform, @Nullable Double length) {
        return portals.stream()
                .filter(portal -> cost(portal, platform, length) < Times.NEVER)
                .min(Comparator.comparingInt(portal -> cost(portal, platform, length)))
                .orElse(null);
    }

    /** How good a portal's best way is, in seconds, or {@link Times#NEVER}. */
    public int cost(Portal portal, @Nullable Platform platform, @Nullable Double length) {
        int way = least(new Search(portal, length, null, SWITCH_COST), platform);
        return way == Times.NEVER || portal.usual() ? way : way + UNUSUAL_COST;
    }

    /** The seconds of the quickest run from a portal to the platform, or else to any platform; 0 if none is reached. */
    public int approachTime(
            Portal entry, @Nullable Platform platform, @Nullable Double length, @Nullable String category) {
        Search quickest = new Search(entry, length, category, 0);
        int run = least(quickest, platform);
        run = run < Times.NEVER ? run : least(quickest, null);
        return run < Times.NEVER ? run : 0;
    }

    private int least(Search search, @Nullable Platform platform) {
        int[] costs = searches.computeIfAbsent(search, this::costsToFlags);
        List<Platform> platforms = platform != null
                ? List.of(platform)
                : station.platforms().stream()
                        .filter(each -> each.partOf() == null && each.fits(search.length))
                        .toList();
        return platforms.stream()
                .flatMap(each -> each.flags().stream())
                .mapToInt(flag -> costs[flag.index()])
                .min()
                .orElse(Times.NEVER);
    }

    /** Bellman-Ford, forwards from an entry or backwards from an exit. Routes are short, so a few rounds settle it. */
    private int[] costsToFlags(Search search) {
        int[] costs = new int[station.flags().size()];
        Arrays.fill(costs, Times.NEVER);
        boolean entry = search.portal.entry();
        double length = search.length == null ? Double.POSITIVE_INFINITY : search.length;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (Itinerary way : station.itineraries()) {
                Flag near = entry ? way.from() : way.to();
                int far = (entry ? way.to() : way.from()).index();
                long cost = (near.equals(search.portal.flag()) ? 0L : costs[near.index()])
                        + way.timing(search.category).runTime()
                        + (long) search.switchCost * switches[way.index()];
                Double most = way.maxLength();
                if (cost < costs[far] && (most == null || length <= most)) {
                    costs[far] = (int) cost;
                    improved = true;
                }
            }
        }
        return costs;
    }
}
