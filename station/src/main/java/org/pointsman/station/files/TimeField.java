package org.pointsman.station.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;

/** Points in time and durations as files write them. */
public final class TimeField {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");

    private TimeField() {}

    public static int point(JsonValue value) {
        return point(value, Times.MAX);
    }

    /** Digits in quotes are refused: {@code "0815"} could be a clock time or seconds. */
    static int point(JsonValue value, int max) {
        if (value.isNumber()) {
            return value.integer(0, max);
        }
        Matcher clock = CLOCK.matcher(value.isText() ? value.text().strip() : "");
        if (!clock.matches()) {
            throw value.error(
                    value.describe() + " is not a time",
                    "Write \"H:MM\" or \"H:MM:SS\" on the 24-hour clock, or seconds after midnight without quotes.");
        }
        long seconds = 3600 * Long.parseLong(clock.group(1))
                + 60 * Long.parseLong(clock.group(2))
                + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)));
        if (seconds > max) {
            throw value.error(value.describe() + " is too late", "Use a time up to " + Times.clock(max) + ".");
        }
        return (int) seconds;
    }

    /** Whole seconds only: {@code "1:30"} could be a minute and a half, or an hour and a half. */
    static int duration(JsonValue value) {
        if (!value.holdsNumber()) {
            throw value.error(value.describe() + " is not a duration", "Write whole seconds, such as 90.");
        }
        return value.integer(0, Times.MAX);
    }
}
