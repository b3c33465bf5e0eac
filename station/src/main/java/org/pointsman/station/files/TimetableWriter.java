package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Writes a timetable file, in clock times, that {@link TimetableReader} reads back unchanged. */
public final class TimetableWriter {
    private final JsonGenerator json;

    /** A list of platforms that need not be written. */
    private final List<Platform> implied;

    private TimetableWriter(JsonGenerator json, List<Platform> implied) {
        this.json = json;
        this.implied = implied;
    }

    public static String write(Timetable timetable) {
        return JsonText.write(json -> new TimetableWriter(json, List.of()).timetable(timetable));
    }

    /** Leaves out the platforms of a train that may use all, so that it may use those that the station gains too. */
    public static String write(Timetable timetable, Station station) {
        return JsonText.write(json -> new TimetableWriter(json, station.platforms()).timetable(timetable));
    }

    /** A train's fields, as if read from a file. */
    static TrainFields fields(Train train) {
        String text = JsonText.write(json -> new TimetableWriter(json, List.of()).train(train));
        return TrainFields.of(JsonValue.parse(new Source("train " + train.id() + " of the timetable", text)));
    }

    private void timetable(Timetable timetable) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FileFormat.TIMETABLE.tag());
        json.writeNumberField("platformChangePenalty", timetable.platformChangePenalty());
        json.writeArrayFieldStart("trains");
        for (Train train : timetable.trains()) {
            train(train);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void train(Train train) throws IOException {
        json.writeStartObject();
        text("id", train.id());
        text("type", TrainBuilder.typeName(train.type()));
        text("entry", train.entry() == null ? null : train.entry().id());
        text("exit", train.exit() == null ? null : train.exit().id());
        time("entryTime", train.type() == TrainType.ORIGIN ? null : train.earliest());
        time("arrival", train.arrival());
        time("departure", train.departure());
        if (train.minDwell() != 0) {
            json.writeNumberField("minDwell", train.minDwell());
        }
        if (train.standsFromStart()
                || !(train.platforms().isEmpty() || train.platforms().equals(implied))) {
            JsonText.writeTexts(json, "platforms", train.platforms(), Platform::id);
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
        text("formedBy", train.formedBy());
        if (train.weight() != 1) {
            json.writeNumberField("weight", train.weight());
        }
        text("category", train.category());
        json.writeEndObject();
    }

    private void text(String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    private void time(String name, @Nullable Integer value) throws IOException {
        text(name, value == null ? null : Times.clock(value));
    }
}
