package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;

/** Reads and checks a station file. */
public final class StationReader {
    private static final List<String> STATION_FIELDS = List.of(
            "format",
            "name",
            "overlapTime",
            "segments",
            "flags",
            "portals",
            "platforms",
            "itineraries",
            "attribution",
            "location");
    private static final List<String> SEGMENT_FIELDS = List.of("id", "lines");
    private static final List<String> FLAG_FIELDS = List.of("id", "at");
    private static final List<String> PORTAL_FIELDS = List.of("id", "kind", "flag", "stops", "bearing", "usual");
    private static final List<String> PLATFORM_FIELDS = List.of("id", "segments", "flags", "length", "partOf");
    private static final List<String> ITINERARY_FIELDS =
            List.of("id", "from", "to", "segments", "runTime", "releases", "categories", "maxLength", "path");
    private static final List<String> TIMING_FIELDS = List.of("runTime", "releases");

    private final InputErrors problems;
    private final Catalogue<Segment> segments = new Catalogue<>("segment");
    private final Catalogue<Flag> flags = new Catalogue<>("flag");
    private final Catalogue<Portal> portals = new Catalogue<>("portal");
    private final Catalogue<Platform> platforms = new Catalogue<>("platform");
    private final Catalogue<Itinerary> itineraries = new Catalogue<>("itinerary");
    private String name = "Station";
    private int overlapTime;
    private @Nullable String attribution;
    private Station.@Nullable Location location;

    /** By the id of a section: the platform that it names, which may come later in the file. */
    private final Map<String, JsonValue> partOf = new LinkedHashMap<>();

    private StationReader(InputErrors problems) {
        this.problems = problems;
    }

    public static Station read(Source source, Warnings warnings) {
        return read(JsonValue.parse(source), warnings);
    }

    public static Station read(JsonValue root, Warnings warnings) {
        return read(root, new InputErrors(root.source(), warnings), warnings);
    }

    /** As {@link #read(Source, Warnings)}, but it does not stop at the first few faults. */
    public static Station readThoroughly(Source source, Warnings warnings) {
        return read(JsonValue.parse(source), InputErrors.thorough(source, warnings), warnings);
    }

    private static Station read(JsonValue root, InputErrors problems, Warnings warnings) {
        FileFormat.STATION.check(root);
        root.checkFields(STATION_FIELDS, warnings);
        return new StationReader(problems).station(root);
    }

    private Station station(JsonValue root) {
        JsonValue title = root.find("name");
        if (title != null) {
            problems.attempt(() -> name = title.isText() ? title.text() : title.id());
        }
        JsonValue overlap = root.find("overlapTime");
        if (overlap != null) {
            problems.attempt(() -> overlapTime = TimeField.duration(overlap));
        }
        problems.attempt(() -> readSource(root));
        problems.each(root.get("segments").items(), this::segment);
        problems.each(root.get("flags").items(), this::flag);
        problems.each(root.get("portals").items(), this::portal);
        problems.each(root.optionalItems("platforms"), this::platform);
        problems.each(partOf.entrySet(), section -> linkSection(section.getKey(), section.getValue()));
        problems.each(root.get("itineraries").items(), this::itinerary);
        problems.throwIfAny();
        return new Station(
                name,
                overlapTime,
                segments.all(),
                flags.all(),
                portals.all(),
                platforms.all(),
                itineraries.all(),
                attribution,
                location);
    }

    private void readSource(JsonValue root) {
        JsonValue credit = root.find("attribution");
        attribution = credit == null ? null : credit.text();
        JsonValue centre = root.find("location");
        if (centre != null) {
            problems.checkFields(centre, List.of("lat", "lon"));
            location = new Station.Location(
                    centre.get("lat").number(), centre.get("lon").number());
            if (Math.abs(location.lat()) > 90 || Math.abs(location.lon()) > 180) {
                throw centre.error("this is no place on the earth", "Give the latitude and the longitude in degrees.");
            }
        }
    }

    private void linkSection(String id, JsonValue reference) {
        Platform section = platforms.resolve(id, reference);
        Platform whole = platforms.resolve(reference);
        if (partOf.containsKey(whole.id())) {
            throw reference.error(
                    "platform \"" + id + "\" is part of \"" + whole.id() + "\", which is itself a section",
                    "Name a whole platform.");
        }
        platforms.put(
                id, new Platform(section.index(), id, section.segments(), section.flags(), section.length(), whole));
    }

    /** The id comes first, so that a fault in the other fields does not make each use of it a fault too. */
    private String declare(Catalogue<?> catalogue, JsonValue json, List<String> known) {
        if (json.find("id") == null) {
            problems.checkFields(json, known);
        }
        String id = catalogue.declare(json.get("id"));
        problems.checkFields(json, known);
        return id;
    }

