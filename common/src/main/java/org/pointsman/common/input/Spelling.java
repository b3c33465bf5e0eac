package org.pointsman.common.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int MAX_LISTED = 12;

    private Spelling() {}

    /** The known name within a typing slip or two of {@code word}, ignoring case, spaces, dashes and underscores. */
    public static Optional<String> nearMiss(String word, Collection<String> known) {
        String typed = fold(word);
        int best = typed.length() < 3 ? 1 : typed.length() < 7 ? 2 : 3;
        String nearest = null;
        for (String candidate : known) {
            String folded = fold(candidate);
            int distance = Math.abs(folded.length() - typed.length()) < best ? distance(typed, folded) : best;
            if (distance < best) {
                best = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A remedy for an unknown name: its near miss, or else the choices. */
    public static String suggest(String word, Collection<String> known) {
        String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
        if (known.stream()
                .anyMatch(name -> !name.equals(word)
                        && Normalizer.normalize(name, Normalizer.Form.NFC).equals(composed))) {
            return "It looks like a known name, but its accents are encoded another way: copy that name here.";
        }
        Optional<String> nearest = nearMiss(word, known);
        if (nearest.isPresent()) {
            return "Did you mean \"" + nearest.get() + "\"?";
        }
        if (known.isEmpty()) {
            return "None is declared: declare it first.";
        }
        String listed = known.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        return "Use one of: " + listed + (known.size() > MAX_LISTED ? ", ..." : ".");
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** The edit distance, in which a swap of neighbouring letters counts as one edit (optimal string alignment). */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
