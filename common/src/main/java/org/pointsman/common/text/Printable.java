package org.pointsman.common.text;

/** Makes text safe for a terminal. Escapes are written as in JSON, so JSON text stays valid and keeps its meaning. */
public final class Printable {
    private Printable() {}

    /** Escapes every control character. */
    public static String line(String text) {
        return escape(text, false);
    }

    /** Escapes every control character but the line break. */
    public static String lines(String text) {
        return escape(text, true);
    }

    private static String escape(String text, boolean keepBreaks) {
        char[] chars = text.toCharArray();
        StringBuilder safe = new StringBuilder(chars.length);
        int copied = 0;
        for (int index = 0; index < chars.length; index++) {
            char c = chars[index];
            boolean visibleAscii = c >= ' ' && c <= '~';
            if (!visibleAscii && !(keepBreaks && c == '\n') && controls(c)) {
                safe.append(chars, copied, index - copied).append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
                copied = index + 1;
            }
        }
        return copied == 0
                ? text
                : safe.append(chars, copied, chars.length - copied).toString();
    }

    /** The two ranges hold Unicode's line separators and the marks that turn the direction of writing. */
    private static boolean controls(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
