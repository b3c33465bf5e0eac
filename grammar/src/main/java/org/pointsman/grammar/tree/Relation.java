package org.pointsman.grammar.tree;

/** The numeric comparisons. */
public enum Relation {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("="),
    AT_LEAST(">="),
    GREATER(">");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** The relation that makes a comparison or, if not {@code positive}, its negation include the boundary. */
    public Relation closure(boolean positive) {
        return switch (this) {
            case LESS, AT_MOST -> positive ? AT_MOST : LESS;
            case GREATER, AT_LEAST -> positive ? AT_LEAST : GREATER;
            case EQUAL -> EQUAL;
        };
    }
}
