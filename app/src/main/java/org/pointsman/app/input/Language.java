package org.pointsman.app.input;

import java.util.Locale;
import java.util.regex.Pattern;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/** What an input file is written in. */
enum Language {
    JSON,
    PDDL,
    DZN;

    /** The first character decides. Where it tells nothing the ending does, so that the right reader names the fault. */
    static Language of(Source source) {
        String text = source.text().stripLeading();
        String name = source.name().toLowerCase(Locale.ROOT);
        if (text.isEmpty()) {
            throw new InputException(source.name(), "the file is empty", "Check that it is the right file.");
        } else if (text.startsWith("{")) {
            return JSON;
        } else if (text.startsWith("(") || text.startsWith(";")) {
            return PDDL;
        } else if (name.endsWith(".json")) {
            return JSON;
        } else if (name.endsWith(".pddl")) {
            return PDDL;
        } else if (name.endsWith(".dzn") || text.startsWith("%") || startsWithAssignment(text)) {
            return DZN;
        }
        throw new InputException(
                source.name(), "this is neither JSON, PDDL nor a .dzn file", "Check that it is the right file.");
    }

    private static boolean startsWithAssignment(String text) {
        return Pattern.compile("\\w+\\s*=").matcher(text).lookingAt();
    }
}
