package org.pointsman.common.sheets;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A point in time as a cell gives it.
 *
 * @param seconds after midnight; for {@link Form#DATED}, after the start of 1970
 */
public record CellTime(Form form, long seconds) {
    public static final int DAY = 86_400;

    /** How it is written, which says whether its day is certain. */
    public enum Form {
        CLOCK,
        /** A bare number. */
        SECONDS,
        DATED
    }

    private static final Pattern CLOCK = Pattern.compile("(?i)(?<hour>\\d{1,5})"
            + "(?:(?:[:.]|\\h?h\\h?)(?<minute>[0-5]\\d)(?:[:.](?<second>[0-5]\\d)(?:[.,]0+)?)?)?"
            + "\\h*(?:(?<half>[ap])\\.?\\h?m\\.?|h|uhr)?\\h*(?:\\(?\\+(?<days>\\d)\\)?)?");
    private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d{0,11})(\\.0)?");
    private static final Pattern DATED = Pattern.compile("(\\d{4})[-/](\\d\\d)[-/](\\d\\d)(?:T|\\h+)(.+)");

    /** Excel writes 24:30 so, if the cell's format does not count hours past 24. */
    private static final Pattern DAY_ONE = Pattern.compile("0?1[-/.]0?1[-/.]1900\\h+(.+)|1900-01-01(?:T|\\h+)(.+)");

    /** Null if the text is no time, or could be more than one. */
    public static @Nullable CellTime parse(String written) {
        String text = CellText.normalised(written);
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return new CellTime(Form.SECONDS, Long.parseLong(number.group(1)));
        }
        Matcher dayOne = DAY_ONE.matcher(text);
        if (dayOne.matches()) {
            return clock(dayOne.group(dayOne.group(1) == null ? 2 : 1), Form.CLOCK, 1);
        }
        Matcher dated = DATED.matcher(text);
        if (!dated.matches()) {
            return clock(text, Form.CLOCK, 0);
        }
        try {
            LocalDate date = LocalDate.parse(dated.group(1) + "-" + dated.group(2) + "-" + dated.group(3));
            // Spreadsheets count from the end of 1899, and some give that date to a time that has none.
            return date.getYear() == 1899
                    ? clock(dated.group(4), Form.CLOCK, 0)
                    : clock(dated.group(4), Form.DATED, date.toEpochDay());
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** What to write instead of a text that {@link #parse} refuses. */
    public static String remedy(String text) {
        if (text.matches("0\\d{3}")) {
            return "Write it with a colon: " + text.substring(0, 2) + ":" + text.substring(2) + ".";
        } else if (text.matches("\\d+[.,]\\d+")) {
            return "It could be hours and minutes, decimal hours or a part of a day. Write it with a colon, as 8:30.";
        }
        return "Write 8:05, 08:05:30, 8:05 PM or 2025-03-01 08:05; after midnight, 24:05 or 0:05+1.";
    }

    private static @Nullable CellTime clock(String text, Form form, long day) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches() || (clock.group("minute") == null && clock.group("half") == null)) {
            return null;
        }
        long hour = number(clock, "hour");
        String half = clock.group("half");
        if (half != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return new CellTime(
                form,
                (day + number(clock, "days")) * DAY
                        + 3600 * hour
                        + 60 * number(clock, "minute")
                        + number(clock, "second"));
    }

    private static long number(Matcher clock, String group) {
        String digits = clock.group(group);
        return digits == null ? 0 : Long.parseLong(digits);
    }

    /** Whether it is a bare number that could as well be a clock time without its colon, such as 805. */
    boolean couldBeClock() {
        return form == Form.SECONDS && seconds < 3000 && seconds % 100 < 60;
    }
}
