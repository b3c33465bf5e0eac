package org.pointsman.infrastructure.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Station.Location;

/** Reads and checks a layout file. */
public final class LayoutReader {

    private final InputErrors errors;
    private final Catalogue<Track> tracks = new Catalogue<>("track");
    private final Map<String, List<String>> tracksAt = new LinkedHashMap<>();

    private LayoutReader(InputErrors errors) {
        this.errors = errors;
    }

    public static Layout read(Source source, Warnings warnings) {
        return read(JsonValue.parse(source), warnings);
    }

    public static Layout read(JsonValue root, Warnings warnings) {
        JsonValue format = root.find("format");
        if (format == null ? root.find("tracks") == null : !Layout.FORMAT.equals(format.text())) {
            throw (format == null ? root : format)
                    .error(
                            "this is not a layout",
                            "A layout has \"format\": \"" + Layout.FORMAT
                                    + "\". `import osm`, `import railml` and `init` write one.");
        }
        root.checkFields(
                List.of(
                        "format",
                        "name",
                        "attribution",
                        "location",
                        "interlocking",
                        "classes",
                        "platforms",
                        "portals",
                        "signals",
                        "switches",
                        "detectors",
                        "bufferStops",
                        "tracks",
                        "imported"),
                warnings);
        return new LayoutReader(new InputErrors(root.source(), warnings)).layout(root);
    }

    private Layout layout(JsonValue root) {
        root.get("tracks");
        list(root, "tracks", tracks, TrackFields.NAMES, this::track);
        errors.throwIfAny();
        List<Switch> switches =
                list(root, "switches", new Catalogue<>("switch"), "turns clearance oneWay", this::points);
        List<Signal> signals = list(root, "signals", new Catalogue<>("signal"), "track at direction", this::signal);
        List<Detector> detectors = list(
                root,
                "detectors",
                new Catalogue<>("detector"),
                "track at",
                json -> new Detector(json.get("id").id(), json.get("track").id(), position(json)));
        List<PlatformEdge> platforms = list(
                root,
                "platforms",
                new Catalogue<>("platform"),
                "track tracks from to sections divideAt",
                this::platform);
        List<LineEnd> portals =
                list(root, "portals", new Catalogue<>("portal"), "node usual oneWay bearing stops", this::portal);
        List<BufferStop> bufferStops = list(
                root,
                "bufferStops",
                new Catalogue<>("buffer stop"),
                "",
                json -> new BufferStop(trackEnd(json.get("id")), guessed(json)));
        List<TrainClass> classes =
                list(root, "classes", new Catalogue<>("class"), ClassFields.NAMES, ClassFields::read);
        errors.throwIfAny();
        JsonValue name = root.find("name");
        JsonValue credit = root.find("attribution");
        JsonValue place = root.find("location");
        JsonValue marks = root.find("imported");
        Map<String, String> imported = new LinkedHashMap<>();
        if (marks != null) {
            marks.fields().forEach((key, value) -> imported.put(key, value.text()));
        }
        Layout layout = new Layout(
                name == null ? "Station" : name.id(),
                credit == null ? null : credit.text(),
                place == null
                        ? null
                        : new Location(number(place.get("lat"), -90, 90), number(place.get("lon"), -180, 180)),
                tracks.all(),
                switches,
                signals,
                detectors,
                platforms,
                bufferStops,
                portals,
                classes,
                interlocking(root.find("interlocking")),
                imported);
        LayoutCheck.check(layout, root, errors);
        return layout;
    }

    private <T> List<T> list(
            JsonValue root, String field, Catalogue<T> found, String fields, Function<JsonValue, T> reader) {
        List<JsonValue> items = root.optionalItems(field);
        int most = field.equals("classes") ? TrainClass.MOST : Layout.MOST_ELEMENTS;
        if (items.size() > most) {
            throw root.get(field)
                    .error("there are more than " + most + " " + field, "That is the limit. Keep to one station.");
        }
        List<String> known =
                Pattern.compile(" ").splitAsStream("id guessed " + fields).toList();
        errors.each(items, json -> {
            String id = found.declare(json.get("id"));
            errors.checkFields(json, known);
            found.put(id, reader.apply(json));
        });
        return found.all();
    }

    private Track track(JsonValue json) {
        Track track = TrackFields.read(json, errors);
        List.of(track.from(), track.to()).forEach(node -> tracksAt.computeIfAbsent(node, unused -> new ArrayList<>())
                .add(track.id()));
        return track;
    }

