package org.pointsman.station.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;

/**
 * A value of a MiniZinc data file with its place: a number, a string or a word, or a list or set of those.
 *
 * @param name the parameter that it belongs to, with its index if it is in a list
 * @param offset in the source's text
 * @param items null unless it is a list or a set
 */
record DznValue(Source source, int offset, String name, String token, @Nullable List<DznValue> items) {
    List<DznValue> list() {
        if (items == null) {
            throw error("expected a list or a set, found " + token, "Write its items between [ and ], or { and }.");
        }
        return items;
    }

    String text() {
        if (items != null) {
            throw error("expected a single value, found a list", "Remove the brackets.");
        }
        return token;
    }

    String id() {
        if (text().isBlank()) {
            throw error("the name is empty", "Give it a name.");
        }
        return token;
    }

    int integer(int min, int max) {
        try {
            int number = Integer.parseInt(text());
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw error("expected a whole number, found " + token, "Use one from " + min + " to " + max + ".");
        }
        throw error(token + " is out of range", "Use a number from " + min + " to " + max + ".");
    }

    String oneOf(List<String> words) {
        if (!words.contains(text())) {
            throw error("unknown value " + token, Spelling.suggest(token, words));
        }
        return token;
    }

    Diagnostic diagnostic(String cause, String remedy) {
        return source.atOffset(offset, name.isEmpty() ? cause : name + ": " + cause, remedy);
    }

    InputException error(String cause, String remedy) {
        return new InputException(diagnostic(cause, remedy));
    }

    /** For what is valid in the benchmark's model, but cannot be carried over to a station and a timetable. */
    InputException unsupported(String cause) {
        return error(cause, "This cannot be read from a .dzn file: write a station file and a timetable file instead.");
    }
}
