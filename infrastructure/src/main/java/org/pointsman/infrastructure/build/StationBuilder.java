package org.pointsman.infrastructure.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;

/** Works out a station's segments, flags, itineraries, times and drawing from its layout. */
public final class StationBuilder {
    /** Added to a class's id, it names the category of the trains that do not call. */
    public static final String NON_STOP = "-nonstop";

    /** What a station file may hold. */
    private static final int MOST_ITINERARIES = 10_000;

    private final String file;
    private final Warnings warnings;
    private final TrackGraph graph;
    private final FlagSites sites;
    private final TrackPieces track;

    private StationBuilder(String file, Layout layout, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
        graph = new TrackGraph(layout);
        sites = new FlagSites(graph);
        track = new TrackPieces(graph, sites);
    }

    /** Messages call the layout by the name of the file. */
    public static BuiltStation build(String file, Layout layout, Warnings warnings) {
        return HeapGuard.reading(file, () -> new StationBuilder(file, layout, warnings).build());
    }

    private BuiltStation build() {
        Reachability reach = new Reachability(sites, findWays());
        List<Course> courses = reach.usedWays().stream()
                .map(way -> Course.of(way, graph, sites, track))
                .toList();
        if (courses.isEmpty()) {
            throw new InputException(
                    file,
                    "no train can run anywhere: no portal leads to a platform or to another portal",
                    "Check the layout's \"portals\", and the \"turns\" of its switches.");
        }
        Set<FlagSite> used = courses.stream()
                .flatMap(course -> Stream.of(course.way().from(), course.way().to()))
                .collect(Collectors.toSet());
        List<PlatformSite> platforms = new ArrayList<>();
        for (PlatformSite platform : sites.platforms) {
            warnIfCutOff(platform, reach);
            if (used.contains(platform.ahead()) || used.contains(platform.behind())) {
                platforms.add(platform);
            }
        }
        platforms.stream()
                .flatMap(PlatformSite::withSections)
                .forEach(platform -> used.addAll(List.of(platform.behind(), platform.ahead())));
        DrawnElements drawn = new DrawnElements(
                graph,
                track,
                courses,
                platforms,
                sites.flags.stream().filter(used::contains).toList());
        Map<String, BlockingTimes> categories = categories(courses, reach);
        Layout layout = graph.layout();
        Station station = new Station(
                layout.name(),
                categories.values().stream()
                        .mapToInt(times -> times.overlap(courses))
                        .max()
                        .orElseThrow(),
                List.copyOf(drawn.segments.values()),
                List.copyOf(drawn.flags.values()),
                portals(drawn),
                platforms(platforms, drawn),
                itineraries(courses, categories, drawn),
                layout.attribution(),
                layout.location());
        return new BuiltStation(
                graph, track, station, courses, categories, drawn.extents, List.copyOf(drawn.flags.keySet()));
    }

    private List<Way> findWays() {
        WayFinder finder = new WayFinder(graph, sites, track);
        List<Way> ways = new ArrayList<>();
        for (FlagSite flag : sites.flags) {
            ways.addAll(finder.from(flag));
            if (ways.size() > MOST_ITINERARIES) {
                throw new InputException(
                        file,
                        "the layout has more than 10,000 itineraries",
                        "Import it with a smaller --radius, or lower \"alternatives\" under \"interlocking\".");
            }
        }
        return ways;
    }

    private void warnIfCutOff(PlatformSite platform, Reachability reach) {
        boolean entered = reach.entered.contains(platform.ahead()) || reach.entered.contains(platform.behind());
        boolean left = reach.leaving.contains(platform.ahead()) || reach.leaving.contains(platform.behind());
        if (!entered || !left) {
            String fault = entered
                    ? "has no way out"
                    : left ? "cannot be reached" : "can be neither reached nor left, and is left out";
            warnings.warn(Diagnostic.of(
                    file,
                    "platform " + platform.id() + " " + fault + ": its track ends at "
                            + graph.describeEnd(farEnd(platform.ahead().arc())) + " and "
                            + graph.describeEnd(farEnd(platform.behind().arc())),
                    "Check the track there, the \"turns\" of the switches between, and the portals' \"oneWay\"."));
        }
    }

