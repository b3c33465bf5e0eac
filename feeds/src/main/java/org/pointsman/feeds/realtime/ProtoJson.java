package org.pointsman.feeds.realtime;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pointsman.common.json.JsonValue;

/** Messages in the JSON form of protocol buffers, whose names may be in snake case or camel case. */
final class ProtoJson {
    private ProtoJson() {}

    static ProtoMessage read(JsonValue object, RealtimeField.Type type) {
        ProtoMessage message = new ProtoMessage();
        object.fields().forEach((name, value) -> {
            String folded = name.replace("_", "");
            for (RealtimeField field : type.fields()) {
                if (!value.isNull() && folded.equalsIgnoreCase(field.protoName.replace("_", ""))) {
                    (field.isRepeated() ? value.items() : List.of(value))
                            .forEach(item -> message.with(field, value(item, field)));
                }
            }
        });
        return message;
    }

    private static Object value(JsonValue value, RealtimeField field) {
        if (field.type.isMessage()) {
            return read(value, field.type);
        } else if (field.type == RealtimeField.Type.TEXT) {
            return value.isText() ? value.text() : value.id();
        } else if (field == RealtimeField.IS_DELETED) {
            return value.bool() ? 1L : 0L;
        } else if (field.type.isEnumeration()) {
            return value.holdsNumber()
                    ? field.type.symbol(value.integer(0, Integer.MAX_VALUE))
                    : value.text().toUpperCase(Locale.ROOT);
        }
        long most = field.type == RealtimeField.Type.INT32 ? Integer.MAX_VALUE : Long.MAX_VALUE / 2;
        return value.wholeNumber(-most, most);
    }

    static void write(JsonGenerator json, ProtoMessage message) throws IOException {
        json.writeStartObject();
        for (Map.Entry<RealtimeField, List<Object>> entry : message.values().entrySet()) {
            json.writeFieldName(entry.getKey().protoName);
            if (entry.getKey().isRepeated()) {
                json.writeStartArray();
            }
            for (Object value : entry.getValue()) {
                if (value instanceof ProtoMessage child) {
                    write(json, child);
                } else if (value instanceof Long number) {
                    json.writeNumber(number);
                } else {
                    json.writeString(value.toString());
                }
            }
            if (entry.getKey().isRepeated()) {
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }
}
