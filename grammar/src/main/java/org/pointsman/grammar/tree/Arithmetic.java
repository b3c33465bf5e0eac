package org.pointsman.grammar.tree;

/** The numeric operators. */
public enum Arithmetic {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    ATAN2("atan2", 2),
    NEGATE("-", 1),
    ABS("abs", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1);

    private final String symbol;
    private final int arity;

    Arithmetic(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    public String symbol() {
        return symbol;
    }

    public int arity() {
        return arity;
    }
}
