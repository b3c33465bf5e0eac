package org.pointsman.infrastructure.layout;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Ids for imported things, and the comparison of the names of stops, which every source spells in its own way. */
public final class Names {
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Map<String, String> SHORT =
            Map.of("hauptbahnhof", "hbf", "hb", "hbf", "saint", "st", "sankt", "st", "street", "st");
    private static final Set<String> FILLERS = Set.of("bahnhof", "bf", "bhf", "station", "railway", "gare");

    /** Orders 2 before 10. */
    public static final Comparator<String> NATURAL = Comparator.comparing((String id) -> DIGITS.matcher(id)
            .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group()));

    private Names() {}

    /** The name, with a number if it is taken; it is taken afterwards. */
    public static String unique(String name, Set<String> taken) {
        String id = name;
        for (int count = 2; !taken.add(id); count++) {
            id = name + "_" + count;
        }
        return id;
    }

    /** The words that tell a stop apart, so that "Köln Hauptbahnhof" and "Koeln Hbf" have the same. */
    public static List<String> words(String name) {
        String bare = MARKS.matcher(Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
        String folded = bare.replace("ß", "ss")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u")
                .replace("strasse", "str");
        List<String> words = NOT_A_WORD
                .splitAsStream(folded)
                .filter(word -> !word.isEmpty())
                .map(word -> SHORT.getOrDefault(word, word))
                .toList();
        List<String> telling =
                words.stream().filter(word -> !FILLERS.contains(word)).toList();
        return telling.isEmpty() ? words : telling;
    }

    public static String key(String name) {
        return String.join("", words(name));
    }

    /** The key without what stands in brackets, such as the river in "Naumburg (Saale) Hbf". */
    public static String looseKey(String name) {
        return key(BRACKETS.matcher(name).replaceAll(" "));
    }
}
