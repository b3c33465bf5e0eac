package org.pointsman.periodic.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;

/** Reads the fields of one object. A faulty field is reported and gets a default, so the others are still checked. */
final class NetworkFields {
    private final JsonValue object;
    private final InputErrors problems;

    NetworkFields(JsonValue object, InputErrors problems, String... known) {
        this.object = object;
        this.problems = problems;
        object.fields();
        problems.attempt(() -> problems.checkFields(object, List.of(known)));
    }

    /** Refuses a file that declares another format. */
    static void checkFormat(JsonValue root, String tag) {
        JsonValue format = root.find("format");
        if (format != null && !format.text().equals(tag)) {
            throw format.error(
                    "expected the format \"" + tag + "\", found " + format.describe(),
                    "Give the network first, and then its periodic timetable.");
        }
    }

    static double number(JsonValue value, double min, double max) {
        double number = value.number();
        if (number < min || number > max) {
            throw value.error(
                    value.describe() + " is out of range",
                    "Use a number from " + plain(min) + " to " + plain(max) + ".");
        }
        return number;
    }

    double number(String name, double min, double max) {
        return read(name, value -> number(value, min, max), max);
    }

    @Nullable
    Double optionalNumber(String name, double min, double max) {
        return object.find(name) == null ? null : number(name, min, max);
    }

    int integer(String name, int min, int max) {
        return read(name, value -> value.integer(min, max), min);
    }

    int integer(String name, int min, int max, int usual) {
        return object.find(name) == null ? usual : read(name, value -> value.integer(min, max), usual);
    }

    <T> T read(String name, Function<JsonValue, T> reading, T standIn) {
        List<T> found = new ArrayList<>();
        problems.attempt(() -> found.add(reading.apply(object.get(name))));
        return found.isEmpty() ? standIn : found.get(0);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
