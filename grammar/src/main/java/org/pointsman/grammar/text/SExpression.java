package org.pointsman.grammar.text;

import java.util.List;

/** An S-expression to be printed: on one line if it fits, and otherwise with one part on each line. */
final class SExpression {
    private static final int LINE = 110;
    private static final int INDENT = 2;

    private final String head;
    private final List<SExpression> parts;
    private final String tail;
    private final long width;
    private final boolean alwaysBroken;

    private SExpression(String head, List<SExpression> parts, String tail, boolean alwaysBroken) {
        this.head = head;
        this.parts = parts;
        this.tail = tail;
        this.alwaysBroken = alwaysBroken;
        long sum = head.length() + (long) tail.length();
        for (SExpression part : parts) {
            sum += 1 + part.width;
        }
        width = sum;
    }

    /** Text that is never broken. */
    static SExpression text(String text) {
        return new SExpression(text, List.of(), "", false);
    }

    static SExpression list(String head, List<SExpression> parts) {
        return new SExpression("(" + head, parts, ")", false);
    }

    static SExpression list(String head, SExpression... parts) {
        return list(head, List.of(parts));
    }

    /** A list with one part a line, however short. */
    static SExpression block(String head, List<SExpression> parts) {
        return new SExpression("(" + head, parts, ")", true);
    }

    /** This form with a keyword before it. */
    SExpression after(String keyword) {
        return new SExpression(keyword + " " + head, parts, tail, alwaysBroken);
    }

    String oneLine() {
        StringBuilder out = new StringBuilder();
        write(out, 0, false);
        return out.toString();
    }

    String indented() {
        StringBuilder out = new StringBuilder();
        write(out, 0, true);
        return out.append('\n').toString();
    }

    private void write(StringBuilder out, int indent, boolean mayBreak) {
        boolean broken = mayBreak && (alwaysBroken || indent + width > LINE);
        out.append(head);
        for (SExpression part : parts) {
            out.append(broken ? "\n" + " ".repeat(indent + INDENT) : " ");
            part.write(out, indent + INDENT, broken);
        }
        out.append(tail);
    }
}
