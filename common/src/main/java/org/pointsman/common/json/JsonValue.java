package org.pointsman.common.json;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;

/**
 * A JSON value with its place in the file. An accessor that meets the wrong kind of value throws an {@link
 * InputException} that points at it. A field that is {@code null} counts as absent.
 */
public final class JsonValue {
    enum Kind {
        OBJECT,
        ARRAY,
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** Where a value stands: under {@code key} in an object, or at {@code index} in a list. */
    record Place(Source source, int line, int column, @Nullable Place parent, @Nullable String key, int index) {
        String path() {
            if (parent == null) {
                return "";
            }
            String above = parent.path();
            return key == null ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
        }
    }

    private static final int MAX_QUOTED = 40;
    private static final Pattern QUOTED_NUMBER = Pattern.compile("\\s*-?\\d{1,18}(\\.\\d{1,2})?\\s*");

    private final Kind kind;
    private final Place place;
    private final String text;
    private final List<JsonValue> items;
    private final Map<String, JsonValue> fields;

    JsonValue(Kind kind, Place place, String text, List<JsonValue> items, Map<String, JsonValue> fields) {
        this.kind = kind;
        this.place = place;
        this.text = text;
        this.items = items;
        this.fields = fields;
    }

    /** Reads the one value that the source holds. Duplicate keys and trailing content are errors. */
    public static JsonValue parse(Source source) {
        return JsonTreeBuilder.parse(source);
    }

    public Source source() {
        return place.source();
    }

    public int line() {
        return place.line();
    }

    public int column() {
        return place.column();
    }

    /** Such as {@code trains[3].entry}; empty for the whole file. */
    public String path() {
        return place.path();
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    public boolean isArray() {
        return kind == Kind.ARRAY;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    /** An object's fields in file order, null ones included. */
    public Map<String, JsonValue> fields() {
        expect(isObject(), "an object", "Write its fields between { and }.");
        return fields;
    }

    public @Nullable JsonValue find(String name) {
        JsonValue value = fields().get(name);
        return value == null || value.isNull() ? null : value;
    }

    public JsonValue get(String name) {
        JsonValue value = find(name);
        if (value == null) {
            throw error("\"" + name + "\" is missing", "Add the field \"" + name + "\".");
        }
        return value;
    }

    public List<JsonValue> items() {
        expect(isArray(), "a list", "Write its items between [ and ], even if there is only one.");
        return items;
    }

    /** The items of a list that may be left out. */
    public List<JsonValue> optionalItems(String name) {
        JsonValue list = find(name);
        return list == null ? List.of() : list.items();
    }

    public String text() {
        expect(isText(), "text", "Write it between double quotes.");
        return text;
    }

    /** A name: any text that is not blank, or a whole number taken as text. */
    public String id() {
        boolean digits = isNumber() && text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
        expect(isText() || digits, "an id", "Write it as text between double quotes.");
        if (text.isBlank()) {
            throw error("the id is empty", "Give it a name.");
        }
        return text;
    }

    public boolean bool() {
        String word = text.strip();
        boolean yes = word.equalsIgnoreCase("true");
        expect(yes || word.equalsIgnoreCase("false"), "true or false", "Write true or false.");
        return yes;
    }

    /** The one of the lower-case words that the text is, whatever its case and the spaces around it. */
    public String oneOf(List<String> words) {
        String word = text().strip().toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw error("unknown value " + describe(), Spelling.suggest(word, words));
        }
        return word;
    }

    /**
     * Whether it is a number, or one that an export has put in quotes. {@code "1.200"} is not, since it may mean twelve
     * hundred.
     */
    public boolean holdsNumber() {
        return isNumber() || (isText() && QUOTED_NUMBER.matcher(text).matches());
    }

    public double number() {
        expect(holdsNumber(), "a number", "Write it in digits, without quotes or a unit.");
        double number = Double.parseDouble(text);
        expect(Double.isFinite(number), "a number of ordinary size", "Use a smaller number.");
        return number;
    }

    /** A whole number in the range; {@code 60.0} is one too. */
    public long wholeNumber(long min, long max) {
        expect(holdsNumber(), "a whole number", "Write it in digits, without quotes or a unit.");
        double number = Double.parseDouble(text);
        expect(number == Math.rint(number), "a whole number", "Round it.");
        if (number < min || number > max) {
            throw error(describe() + " is out of range", "Use a number from " + min + " to " + max + ".");
        }
        // A double loses the last digits of a large cost.
        return Math.abs(number) < 1e15 ? (long) number : new BigDecimal(text.strip()).longValue();
    }

    public int integer(int min, int max) {
        return (int) wholeNumber(min, max);
    }

    /** Refuses a field that is a near miss of a known name, and warns of any other unknown one. */
    public void checkFields(Collection<String> known, Warnings warnings) {
        for (String name : fields().keySet()) {
            checkField(name, known, warnings);
        }
    }

    /** As {@link #checkFields}, for one of this object's fields. */
    void checkField(String name, Collection<String> known, Warnings warnings) {
        JsonValue value = fields().get(name);
        if (value == null || known.contains(name) || name.equals("$schema")) {
            return;
        }
        if (Spelling.nearMiss(name, known).isPresent()) {
            throw value.error("unknown field \"" + name + "\"", Spelling.suggest(name, known));
        }
        warnings.warn(value.diagnostic(
                "unknown field \"" + name + "\" is ignored", "The fields here are: " + String.join(", ", known) + "."));
    }

    /** A diagnostic that points at this value and starts with its path. */
    public Diagnostic diagnostic(String cause, String remedy) {
        String path = path();
        return source().at(line(), column(), path.isEmpty() ? cause : path + ": " + cause, remedy);
    }

    public InputException error(String cause, String remedy) {
        return new InputException(diagnostic(cause, remedy));
    }

    /** The value as a message quotes it. */
    public String describe() {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return switch (kind) {
            case OBJECT -> "an object";
            case ARRAY -> "a list";
            case TEXT -> "\"" + shown + "\"";
            case NUMBER, BOOLEAN, NULL -> shown;
        };
    }

    private void expect(boolean holds, String wanted, String remedy) {
        if (!holds) {
            throw error("expected " + wanted + ", found " + describe(), remedy);
        }
    }
}
