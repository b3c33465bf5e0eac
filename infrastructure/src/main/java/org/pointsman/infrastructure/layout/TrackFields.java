package org.pointsman.infrastructure.layout;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;

/** A track as a layout file has it, with its speeds, gradients and course. */
final class TrackFields {
    static final String NAMES = "from to length speed backwardSpeed gradient changes usual points";

    private static final double LONGEST = 100_000;
    private static final List<String> DIRECTIONS = List.of("backward", "both", "forward");

    private TrackFields() {}

    static Track read(JsonValue json, InputErrors errors) {
        String id = json.get("id").id();
        String from = json.get("from").id();
        String to = json.get("to").id();
        if (from.equals(to)) {
            throw json.get("to").error("track \"" + id + "\" ends where it begins", "Divide the loop into two tracks.");
        }
        double length = LayoutReader.number(json.get("length"), 0.1, LONGEST);
        json.get("speed");
        List<Track.Stretch> stretches = new ArrayList<>(List.of(stretch(json, 0, new Track.Stretch(0, 0, 0, 0))));
        for (JsonValue change : json.optionalItems("changes")) {
            errors.checkFields(change, List.of("at", "speed", "backwardSpeed", "gradient"));
            Track.Stretch last = stretches.get(stretches.size() - 1);
            stretches.add(stretch(change, LayoutReader.number(change.get("at"), last.at(), length), last));
        }
        List<Vertex> points =
                json.optionalItems("points").stream().map(TrackFields::vertex).toList();
        if (points.size() == 1) {
            throw json.get("points").error("a course needs two points or more", "Add one, or leave \"points\" out.");
        }
        JsonValue usual = json.find("usual");
        return new Track(
                id,
                from,
                to,
                length,
                stretches,
                usual == null ? 0 : DIRECTIONS.indexOf(usual.oneOf(DIRECTIONS)) - 1,
                points,
                LayoutReader.guessed(json));
    }

    private static Track.Stretch stretch(JsonValue json, double at, Track.Stretch before) {
        double speed = LayoutReader.number(json, "speed", 1, 500, before.speed());
        double backward = json.find("speed") == null ? before.backwardSpeed() : speed;
        return new Track.Stretch(
                at,
                speed,
                LayoutReader.number(json, "backwardSpeed", 1, 500, backward),
                LayoutReader.number(json, "gradient", -150, 150, before.gradient()));
    }

    private static Vertex vertex(JsonValue json) {
        List<JsonValue> parts = json.items();
        if (parts.size() < 2 || parts.size() > 3) {
            throw json.error("this is not a point", "Write [x, y] in metres, or [x, y, the map's node id].");
        }
        return new Vertex(
                LayoutReader.number(parts.get(0), -1e8, 1e8),
                LayoutReader.number(parts.get(1), -1e8, 1e8),
                parts.size() == 2 ? 0 : parts.get(2).wholeNumber(-(1L << 53), 1L << 53));
    }
}
