package org.pointsman.grammar.text;

import java.util.List;

/** A bracketed list on its way to text: on one line where it fits, else one part a line. */
final class Form {
    private static final int LINE = 110;
    private static final int INDENT = 2;

    private final String head;
    private final List<Form> parts;
    private final String tail;
    private final long width;
    private final boolean alwaysBroken;

    private Form(String head, List<Form> parts, String tail, boolean alwaysBroken) {
        this.head = head;
        this.parts = parts;
        this.tail = tail;
        this.alwaysBroken = alwaysBroken;
        long sum = head.length() + (long) tail.length();
        for (Form part : parts) {
            sum += 1 + part.width;
        }
        width = sum;
    }

    /** Text that is never broken. */
    static Form text(String text) {
        return new Form(text, List.of(), "", false);
    }

    static Form list(String head, List<Form> parts) {
        return new Form("(" + head, parts, ")", false);
    }

    static Form list(String head, Form... parts) {
        return list(head, List.of(parts));
    }

    /** A list with one part a line, however short. */
    static Form block(String head, List<Form> parts) {
        return new Form("(" + head, parts, ")", true);
    }

    /** This form with a keyword before it. */
    Form after(String keyword) {
        return new Form(keyword + " " + head, parts, tail, alwaysBroken);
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
        for (Form part : parts) {
            out.append(broken ? "\n" + " ".repeat(indent + INDENT) : " ");
            part.write(out, indent + INDENT, broken);
        }
        out.append(tail);
    }
}
