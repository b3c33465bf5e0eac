package org.pointsman.grammar.tree;

/** The part of a durative action that a condition or an effect belongs to. */
public enum TimeSpecifier {
    AT_START,
    OVER_ALL,
    AT_END
}
