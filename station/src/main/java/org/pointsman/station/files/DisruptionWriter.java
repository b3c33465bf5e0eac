package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/** Writes a disruption as {@link DisruptionReader} reads it. */
public final class DisruptionWriter {
    private DisruptionWriter() {}

    /** Writes a disruption that puts the scenario's restrictions on its own timetable. */
    public static void write(JsonGenerator json, Scenario scenario) throws IOException {
        Restrictions restrictions = scenario.restrictions();
        Disruption.Builder parts = new Disruption.Builder().now(finite(restrictions.now()));
        for (Restrictions.Outage outage : restrictions.outages()) {
            outage.segments().forEach(segment -> parts.block(segment, finite(outage.from()), finite(outage.until())));
        }
        for (Train train : scenario.trains()) {
            Integer until = restrictions.heldUntil().get(train.id());
            if (until != null) {
                parts.hold(train.id(), until);
            }
            if (restrictions.reports().containsKey(train.id())) {
                parts.report(train.id(), restrictions.report(train));
            }
        }
        write(json, parts.build());
    }

    private static @Nullable Integer finite(int time) {
        return time == Times.BEGINNING || time == Times.NEVER ? null : time;
    }

    public static void write(JsonGenerator json, Disruption disruption) throws IOException {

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
        for (Disruption.Hold hold : disruption.held.values()) {
            json.writeStartObject();
            json.writeStringField("train", hold.train().id());
            time(json, "until", hold.until());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!disruption.reports.isEmpty()) {
            json.writeArrayFieldStart("reports");
            for (Disruption.Report report : disruption.reports.values()) {
                report(json, report.train().id(), report.status());
            }
            json.writeEndArray();
        }
        if (disruption.cancelPenalty != null) {
            json.writeNumberField("cancelPenalty", disruption.cancelPenalty);
        }
        if (disruption.snapshot != null) {
            SnapshotPart.write(json, disruption.snapshot);
        }
        json.writeEndObject();
    }

    private static void report(JsonGenerator json, String train, TrainStatus status) throws IOException {
        json.writeStartObject();
        json.writeStringField("train", train);
        if (status.delay() != null) {
            json.writeNumberField("delay", status.delayOrZero());
        }
        if (status.platform() != null) {
            json.writeStringField("platform", status.platform().id());
        }
        time(json, "arrived", status.arrived());
        time(json, "departed", status.departed());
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
            json.writeNumber(
                    BigDecimal.valueOf(value.number()).stripTrailingZeros().toPlainString());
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
