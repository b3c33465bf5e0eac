package org.pointsman.grammar.tree;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A symbol, or a variable with its {@code ?}. Names are equal if they differ only in case or position. */
public final class Name {
    private final String text;
    private final String key;
    private final int hash;
    private final int line;
    private final int column;

    public Name(String text, int line, int column) {
        this.text = text;
        this.key = text.toLowerCase(Locale.ROOT);
        this.hash = key.hashCode();
        this.line = line;
        this.column = column;
    }

    /** A name that stands in no file. */
    public static Name of(String text) {
        return new Name(text, 0, 0);
    }

    public String text() {
        return text;
    }

    /** The name in lower case. */
    public String key() {
        return key;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    public boolean isVariable() {
        return text.startsWith("?");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Name name && key.equals(name.key);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return text;
    }
}
