package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonValue;

/** Lengths in metres, as files write them. */
final class LengthField {
    private static final int MAX_METRES = 1_000_000;

    private LengthField() {}

    static @Nullable Double read(@Nullable JsonValue value) {
        if (value != null && !(value.holdsNumber() && value.number() > 0 && value.number() <= MAX_METRES)) {
            throw value.error(value.describe() + " is not a length", "Write metres as a number above 0, such as 210.");
        }
        return value == null ? null : value.number();
    }

    static void write(JsonGenerator json, String field, @Nullable Double metres) throws IOException {
        if (metres != null) {
            json.writeFieldName(field);
            json.writeNumber(BigDecimal.valueOf(metres).stripTrailingZeros().toPlainString());
        }
    }
}
