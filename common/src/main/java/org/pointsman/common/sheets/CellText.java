package org.pointsman.common.sheets;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Durations, switches and lists as people type them. A method gives null for text that it cannot be sure of. */
public final class CellText {
    static final String NOT_CALCULATED = "#NOT CALCULATED";

    private static final Set<String> ERRORS = Set.of(
            "#N/A",
            "#REF!",
            "#VALUE!",
            "#NAME?",
            "#DIV/0!",
            "#NUM!",
            "#NULL!",
            "#SPILL!",
            "#CALC!",
            "#GETTING_DATA",
            "#NV",
            "#WERT!",
            "#BEZUG!",
            "#VALEUR!",
            "#VALORE!",
            "#RIF!",
            "#N/D",
            NOT_CALCULATED);
    private static final Set<String> NOTHING = Set.of("-", "--", "\u2013", "\u2014", "n/a", "na", "null");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "wahr", "ja", "vrai", "oui", "vero");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso");
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)(\\d{1,9}(?:[.,]\\d{1,2})?)\\h*(?:s|secs?|sek|seconds?|sekunden?|secondes?|second[io]|(min|mins|mn|minutes?|minuten|minut[io]|')|(h|hrs?|hours?|std))?\\.?");
    private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d{1,15})?[eE][-+]\\d\\d?");
    private static final Pattern SPAN = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d)");
    private static final Pattern CONVERTED = Pattern.compile("\\d[.,]\\d+E\\+\\d+|\\d{4}-\\d\\d-\\d\\d 00:00");

    private CellText() {}

    /** Whether it is what a spreadsheet shows for a formula that failed. */
    public static boolean isError(String text) {
        return text.startsWith("#") && ERRORS.contains(text);
    }

    /** Whether it is a dash or the like, put where there is no value. */
    public static boolean isPlaceholder(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it looks like an id such as 1E05 or 3-1 that a spreadsheet has turned into a number or a date. */
    public static boolean looksConverted(String text) {
        return CONVERTED.matcher(text).matches();
    }

    /** Yes or no, in English, German, French or Italian. */
    public static @Nullable Boolean bool(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return (YES.contains(word) || NO.contains(word)) ? YES.contains(word) : null;
    }

    /** Whole seconds, from {@code 90}, {@code 90 s}, {@code 1.5 min} or {@code 0:01:30}. */
    public static @Nullable Long seconds(String text) {
        Matcher span = SPAN.matcher(normalised(text));
        if (span.matches()) {
            return 3600 * Long.parseLong(span.group(1))
                    + 60 * Long.parseLong(span.group(2))
                    + Long.parseLong(span.group(3));
        }
        Matcher amount = AMOUNT.matcher(plainNumber(text));
        if (!amount.matches()) {
            return null;
        }
        BigDecimal seconds = new BigDecimal(amount.group(1).replace(',', '.'))
                .multiply(BigDecimal.valueOf(amount.group(2) != null ? 60 : amount.group(3) != null ? 3600 : 1));
        return seconds.stripTrailingZeros().scale() > 0 ? null : seconds.longValue();
    }

    /** The text in ordinary digits, with a number such as {@code 2.4E+02} written out. */
    public static String plainNumber(String text) {
        String normalised = normalised(text);
        return EXPONENT.matcher(normalised).matches()
                ? new BigDecimal(normalised.replace(',', '.'))
                        .stripTrailingZeros()
                        .toPlainString()
                : normalised;
    }

    /** The items of {@code I|II}; other separators count where every item is then one of the ids. */
    public static List<String> list(String text, List<String> ids) {
        if (ids.contains(id(text, ids))) {
            return List.of(id(text, ids));
        }
        for (String separator : List.of("[,;\\n]", "[/\\s\\h]")) {
            List<String> items = split(text, separator, ids);
            if (!items.isEmpty() && ids.containsAll(items)) {
                return items;
            }
        }
        return split(text, "\\|", ids);
    }

    /**
     * The id that the text stands for, allowing for another Unicode form and for a {@code .0} that an export has added.
     * If no id or several fit, the text itself.
     */
    public static String id(String text, List<String> ids) {
        if (ids.contains(text)) {
            return text;
        }
        String wanted = plain(text);
        List<String> alike = ids.stream().filter(id -> plain(id).equals(wanted)).toList();
        return alike.size() == 1 ? alike.get(0) : text;
    }

    private static String plain(String text) {
        return plainNumber(text).replaceFirst("^(\\d+)\\.0$", "$1");
    }

    /**
     * The trimmed text in Unicode's NFKC form, which composes accents and turns wide digits and spaces into ordinary
     * ones.
     */
    static String normalised(String text) {
        return Row.trim(Normalizer.normalize(text, Normalizer.Form.NFKC));
    }

    private static List<String> split(String text, String separator, List<String> ids) {
        return Arrays.stream(text.split(separator, -1))
                .map(Row::trim)
                .filter(item -> !item.isEmpty())
                .map(item -> id(item, ids))
                .toList();
    }
}
