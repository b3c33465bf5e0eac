package org.pointsman.common.text;

/** Makes text safe for a terminal. An escape has JSON's form, so escaped JSON keeps its meaning. */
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
        StringBuilder safe = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (controls(c) && !(keepBreaks && c == '\n')) {
                safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** The two ranges hold Unicode's line separators and the marks that turn the direction of writing. */
    private static boolean controls(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
