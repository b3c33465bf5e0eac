package org.pointsman.common.json;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Source;

/** Wraps a spreadsheet cell as JSON values, so that the JSON readers check it and their errors point at the cell. */
public final class JsonCells {
    private final JsonValue.Place place;

    /** The label, such as {@code row 5, column C}, opens each message about a value. */
    public JsonCells(Source source, int line, String label) {
        place = new JsonValue.Place(source, line, 0, new JsonValue.Place(source, line, 0, null, null, 0), label, 0);
    }

    public JsonValue text(String text) {
        return scalar(JsonValue.Kind.TEXT, text);
    }

    public JsonValue number(long number) {
        return scalar(JsonValue.Kind.NUMBER, Long.toString(number));
    }

    public JsonValue bool(boolean value) {
        return scalar(JsonValue.Kind.BOOLEAN, Boolean.toString(value));
    }

    public JsonValue texts(List<String> texts) {
        return new JsonValue(
                JsonValue.Kind.ARRAY, place, "", texts.stream().map(this::text).toList(), Map.of());
    }

    public JsonValue object(Map<String, JsonValue> fields) {
        return new JsonValue(JsonValue.Kind.OBJECT, place, "", List.of(), Collections.unmodifiableMap(fields));
    }

    private JsonValue scalar(JsonValue.Kind kind, String text) {
        return new JsonValue(kind, place, text, List.of(), Map.of());
    }
}
