package org.pointsman.planner.task;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Says why a term has no finite value. */
public final class UndefinedValues {
    private UndefinedValues() {}

    /** The first fluent without a value that the term reads, or -1. */
    public static int firstIn(Term term, State state) {
        IntArrayList read = new IntArrayList();
        term.fluents(read::add);
        return read.intStream()
                .filter(fluent -> Double.isNaN(state.value(fluent)))
                .findFirst()
                .orElse(-1);
    }

    /** Such as "reads (toll a b), which is undefined". */
    public static String describe(Term term, State state, Variables variables) {
        int fluent = firstIn(term, state);
        if (fluent >= 0) {
            return "reads " + variables.fluents().get(fluent) + ", which is undefined";
        }
        return Double.isNaN(term.value(state.values()))
                ? "computes an undefined value, as a division by zero does"
                : "makes a value grow without bound";
    }
}
