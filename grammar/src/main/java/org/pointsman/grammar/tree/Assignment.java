package org.pointsman.grammar.tree;

/** The ways in which an effect changes a fluent. */
public enum Assignment {
    ASSIGN("assign"),
    INCREASE("increase"),
    DECREASE("decrease"),
    SCALE_UP("scale-up"),
    SCALE_DOWN("scale-down");

    private final String keyword;

    Assignment(String keyword) {
        this.keyword = keyword;
    }

    public String keyword() {
        return keyword;
    }
}
