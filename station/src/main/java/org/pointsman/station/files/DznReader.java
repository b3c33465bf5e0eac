package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.DznRoute.Leg;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Reads a MiniZinc data file of the in-station dispatching benchmark (Schutt et al., CP 2025) as a scenario. */
public final class DznReader {
    private static final List<String> TRAIN_TYPES = List.of("pass", "origin", "vanish", "dest");

    /** A train as the file lists it. */
    private record Listing(DznValue at, String type, int earliest, List<DznRoute> routes) {}

    private DznReader() {}

    public static Scenario read(Source source, Warnings warnings) {
        DznTables tables = new DznTables(source, warnings);
        List<Segment> segments = new ArrayList<>();
        Set<Segment> platformEdges = new HashSet<>();
        for (DznValue name : names(tables, "e_name", "nb_edges")) {
            Segment segment = new Segment(segments.size(), name.id(), List.of());
            segments.add(segment);
            if (tables.cell("e_type", segment.index()).text().equals("platform")) {
                platformEdges.add(segment);
            }
        }
        List<Listing> listings = new ArrayList<>();
        for (DznValue name : names(tables, "t_name", "nb_trains")) {
            listings.add(listing(tables, name, listings.size(), segments));
        }
        List<DznRoute> routes =
                listings.stream().flatMap(listing -> listing.routes().stream()).toList();
        String title = source.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.dzn$", "");
        DznStation station = new DznStation(title, List.copyOf(segments), platformEdges, routes);
        checkOriginsStandApart(listings);
        List<Train> trains =
                listings.stream().map(listing -> train(listing, station)).toList();
        return new Scenario(station.station(), new Timetable(trains, TimetableBuilder.DEFAULT_PENALTY));
    }

    private static List<DznValue> names(DznTables tables, String column, String count) {
        Map<String, DznValue> names = new LinkedHashMap<>();
        for (int row = 0; row < tables.count(count); row++) {
            DznValue name = tables.cell(column, row);
            if (names.putIfAbsent(name.id(), name) != null) {
                throw name.error("duplicate name \"" + name.id() + "\"", "Rename one of the two.");
            }
        }
        return List.copyOf(names.values());
    }

    private static Listing listing(DznTables tables, DznValue name, int row, List<Segment> segments) {
        String type = tables.cell("t_type", row).oneOf(TRAIN_TYPES);
        DznValue numbers = tables.cell("t_routes", row);
        if (numbers.list().isEmpty()) {
            throw numbers.error("train " + name.id() + " has no route", "List at least one.");
        }
        List<DznRoute> routes = new ArrayList<>();
        for (DznValue number : numbers.list()) {
            routes.add(DznRoute.read(tables, tables.row(number, "nb_routes"), type, segments));
        }
        return new Listing(name, type, tables.cell("t_est", row).integer(0, Times.MAX), routes);
    }

    private static void checkOriginsStandApart(List<Listing> listings) {
        Map<Segment, Listing> standing = new HashMap<>();
        for (Listing listing : listings) {
            if (!listing.type().equals("origin")) {
                continue;
            }
            DznRoute route = listing.routes().get(0);
            for (Segment segment : route.standing()) {
                Listing other = standing.putIfAbsent(segment, listing);
                if (other != null) {
                    throw listing.at()
                            .error(
                                    "trains " + other.at().id() + " and "
                                            + listing.at().id() + " both stand on edge " + segment.id()
                                            + " from the start",
                                    "Move one to another platform.");
                }
            }
        }
    }

    private static Train train(Listing listing, DznStation station) {
        String subject = "the routes of train " + listing.at().id();
        DznRoute first = listing.routes().get(0);
        Portal entry = portal(first.in(), station);
        Portal exit = portal(first.out(), station);
        Set<Platform> platforms = new TreeSet<>(Comparator.comparingInt(Platform::index));
        Set<String> listed = new HashSet<>();
        for (DznRoute route : listing.routes()) {
            if (!Objects.equals(entry, portal(route.in(), station))
                    || !Objects.equals(exit, portal(route.out(), station))) {
                throw listing.at().unsupported(subject + " begin or end at different edges");
            }
            if (route.dwell() != first.dwell()) {
                throw listing.at().unsupported(subject + " differ in r_dwell_min");
            }
            platforms.add(station.platform(route.platform()));
            listed.add(DznStation.routeName(id(route.in()), id(route.out())));
        }
        if (entry == null && platforms.size() > 1) {
            throw listing.at().unsupported(subject + " start at different platforms");
        }
        boolean anyPlatform = true;
        for (Platform platform : station.station().platforms()) {
            for (String offered : station.routes(entry, platform, exit)) {
                if (!platforms.contains(platform)) {
                    anyPlatform = false;
                } else if (!listed.contains(offered)) {
                    throw listing.at()
                            .unsupported(subject + " leave out " + offered + ", which the same signals would allow");
                }
            }
        }
        // A stop without dwell is kept to some platforms by name, and is the same as a transit in all else.
        TrainType through = first.dwell() == 0 && anyPlatform ? TrainType.TRANSIT : TrainType.STOP;
        TrainType type = entry == null ? TrainType.ORIGIN : exit == null ? TrainType.DESTINATION : through;
        List<Platform> allowed = type == TrainType.TRANSIT ? List.of() : List.copyOf(platforms);
        return Train.builder(listing.at().id(), type)
                .entry(entry)
                .exit(exit)
                .earliest(listing.earliest())
                .departure(entry == null ? listing.earliest() : null)
                .minDwell(first.dwell())
                .namedPlatforms(allowed)
                .stays(listing.type().equals("dest"))
                .build(station.station());
    }

    private static @Nullable Portal portal(@Nullable Leg leg, DznStation station) {
        return leg == null ? null : station.portal(leg);
    }

    private static String id(@Nullable Leg leg) {
        return leg == null ? "" : leg.id();
    }
}
