package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Writes a timetable file, in clock times, that {@link TimetableReader} reads back. Every entry time is written out. */
public final class TimetableWriter {
    private final JsonGenerator json;

    private TimetableWriter(JsonGenerator json) {
        this.json = json;
    }

    public static String write(Timetable timetable) {
        return JsonText.write(json -> new TimetableWriter(json).timetable(timetable));
    }

    /** A train's fields, as if read from a file. */
    static TrainFields fields(Train train) {
        String text = JsonText.write(json -> new TimetableWriter(json).train(train));
        return TrainFields.of(JsonValue.parse(new Source("train " + train.id() + " of the timetable", text)));
    }

    /** The id, the fields in which a train differs from the one before, and a null for each field that it has lost. */
    static TrainFields changedFields(@Nullable Train before, Train after) {
        TrainFields now = fields(after);
        if (before == null) {
            return now;
        }
        JsonValue none = JsonValue.parse(new Source("", "null"));
        Map<String, JsonValue> old = fields(before).values();
        Map<String, JsonValue> changes = new LinkedHashMap<>(now.values());
        old.forEach((name, value) -> changes.compute(
                name,
                (key, later) -> later == null
                        ? none
                        : name.equals("id") || !content(later).equals(content(value)) ? later : null));
        return new TrainFields(now.at(), changes);
    }

    private static Object content(JsonValue value) {
        return value.isArray()
                ? value.items().stream().map(JsonValue::text).toList()
                : value.isText() ? value.text() : value.describe();
    }

    private void timetable(Timetable timetable) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FileFormat.TIMETABLE.tag());
        text("date", timetable.date());
        text("timeZone", timetable.timeZone());
        json.writeNumberField("platformChangePenalty", timetable.platformChangePenalty());
        number("lateArrivalWeight", timetable.lateArrivalWeight() == 0 ? null : timetable.lateArrivalWeight());
        number("cancelPenalty", timetable.cancelPenalty());
        json.writeArrayFieldStart("trains");
        for (Train train : timetable.trains()) {
            train(train);
        }
        json.writeEndArray();
        if (!timetable.connections().isEmpty()) {
            json.writeArrayFieldStart("connections");
            for (Connection connection : timetable.connections()) {
                json.writeStartObject();
                text("from", connection.from());
                text("to", connection.to());
                number("minTime", connection.minTime());
                number("penalty", connection.penalty());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void train(Train train) throws IOException {
        json.writeStartObject();
        text("id", train.id());
        text("name", train.name());
        text("line", train.line());
        text("type", TrainBuilder.typeName(train.type()));
        text("entry", train.entry() == null ? null : train.entry().id());
        text("exit", train.exit() == null ? null : train.exit().id());
        time("entryTime", train.type() == TrainType.ORIGIN ? null : train.earliest());
        time("arrival", train.arrival());
        time("departure", train.departure());
        if (train.minDwell() != 0) {
            json.writeNumberField("minDwell", train.minDwell());
        }
        if (!train.namedPlatforms().isEmpty()) {
            JsonText.writeTexts(json, "platforms", train.namedPlatforms(), Platform::id);
        }
        text(
                "plannedPlatform",
                train.plannedPlatform() == null ? null : train.plannedPlatform().id());
        if (train.stays()) {
            json.writeBooleanField("stays", true);
        }
        if (train.fromYard()) {
            json.writeBooleanField("fromYard", true);
        }
        if (train.stock().size() > 1) {
            JsonText.writeTexts(json, "formedBy", train.stock(), id -> id);
        } else if (train.isFormed()) {
            text("formedBy", train.stock().get(0));
        }
        if (train.guessed()) {
            json.writeBooleanField("guessed", true);
        }
        if (train.weight() != 1) {
            json.writeNumberField("weight", train.weight());
        }
        text("category", train.category());
        LengthField.write(json, "length", train.length());
        number("cancelPenalty", train.cancelPenalty());
        json.writeEndObject();
    }

    private void text(String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    private void number(String name, @Nullable Integer value) throws IOException {
        if (value != null) {
            json.writeNumberField(name, value);
        }
    }

    private void time(String name, @Nullable Integer value) throws IOException {
        text(name, value == null ? null : Times.clock(value));
    }
}