    private Switch points(JsonValue json) {
        List<String> legs = legs(json.get("id"));
        List<Switch.Turn> turns = new ArrayList<>();
        for (JsonValue turn : json.get("turns").items()) {
            List<JsonValue> parts = turn.items();
            if (parts.size() < 2
                    || parts.size() > 3
                    || parts.get(0).id().equals(parts.get(1).id())) {
                throw turn.error(
                        "this is not a turn",
                        "Write two different tracks, and a speed if it has one: [\"a\", \"b\", 40].");
            }
            for (JsonValue leg : parts.subList(0, 2)) {
                if (!legs.contains(leg.id())) {
                    throw leg.error(
                            "no track " + leg.describe() + " ends at this switch", Spelling.suggest(leg.id(), legs));
                }
            }
            turns.add(new Switch.Turn(
                    parts.get(0).id(),
                    parts.get(1).id(),
                    parts.size() == 2 ? Double.POSITIVE_INFINITY : number(parts.get(2), 1, 500)));
        }
        if (turns.size() > 64) {
            throw json.get("turns").error("a switch has more than 64 turns", "Divide it into several switches.");
        }
        JsonValue oneWay = json.find("oneWay");
        return new Switch(
                json.get("id").id(),
                turns,
                number(json, "clearance", 1, 500, Switch.DEFAULT_CLEARANCE),
                oneWay != null && oneWay.bool(),
                guessed(json));
    }

    private Signal signal(JsonValue json) {
        boolean forward =
                json.get("direction").oneOf(List.of("forward", "backward")).equals("forward");
        return new Signal(json.get("id").id(), json.get("track").id(), position(json), forward, guessed(json));
    }

    private double position(JsonValue json) {
        return number(json.get("at"), 0, tracks.resolve(json.get("track")).length());
    }

    private PlatformEdge platform(JsonValue json) {
        JsonValue several = json.find("tracks");
        List<Track> along =
                several == null ? List.of(tracks.resolve(json.get("track"))) : tracks.resolveAll(several, "a platform");
        double length = along.stream().mapToDouble(Track::length).sum() + 0.01;
        double from = number(json, "from", 0, length, 0);
        double to = number(json, "to", from, length, Math.floor(10 * length) / 10);
        JsonValue sections = json.find("sections");
        JsonValue divide = json.find("divideAt");
        Double divideAt = null;
        if (divide != null) {
            divideAt = number(divide, from, to);
        } else if (sections != null && sections.bool()) {
            divideAt = (from + to) / 2;
        }
        return new PlatformEdge(
                json.get("id").id(), along.stream().map(Track::id).toList(), from, to, divideAt, guessed(json));
    }

    private LineEnd portal(JsonValue json) {
        JsonValue node = json.find("node");
        JsonValue usual = json.find("usual");
        JsonValue oneWay = json.find("oneWay");
        JsonValue bearing = json.find("bearing");
        return new LineEnd(
                json.get("id").id(),
                trackEnd(node == null ? json.get("id") : node),
                usual == null
                        ? LineEnd.Usual.BOTH
                        : LineEnd.Usual.valueOf(
                                usual.oneOf(List.of("in", "out", "both")).toUpperCase(Locale.ROOT)),
                oneWay != null && oneWay.bool(),
                bearing == null ? null : bearing.integer(0, 360) % 360,
                json.optionalItems("stops").stream().map(JsonValue::id).toList(),
                guessed(json));
    }

    private List<String> legs(JsonValue node) {
        List<String> legs = tracksAt.get(node.id());
        if (legs == null) {
            throw node.error(
                    "no track begins or ends at node " + node.describe(),
                    Spelling.suggest(node.id(), tracksAt.keySet()));
        }
        return legs;
    }

    private String trackEnd(JsonValue node) {
        if (legs(node).size() > 1) {
            throw node.error(
                    "several tracks meet at node " + node.describe(), "Name a node at which just one track ends.");
        }
        return node.id();
    }

    private Interlocking interlocking(@Nullable JsonValue json) {
        Interlocking usual = Interlocking.DEFAULT;
        if (json == null) {
            return usual;
        }
        errors.checkFields(json, List.of("routeSetting", "sighting", "release", "alternatives"));
        return new Interlocking(
                whole(json.find("routeSetting"), 0, 600, usual.routeSetting()),
                whole(json.find("sighting"), 0, 600, usual.sighting()),
                whole(json.find("release"), 0, 600, usual.release()),
                whole(json.find("alternatives"), 1, 8, usual.alternatives()));
    }

    private static int whole(@Nullable JsonValue json, int least, int most, int absent) {
        return json == null ? absent : json.integer(least, most);
    }

    static List<String> guessed(JsonValue json) {
        return json.optionalItems("guessed").stream().map(JsonValue::id).toList();
    }

    static double number(JsonValue object, String field, double least, double most, double absent) {
        JsonValue json = object.find(field);
        return json == null ? absent : number(json, least, most);
    }

    static double number(JsonValue json, double least, double most) {
        double value = json.number();
        if (!(value >= least && value <= most)) {
            throw json.error(
                    json.describe() + " is out of range",
                    "Give a number from " + LayoutTree.plain(least) + " to " + LayoutTree.plain(most) + ".");
        }
        return value;
    }
}
