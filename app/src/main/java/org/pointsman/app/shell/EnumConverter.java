package org.pointsman.app.shell;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.text.Wording;

/** Reads an option's value as an enum constant, with a suggestion for a slip. */
public final class EnumConverter {
    private EnumConverter() {}

    public static <E extends Enum<E>> E of(String what, String given, E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(Wording.lowerCase(choice));
        }
        if (!names.contains(given)) {
            throw new InputException("", "unknown " + what + " \"" + given + "\"", Spelling.suggest(given, names));
        }
        return choices[names.indexOf(given)];
    }
}
