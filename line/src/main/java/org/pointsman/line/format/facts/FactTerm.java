package org.pointsman.line.format.facts;

import java.util.List;

/**
 * A number, a string, a name, a tuple or a function. Two terms are equal if their texts are.
 *
 * @param text as a fact states it, without white space between tokens; a string keeps its quotes and escapes
 * @param parts of a tuple or a function
 */
public record FactTerm(String text, List<FactTerm> parts) {
    public static FactTerm tuple(FactTerm... parts) {
        return compound("", List.of(parts));
    }

    static FactTerm compound(String name, List<FactTerm> parts) {
        StringBuilder text = new StringBuilder(name).append('(');
        for (int i = 0; i < parts.size(); i++) {
            text.append(i == 0 ? "" : ",").append(parts.get(i).text);
        }
        text.append(name.isEmpty() && parts.size() == 1 ? ",)" : ")");
        return new FactTerm(text.toString(), parts);
    }

    public boolean isNumber() {
        char first = text.charAt(0);
        return first == '-' || (first >= '0' && first <= '9');
    }

    public boolean isZero() {
        return text.equals("0");
    }

    boolean isPair() {
        return parts.size() == 2 && text.charAt(0) == '(';
    }

    public FactTerm part(int position) {
        return parts.get(position);
    }

    /** The term for people to read: a string loses its quotes. */
    public String label() {
        if (text.charAt(0) != '"') {
            return text;
        }
        String inner = text.substring(1, text.length() - 1);
        return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\([\"\\\\])", "$1");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FactTerm term && text.equals(term.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
