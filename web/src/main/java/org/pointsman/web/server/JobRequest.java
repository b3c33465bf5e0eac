package org.pointsman.web.server;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.DznReader;
import org.pointsman.station.files.TimeField;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.web.picture.GivenPlan;
import org.pointsman.web.picture.TimeWindow;

/** The body of a request for a job: the files themselves, each as text or as JSON, and the options. */
final class JobRequest {
    private static final List<String> COMMON =
            List.of("station", "timetable", "names", "timeLimit", "columns", "encoding", "sheets");
    private static final int MOST_WARNINGS = 20;

    /** A workbook is compressed, so it expands to about this many times its size. */
    private static final int WORKBOOK_EXPANSION = 6;

    private final JsonValue root;
    private final Limits limits;
    private final MemoryBudget.Reservation memory;
    private final List<String> warnings = new ArrayList<>();

    /** Takes the fields that the route knows besides the common ones. */
    JobRequest(Source body, List<String> fields, Limits allowed, MemoryBudget.Reservation memory) {
        long start = System.nanoTime();
        this.memory = memory;
        memory.addText(body.text().length());
        root = JsonValue.parse(body);
        root.checkFields(Stream.concat(COMMON.stream(), fields.stream()).toList(), this::warn);
        limits = allowed.within(time(allowed.remaining()).minusNanos(System.nanoTime() - start));
    }

    /** The server's limits and the client's time limit, which counts from before the body was parsed. */
    Limits limits() {
        return limits;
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
        LimitException.check(limits);
        Timetable timetable = timetable(station);
        memory.addTrains(timetable.trains().size());
        LimitException.check(limits);
        return new Scenario(station, timetable);
    }

    /** Its JSON, the text of a file in any form, or the bytes of a file as {@code {"base64": ...}}. */
    private Timetable timetable(Station station) {
        JsonValue given = root.get("timetable");
        JsonValue encoded = given.isObject() ? given.find("base64") : null;
        if (encoded == null && !given.isText()) {
            return TimetableReader.read(given, station, this::warn);
        }
        byte[] bytes;
        try {
            bytes = encoded == null
                    ? given.text().getBytes(StandardCharsets.UTF_8)
                    : Base64.getDecoder().decode(encoded.text().replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw given.error("this is not Base64", "Encode the whole file.");
        }
        memory.addText(Sheet.isWorkbook(bytes) ? (long) WORKBOOK_EXPANSION * bytes.length : 0);
        Map<String, String> columns = new LinkedHashMap<>();
        if (root.find("columns") != null) {
            root.get("columns").fields().forEach((column, header) -> columns.put(column, header.text()));
        }
        // Text has been decoded already, with the rest of the body.
        Charset encoding = encoded == null || root.find("encoding") == null
                ? null
                : SheetOptions.charset(root.get("encoding").text());
        SheetOptions options = new SheetOptions(
                columns,
                encoding,
                root.optionalItems("sheets").stream().map(JsonValue::text).toList());
        return TimetableFiles.read(name("timetable"), bytes, options, station, this::warn);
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
    private Duration time(Duration allowed) {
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

    private Source source(String field) {
        return new Source(name(field), root.get(field).text());
    }

    /** A file's name only labels messages. */
    private String name(String field) {
        JsonValue names = root.find("names");
        JsonValue name = names == null ? null : names.find(field);
        return name == null ? field : name.text();
    }
}
