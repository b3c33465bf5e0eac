package org.pointsman.app.enhsp;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;

/**
 * A command line in ENHSP's style. It remembers which flags were asked for, so that the rest draw a warning. Picocli
 * would take longer to start than a small task takes to solve.
 */
final class EnhspFlags {
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "--domain", "-o",
            "--problem", "-f",
            "--delta", "-d",
            "--delta_planning", "-dp",
            "--delta_execution", "-de",
            "--helpful-actions", "-ha");

    /** A flag without a value has an empty one. */
    private final Map<String, String> values = new LinkedHashMap<>();

    private final List<String> strays = new ArrayList<>();
    private final Set<String> honoured = new HashSet<>();

    EnhspFlags(String... words) {
        String awaiting = null;
        for (String word : words) {
            if (isFlag(word)) {
                int equals = word.indexOf('=');
                String written = equals < 0 ? word : word.substring(0, equals);
                String name = SHORT_NAMES.getOrDefault(written, written);
                values.put(name, equals < 0 ? "" : word.substring(equals + 1));
                awaiting = equals < 0 ? name : null;
            } else if (awaiting != null) {
                values.put(awaiting, word);
                awaiting = null;
            } else {
                strays.add(word);
            }
        }
    }

    private static boolean isFlag(String word) {
        return word.length() > 1
                && word.charAt(0) == '-'
                && (word.charAt(1) == '-' || Character.isLetter(word.charAt(1)));
    }

    /** Whether the flag was given. This does not count as using it, so it may still draw a warning. */
    boolean has(String name) {
        return values.containsKey(name);
    }

    boolean isSet(String name) {
        honoured.add(name);
        return has(name);
    }

    @Nullable
    String text(String name) {
        honoured.add(name);
        String value = values.get(name);
        if (value != null && value.isEmpty()) {
            throw new InputException("", name + " has no value", "Give one after it. See docs/tasks/pddl.md.");
        }
        return value;
    }

    /** The value in lower case, or an empty text. */
    String choice(String name) {
        String value = text(name);
        return value == null ? "" : value.toLowerCase(Locale.ROOT);
    }

    /** Null if the flag or its value is missing. */
    @Nullable
    Path file(String name) {
        honoured.add(name);
        String value = values.getOrDefault(name, "");
        return value.isEmpty() ? null : Path.of(value);
    }

    @Nullable
    Double positive(String name) {
        String value = text(name);
        if (value == null) {
            return null;
        }
        double number;
        try {
            number = new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            number = 0;
        }
        if (number <= 0 || Double.isInfinite(number)) {
            throw new InputException("", name + " " + value + " is not a number above 0", "Give one, such as 0.5.");
        }
        return number;
    }

    /** Marks a flag as unused again, because its value means nothing here, so that it draws a warning. */
    void disregard(String name) {
        honoured.remove(name);
    }

    void warnOfTheRest(Warnings warnings) {
        List<String> ignored = new ArrayList<>();
        for (Map.Entry<String, String> flag : values.entrySet()) {
            if (!honoured.contains(flag.getKey())) {
                ignored.add((flag.getKey() + " " + flag.getValue()).strip());
            }
        }
        ignored.addAll(strays);
        for (String words : ignored) {
            warnings.warn(Diagnostic.of("", words + " is ignored", "docs/tasks/pddl.md lists the flags that apply."));
        }
    }
}
