package org.pointsman.station.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonValue;

/**
 * A train as its author wrote it. Each value keeps its own place, so the values may come from several files.
 *
 * @param at where to point when a field is missing
 */
record TrainFields(JsonValue at, Map<String, JsonValue> values) {
    static final List<String> NAMES = List.of(
            "id",
            "type",
            "entry",
            "entryTime",
            "arrival",
            "exit",
            "departure",
            "minDwell",
            "platforms",
            "plannedPlatform",
            "stays",
            "fromYard",
            "formedBy",
            "weight",
            "category",
            "length",
            "cancelPenalty",
            "name",
            "line",
            "guessed");

    static TrainFields of(JsonValue object) {
        return new TrainFields(object, object.fields());
    }

    /** These fields, with some replaced or added; a null takes a field away. */
    TrainFields with(TrainFields changes) {
        Map<String, JsonValue> merged = new LinkedHashMap<>(values);
        merged.putAll(changes.values);
        return new TrainFields(changes.at, merged);
    }

    @Nullable
    JsonValue find(String name) {
        JsonValue value = values.get(name);
        return value == null || value.isNull() ? null : value;
    }

    JsonValue get(String name) {
        JsonValue value = find(name);
        if (value == null) {
            throw at.error(subject() + " has no \"" + name + "\"", "Add the field \"" + name + "\".");
        }
        return value;
    }

    boolean isSet(String name) {
        JsonValue value = find(name);
        return value != null && value.bool();
    }

    @Nullable
    Integer time(String name) {
        JsonValue value = find(name);
        return value == null ? null : TimeField.point(value);
    }

    @Nullable
    String id(String name) {
        JsonValue value = find(name);
        return value == null ? null : value.id();
    }

    /** The ids in a field that holds one id or a list of them. */
    List<String> ids(String name) {
        JsonValue value = find(name);
        return value == null
                ? List.of()
                : value.isArray() ? value.items().stream().map(JsonValue::id).toList() : List.of(value.id());
    }

    /** How messages name the train. */
    String subject() {
        String id = id("id");
        return id == null ? "the train" : "train \"" + id + "\"";
    }
}
