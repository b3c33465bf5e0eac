package org.pointsman.web.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.DznReader;
import org.pointsman.station.files.TimeField;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.TimeWindow;

/** The body of a request for a job: the files themselves, each as text or as JSON, and the options. */
final class JobRequest {
    private static final List<String> COMMON = List.of("station", "timetable", "names", "timeLimit");
    private static final int MOST_WARNINGS = 20;

    private final JsonValue root;
    private final List<String> warnings = new ArrayList<>();

    /** Takes the fields that the route knows besides the common ones. */
    JobRequest(Source body, List<String> fields) {
        root = JsonValue.parse(body);
        root.checkFields(Stream.concat(COMMON.stream(), fields.stream()).toList(), this::warn);
    }

    void warn(Diagnostic warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning.toString());
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Scenario scenario() {
        JsonValue given = root.get("station");
        if (root.find("timetable") == null
                && given.isText()
                && !given.text().stripLeading().startsWith("{")) {
            return DznReader.read(source("station"), this::warn);
        }
        Station station = Stations.read(json("station"), this::warn);
        return new Scenario(station, TimetableReader.read(json("timetable"), station, this::warn));
    }

    GivenPlan plan() {
        Scenario scenario = scenario();
        return root.get("plan").isText()
                ? GivenPlan.read(source("plan"), scenario, this::warn)
                : GivenPlan.read(root.get("plan"), scenario, this::warn);
    }

    /** The situation after the request's disruption, if it has one. A list of disruptions is merged in its order. */
    DisruptedScenario disrupt(DisruptedScenario before) {
        JsonValue given = root.find("disruption");
        if (given == null) {
            return before;
        }
        Disruption merged = Disruption.NONE;
        for (JsonValue one : given.isArray() ? given.items() : List.of(json("disruption"))) {
            merged = merged.then(DisruptionReader.read(one, before.scenario().station(), this::warn));
        }
        return before.then(merged, this::warn);
    }

    /** The job's time limit: the client's, but at most what the server allows. */
    Duration time(Duration allowed) {
        JsonValue limit = root.find("timeLimit");
        if (limit == null) {
            return allowed;
        } else if (!(limit.number() > 0)) {
            throw limit.error("the time limit must be more than 0", "Give it in seconds.");
        }
        return Duration.ofMillis((long) Math.min(limit.number() * 1000, (double) allowed.toMillis()));
    }

    TimeWindow window() {
        JsonValue from = root.find("from");
        JsonValue until = root.find("until");
        return new TimeWindow(
                from == null ? null : TimeField.point(from), until == null ? null : TimeField.point(until));
    }

    long seed() {
        JsonValue seed = root.find("seed");
        return seed == null ? 0 : seed.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    <E extends Enum<E>> E choice(String field, E usual) {
        JsonValue given = root.find(field);
        if (given == null) {
            return usual;
        }
        E[] choices = usual.getDeclaringClass().getEnumConstants();
        List<String> words = Arrays.stream(choices).map(Wording::lowerCase).toList();
        return choices[words.indexOf(given.oneOf(words))];
    }

    private JsonValue json(String field) {
        return root.get(field).isText() ? JsonValue.parse(source(field)) : root.get(field);
    }

    /** A file's name only labels messages. */
    private Source source(String field) {
        JsonValue names = root.find("names");
        JsonValue name = names == null ? null : names.find(field);
        return new Source(name == null ? field : name.text(), root.get(field).text());
    }
}
