package org.pointsman.app.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/** What an input file is written in. */
enum Language {
    JSON,
    PDDL,
    DZN;

    /** How many bytes at the start of a file are looked at. */
    private static final int OPENING = 100;

    /** The first character decides. Failing that the file's ending does, so that the intended reader reports the error. */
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

    /** Stricter than {@link #of}, since a sheet may start with a semicolon or a bracket too. */
    static boolean isPddl(String name, byte[] bytes) {
        String opening = new String(bytes, 0, Math.min(bytes.length, OPENING), StandardCharsets.ISO_8859_1);
        return name.endsWith(".pddl") || opening.stripLeading().startsWith("(define");
    }

    /** Whether a file is a spreadsheet by its ending or, as a zip archive, by its content. */
    static boolean isSheet(String name, byte[] bytes) {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return List.of("csv", "tsv", "xlsx", "xls").contains(ending)
                || (bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3);
    }

    private static boolean startsWithAssignment(String text) {
        return Pattern.compile("\\w+\\s*=").matcher(text).lookingAt();
    }
}