    private int farEnd(int first) {
        int arc = first;
        for (int steps = 0; steps < graph.arcCount() && !graph.next(arc).isEmpty(); steps++) {
            arc = graph.next(arc).get(0).arc();
        }
        return arc;
    }

    private Map<String, BlockingTimes> categories(List<Course> courses, Reachability reach) {
        // A train that calls at a platform fits it. One that only passes it on the way to another may be longer.
        Set<FlagSite> passable = reach.passedOnTheWay();
        Map<String, BlockingTimes> categories = new LinkedHashMap<>();
        for (TrainClass train : graph.layout().trainClasses()) {
            for (boolean calls : train.stops() ? List.of(true, false) : List.of(false)) {
                categories.putIfAbsent(
                        train.id() + (calls == train.stops() ? "" : NON_STOP),
                        new BlockingTimes(
                                train,
                                calls,
                                graph.layout().interlocking(),
                                track,
                                courses,
                                way -> !passable.contains(way.to())));
            }
        }
        return categories;
    }

    private List<Itinerary> itineraries(
            List<Course> courses, Map<String, BlockingTimes> categories, DrawnElements drawn) {
        // A train without a category is timed as the longest class that calls, which errs on the safe side.
        String fallback = Collections.max(
                        graph.layout().trainClasses(),
                        Comparator.comparing(TrainClass::stops).thenComparingDouble(TrainClass::length))
                .id();
        List<Itinerary> itineraries = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Course course : courses) {
            Way way = course.way();
            Map<String, Timing> timings = new LinkedHashMap<>();
            categories.forEach((category, times) -> timings.put(category, times.timing(course)));
            PlatformSite platform = way.platform();
            String end = platform == null ? way.to().id() : "P" + platform.id();
            itineraries.add(new Itinerary(
                    itineraries.size(),
                    Names.unique(way.from().id() + "-" + end, ids),
                    drawn.flag(way.from()),
                    drawn.flag(way.to()),
                    course.segments().stream()
                            .map(span -> drawn.segment(span.segment()))
                            .toList(),
                    requireNonNull(timings.get(fallback)),
                    Collections.unmodifiableMap(timings),
                    Double.isFinite(way.maxLength()) ? way.maxLength() : null,
                    course.mapNodes(graph, track)));
        }
        return List.copyOf(itineraries);
    }

    private List<Portal> portals(DrawnElements drawn) {
        List<Portal> portals = new ArrayList<>();
        sites.portals.forEach((flag, portal) -> {
            boolean entry = flag.kind() == FlagSite.Kind.ENTRY;
            if (drawn.flags.containsKey(flag)) {
                portals.add(new Portal(
                        portals.size(),
                        flag.id(),
                        entry,
                        drawn.flag(flag),
                        portal.stops(),
                        portal.bearing(),
                        portal.usual().includes(entry)));
            }
        });
        return List.copyOf(portals);
    }

    private List<Platform> platforms(List<PlatformSite> kept, DrawnElements drawn) {
        List<Platform> platforms = new ArrayList<>();
        for (PlatformSite whole : kept) {
            int first = platforms.size();
            whole.withSections()
                    .forEach(site -> platforms.add(new Platform(
                            platforms.size(),
                            site.id(),
                            track.segments(site).stream()
                                    .distinct()
                                    .map(drawn::segment)
                                    .toList(),
                            List.of(drawn.flag(site.behind()), drawn.flag(site.ahead())),
                            site.length(),
                            platforms.size() == first ? null : platforms.get(first))));
        }
        return List.copyOf(platforms);
    }
}
