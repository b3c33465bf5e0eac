package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.time.Times;

/** Parses the part of MiniZinc's data format that the benchmark uses: {@code name = value;} with lists and sets. */
final class DznParser {
    private static final int MAX_DEPTH = 2;
    private static final int MAX_RANGE = 10_000;

    private final Source source;
    private final String text;
    private int at;

    private DznParser(Source source) {
        this.source = source;
        text = source.text();
    }

    static Map<String, DznValue> parse(Source source) {
        return new DznParser(source).assignments();
    }

    private Map<String, DznValue> assignments() {
        Map<String, DznValue> values = new LinkedHashMap<>();
        while (skipBlanks()) {
            String name = word("a parameter's name");
            expect("=");
            DznValue value = value(name, 0);
            if (values.putIfAbsent(name, value) != null) {
                throw value.error("it is given twice", "Remove one.");
            }
            if (skipBlanks()) {
                expect(";");
            }
        }
        return values;
    }

    private DznValue value(String name, int depth) {
        skipBlanks();
        int start = at;
        if (depth < MAX_DEPTH && (accept("[") || accept("{"))) {
            String closing = text.charAt(start) == '[' ? "]" : "}";
            List<DznValue> items = new ArrayList<>();
            while (!accept(closing)) {
                items.add(value(depth == 0 ? name + "[" + (items.size() + 1) + "]" : name, depth + 1));
                if (!accept(",")) {
                    expect(closing);
                    break;
                }
            }
            return new DznValue(source, start, name, "", items);
        }
        DznValue single = new DznValue(source, start, name, accept("\"") ? string() : word("a value"), null);
        return accept("..") ? range(single) : single;
    }

    private DznValue range(DznValue low) {
        int first = low.integer(0, Times.MAX);
        skipBlanks();
        int last = new DznValue(source, at, low.name(), word("a number"), null).integer(0, first + MAX_RANGE);
        List<DznValue> items = new ArrayList<>();
        for (int number = first; number <= last; number++) {
            items.add(new DznValue(source, low.offset(), low.name(), Integer.toString(number), null));
        }
        return new DznValue(source, low.offset(), low.name(), "", items);
    }

    private String string() {
        StringBuilder string = new StringBuilder();
        for (; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == '"') {
                at++;
                return string.toString();
            }
            if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at++;
            }
            string.append(text.charAt(at));
        }
        throw expected("a closing quote");
    }

    private String word(String wanted) {
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_-".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        if (at == start) {
            throw expected(wanted);
        }
        return text.substring(start, at);
    }

    private boolean accept(String symbol) {
        skipBlanks();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("\"" + symbol + "\"");
        }
    }

    /** Skips spaces and comments, and tells whether anything follows. */
    private boolean skipBlanks() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == '%' || text.startsWith("/*", at)) {
                String closing = next == '%' ? "\n" : "*/";
                int end = text.indexOf(closing, at + 1);
                at = end < 0 ? text.length() : end + closing.length();
            } else if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    private InputException expected(String wanted) {
        String found = at < text.length()
                ? "\"" + Character.toString(text.codePointAt(at)).strip() + "\""
                : "the end of the file";
        return new DznValue(source, at, "", "", null)
                .error(
                        "expected " + wanted + ", found " + found,
                        "A .dzn file is a list of lines like: name = [1, 2, 3];");
    }
}
