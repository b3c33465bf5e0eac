package org.pointsman.common.sheets;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;

/** The columns that a reader knows, and the other headers that may stand for them. The first column is a row's key. */
public final class Columns {
    private static final Pattern PLAIN_UNIT = Pattern.compile("(?i)[(\\[](s|m|secs?|seconds|h?h:mm(:ss)?)[)\\]]$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    /** How a header comes to stand for a column. Where two headers compete, the earlier kind wins. */
    enum Match {
        CHOSEN,
        NAME,
        ALIAS
    }

    record Meaning(String name, Match match) {}

    private final List<String> names;
    private final Map<String, Meaning> byHeader;

    private Columns(List<String> names, Map<String, Meaning> byHeader) {
        this.names = names;
        this.byHeader = byHeader;
    }

    public static Columns of(String... names) {
        return of(List.of(names));
    }

    public static Columns of(List<String> names) {
        Map<String, Meaning> byHeader = new HashMap<>();
        names.forEach(name -> byHeader.put(fold(name), new Meaning(name, Match.NAME)));
        return new Columns(List.copyOf(names), byHeader);
    }

    /** These columns, with further headers for one of them. */
    public Columns alias(String name, List<String> headers) {
        Map<String, Meaning> more = new HashMap<>(byHeader);
        headers.forEach(header -> more.putIfAbsent(fold(header), new Meaning(name, Match.ALIAS)));
        return new Columns(names, more);
    }

    /** These columns with the user's choice of headers. A column may be named by any header that stands for it. */
    Columns choose(Map<String, String> headers) {
        Map<String, Meaning> chosen = new HashMap<>(byHeader);
        headers.keySet().forEach(column -> chosen.values()
                .removeIf(meaning -> meaning.name().equals(resolve(column))));
        headers.forEach((column, header) -> chosen.put(fold(header), new Meaning(resolve(column), Match.CHOSEN)));
        chosen.remove("");
        return new Columns(names, chosen);
    }

    String resolve(String column) {
        Meaning meaning = meaning(column);
        if (meaning == null) {
            throw new InputException(
                    "",
                    "--columns names the unknown column \"" + column + "\"",
                    Spelling.suggest(column, names) + " Write COLUMN=HEADER.");
        }
        return meaning.name();
    }

    List<String> names() {
        return names;
    }

    /** What a header stands for, in any letter case and spacing, and with or without its accents. */
    @Nullable
    Meaning meaning(String header) {
        return byHeader.get(fold(header));
    }

    private static String fold(String header) {
        String bare = Normalizer.normalize(PLAIN_UNIT.matcher(header).replaceFirst(""), Normalizer.Form.NFKD);
        String folded = PUNCTUATION.matcher(bare).replaceAll("").toLowerCase(Locale.ROOT);
        return folded.isEmpty() ? header.strip() : folded;
    }
}
