package org.pointsman.line.format.displib;

import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.json.JsonValue;
import org.pointsman.line.format.base.Magnitudes;

/** The rules that all of DISPLIB's objects share. */
final class DisplibFields {
    private DisplibFields() {}

    /** The format makes an unknown key an error, because ignoring it could break the rule that it states. */
    static void only(JsonValue object, List<String> known) {
        for (Map.Entry<String, JsonValue> field : object.fields().entrySet()) {
            if (!known.contains(field.getKey())) {
                throw field.getValue()
                        .error("unknown field \"" + field.getKey() + "\"", Spelling.suggest(field.getKey(), known));
            }
        }
    }

    static int time(JsonValue object, String name, int absent) {
        JsonValue value = object.find(name);
        return value == null ? absent : value.integer(0, Magnitudes.MOST_TIME);
    }
}
