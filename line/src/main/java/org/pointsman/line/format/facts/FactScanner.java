package org.pointsman.line.format.facts;

import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/** Cuts a text of facts into tokens, passing over white space and comments. */
final class FactScanner {
    static final int END = -1;
    private static final int MAX_DIGITS = 18;

    private final Source source;
    private final char[] text;
    private int at;

    FactScanner(Source source) {
        this.source = source;
        this.text = source.text().toCharArray();
    }

    static InputException fault(Source source, int offset, String cause, String remedy) {
        return new InputException(source.atOffset(offset, cause, remedy));
    }

    static boolean startsName(int c) {
        return (c >= 'a' && c <= 'z') || c == '_';
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The first character of the next token. */
    int peek() {
        while (at < text.length) {
            char c = text[at];
            if (c == '%') {
                skipComment();
            } else if (c == '\n' || c == '\t' || c == '\f' || Character.isSpaceChar(c)) {
                at++;
            } else {
                return c;
            }
        }
        return END;
    }

    int offset() {
        peek();
        return at;
    }

    boolean sees(String token) {
        return source.text().startsWith(token, offset());
    }

    boolean take(char token) {
        boolean found = peek() == token;
        at += found ? 1 : 0;
        return found;
    }

    boolean take(String token) {
        boolean found = sees(token);
        at += found ? token.length() : 0;
        return found;
    }

    String name() {
        int from = offset();
        while (at < text.length && continuesName(text[at])) {
            at++;
        }
        return source.text().substring(from, at);
    }

    /** A number without leading zeros, so that equal numbers are equal texts. */
    String number() {
        boolean negative = take('-');
        if (!isDigit(peek())) {
            throw unexpected("a number");
        }
        while (text[at] == '0' && at + 1 < text.length && isDigit(text[at + 1])) {
            at++;
        }
        int from = at;
        while (at < text.length && isDigit(text[at])) {
            at++;
        }
        if (at - from > MAX_DIGITS) {
            throw fault(source, from, "this number is too large", "Check its digits.");
        }
        if (at + 1 < text.length && text[at] == '.' && isDigit(text[at + 1])) {
            throw fault(source, from, "this number has a fraction", "Give a whole number.");
        }
        String digits = source.text().substring(from, at);
        return negative && text[from] != '0' ? "-" + digits : digits;
    }

    /** A string with its quotes and escapes. */
    String string() {
        int from = at++;
        boolean escaped = false;
        while (at < text.length && text[at] != '\n') {
            char c = text[at++];
            if (c == '"' && !escaped) {
                return source.text().substring(from, at);
            }
            escaped = c == '\\' && !escaped;
        }
        throw fault(source, from, "this string does not end on its line", "Close it with \".");
    }

    /** The error for an unexpected token. If that starts a rule, a variable or the like, the message says so. */
    InputException unexpected(String wanted) {
        int c = peek();
        int from = at;
        String construct = construct(c);
        if (!construct.isEmpty()) {
            return fault(source, from, construct + " cannot be read", "Give ground facts only, as gringo --text does.");
        }
        if (c == END) {
            int last = source.text().stripTrailing().length();
            return fault(source, last, "the file ends where " + wanted + " should follow", "Is it cut short?");
        }
        int point = source.text().codePointAt(from);
        String found = point > ' ' && point < 127 ? "'" + (char) point + "'" : "U+%04X".formatted(point);
        return fault(source, from, "expected " + wanted + ", found " + found, "A fact looks like name(1,\"a\").");
    }

    private String construct(int c) {
        if (c == ':') {
            return sees(":~") ? "a weak constraint" : sees(":-") ? "a rule" : "a condition";
        }
        if (take('#') || take('&')) {
            return (c == '#' ? "the directive #" : "the theory atom &") + name();
        }
        if (c >= 'A' && c <= 'Z') {
            return "the variable " + name();
        }
        return switch (c) {
            case '{' -> "a choice rule";
            case ';', '|' -> "a pool or disjunction";
            case '+', '-', '*', '/' -> "arithmetic";
            default -> sees("..") ? "an interval" : "";
        };
    }

    private static boolean continuesName(char c) {
        return startsName(c) || isDigit(c) || (c >= 'A' && c <= 'Z') || c == '\'';
    }

    private void skipComment() {
        boolean block = at + 1 < text.length && text[at + 1] == '*';
        int end = block ? source.text().indexOf("*%", at + 2) : source.text().indexOf('\n', at);
        if (block && end < 0) {
            throw fault(source, at, "this comment never ends", "Close it with *%.");
        }
        at = end < 0 ? text.length : end + (block ? 2 : 1);
    }
}
