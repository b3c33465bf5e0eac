package org.pointsman.common.input;

/**
 * Something wrong with an input: where, why, and what to do about it.
 *
 * @param file the input's name, or empty if the fault is in no file
 * @param line from 1, or 0 if unknown
 * @param column from 1, or 0 if unknown
 * @param remedy may be empty
 * @param excerpt the source line, or empty
 */
public record Diagnostic(String file, int line, int column, String cause, String remedy, String excerpt) {
    private static final int EXCERPT_REACH = 60;

    /** A fault of a file as a whole. */
    public static Diagnostic of(String file, String cause, String remedy) {
        return new Diagnostic(file, 0, 0, cause, remedy, "");
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(file);
        if (line > 0) {
            text.append(':').append(line).append(column > 0 ? ":" + column : "");
        }
        text.append(text.isEmpty() ? "" : ": ").append(cause);
        if (!excerpt.isBlank()) {
            appendExcerpt(text);
        }
        if (!remedy.isEmpty()) {
            text.append("\n  ").append(remedy);
        }
        return text.toString();
    }

    private void appendExcerpt(StringBuilder text) {
        int at = Math.min(Math.max(column - 1, 0), excerpt.length());
        int from = Math.max(0, at - EXCERPT_REACH);
        int to = Math.min(excerpt.length(), from + 2 * EXCERPT_REACH);
        text.append("\n  | ").append(excerpt.substring(from, to).replaceAll("\\p{Cntrl}", " "));
        if (column > 0) {
            text.append("\n  | ").append(" ".repeat(at - from)).append('^');
        }
    }
}