    private void segment(JsonValue json) {
        String id = declare(segments, json, SEGMENT_FIELDS);
        List<List<Point>> lines = new ArrayList<>();
        for (JsonValue line : json.optionalItems("lines")) {
            List<JsonValue> points = line.items();
            if (points.size() < 2 || !points.get(0).isArray()) {
                throw line.error(
                        "a line of segment \"" + id + "\" is not a list of two or more points",
                        "Write \"lines\": [[[x, y], [x, y]]].");
            }
            lines.add(points.stream().map(StationReader::point).toList());
        }
        segments.put(id, new Segment(segments.size(), id, List.copyOf(lines)));
    }

    private void flag(JsonValue json) {
        String id = declare(flags, json, FLAG_FIELDS);
        JsonValue at = json.find("at");
        flags.put(id, new Flag(flags.size(), id, at == null ? null : point(at)));
    }

    private static Point point(JsonValue json) {
        if (!json.isArray() || json.items().size() != 2) {
            throw json.error("this is not a point", "Write two numbers: [x, y].");
        }
        return new Point(json.items().get(0).number(), json.items().get(1).number());
    }

    private void portal(JsonValue json) {
        String id = declare(portals, json, PORTAL_FIELDS);
        boolean entry = json.get("kind").oneOf(List.of("entry", "exit")).equals("entry");
        JsonValue bearing = json.find("bearing");
        JsonValue usual = json.find("usual");
        portals.put(
                id,
                new Portal(
                        portals.size(),
                        id,
                        entry,
                        flags.resolve(json.get("flag")),
                        json.optionalItems("stops").stream().map(JsonValue::id).toList(),
                        bearing == null ? null : bearing.integer(0, 360),
                        usual == null || usual.bool()));
    }

    private void platform(JsonValue json) {
        String id = declare(platforms, json, PLATFORM_FIELDS);
        String owner = "platform \"" + id + "\"";
        List<Segment> track = segments.resolveAll(json.get("segments"), owner);
        platforms.put(
                id,
                new Platform(
                        platforms.size(),
                        id,
                        track,
                        flags.resolveAll(json.get("flags"), owner),
                        LengthField.read(json.find("length")),
                        null));
        JsonValue whole = json.find("partOf");
        if (whole != null) {
            partOf.put(id, whole);
        }
    }

    private void itinerary(JsonValue json) {
        String id = declare(itineraries, json, ITINERARY_FIELDS);
        String owner = "itinerary \"" + id + "\"";
        Flag from = flags.resolve(json.get("from"));
        Flag to = flags.resolve(json.get("to"));
        List<Segment> path = segments.resolveAll(json.get("segments"), owner);
        checkCoversPlatform(json.get("segments"), owner, to, path);
        Timing timing = timing(json, owner, path.size());
        Map<String, Timing> categories = new LinkedHashMap<>();
        JsonValue byCategory = json.find("categories");
        if (byCategory != null) {
            byCategory.fields().forEach((category, own) -> {
                problems.checkFields(own, TIMING_FIELDS);
                categories.put(category, timing(own, owner + " for " + category, path.size()));
            });
        }
        List<Long> nodes = new ArrayList<>();
        for (JsonValue node : json.optionalItems("path")) {
            nodes.add(node.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE));
        }
        itineraries.put(
                id,
                new Itinerary(
                        itineraries.size(),
                        id,
                        from,
                        to,
                        path,
                        timing,
                        Collections.unmodifiableMap(categories),
                        LengthField.read(json.find("maxLength")),
                        List.copyOf(nodes)));
    }

    private void checkCoversPlatform(JsonValue at, String owner, Flag to, List<Segment> path) {
        for (Platform platform : platforms.all()) {
            if (platform.flags().contains(to) && !path.containsAll(platform.segments())) {
                String missed = platform.segments().stream()
                        .filter(segment -> !path.contains(segment))
                        .map(Segment::id)
                        .collect(Collectors.joining(", "));
                throw at.error(
                        owner + " ends at flag \"" + to.id() + "\" of platform \"" + platform.id()
                                + "\" without running over " + missed,
                        "Add what it misses of the platform's segments, or end it at another flag.");
            }
        }
    }

    private static Timing timing(JsonValue json, String owner, int segmentCount) {
        JsonValue run = json.get("runTime");
        if (run.holdsNumber() && run.number() < 1) {
            throw run.error(owner + " has a runTime of " + run.describe(), "Give it at least 1 second.");
        }
        int runTime = TimeField.duration(run);
        List<Integer> releases = new ArrayList<>();
        for (JsonValue item : json.optionalItems("releases")) {
            int release = TimeField.duration(item);
            if (release > runTime) {
                throw item.error(
                        owner + " has a release at " + release + " s, after its runTime of " + runTime + " s",
                        "Releases count from the start of the move: lower this one, or raise runTime.");
            }
            releases.add(release);
        }
        if (releases.size() >= segmentCount) {
            throw json.get("releases")
                    .error(
                            owner + " has " + releases.size() + " releases for " + segmentCount + " segments",
                            "The train stands on at least the last segment: give at most " + (segmentCount - 1) + ".");
        }
        return new Timing(runTime, List.copyOf(releases));
    }
}
