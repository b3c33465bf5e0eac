package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/** Writes a disruption as {@link DisruptionReader} reads it. */
public final class DisruptionWriter {
    private DisruptionWriter() {}

    /** Writes a disruption that puts the scenario's restrictions on its own timetable. */
    public static void write(JsonGenerator json, Scenario scenario) throws IOException {
        Restrictions restrictions = scenario.restrictions();
        List<Disruption.Block> blocks = new ArrayList<>();
        for (Restrictions.Outage outage : restrictions.outages()) {
            for (Segment segment : outage.segments()) {
                blocks.add(new Disruption.Block(
                        "segment", segment.id(), List.of(segment), finite(outage.from()), finite(outage.until())));
            }
        }
        Map<String, Integer> held = new LinkedHashMap<>();
        for (Train train : scenario.trains()) {
            held.compute(train.id(), (id, none) -> restrictions.heldUntil().get(id));
        }
        write(json, new Disruption(finite(restrictions.now()), blocks, Map.of(), Map.of(), Map.of()), held);
    }

    private static @Nullable Integer finite(int time) {
        return time == Times.BEGINNING || time == Times.NEVER ? null : time;
    }

    public static void write(JsonGenerator json, Disruption disruption) throws IOException {
        Map<String, Integer> held = new LinkedHashMap<>();
        disruption.held.forEach((id, hold) -> held.put(id, hold.until()));
        write(json, disruption, held);
    }

    private static void write(JsonGenerator json, Disruption disruption, Map<String, Integer> held) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FileFormat.DISRUPTION.tag());
        time(json, "now", disruption.now);
        json.writeArrayFieldStart("blocked");
        for (Disruption.Block block : disruption.blocked) {
            json.writeStartObject();
            json.writeStringField(block.kind(), block.id());
            time(json, "from", block.from());
            time(json, "until", block.until());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("trains");
        for (TrainFields train : disruption.trains.values()) {
            train(json, train);
        }
        json.writeEndArray();
        JsonText.writeTexts(json, "cancel", List.copyOf(disruption.cancelled.keySet()), id -> id);
        json.writeArrayFieldStart("held");
        for (Map.Entry<String, Integer> hold : held.entrySet()) {
            json.writeStartObject();
            json.writeStringField("train", hold.getKey());
            time(json, "until", hold.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void train(JsonGenerator json, TrainFields train) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", train.get("id").id());
        for (String field : TrainFields.NAMES) {
            JsonValue value = train.values().get(field);
            if (value != null && !field.equals("id")) {
                json.writeFieldName(field);
                value(json, value);
            }
        }
        json.writeEndObject();
    }

    private static void value(JsonGenerator json, JsonValue value) throws IOException {
        if (value.isNull()) {
            json.writeNull();
        } else if (value.isArray()) {
            json.writeStartArray();
            for (JsonValue item : value.items()) {
                json.writeString(item.id());
            }
            json.writeEndArray();
        } else if (value.isNumber()) {
            json.writeNumber(value.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE));
        } else if (value.isText()) {
            json.writeString(value.text());
        } else {
            json.writeBoolean(value.bool());
        }
    }

    private static void time(JsonGenerator json, String field, @Nullable Integer time) throws IOException {
        if (time != null) {
            json.writeStringField(field, Times.clock(time));
        }
    }
}
