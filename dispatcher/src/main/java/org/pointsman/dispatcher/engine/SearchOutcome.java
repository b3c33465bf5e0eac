package org.pointsman.dispatcher.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.Working;

/**
 * What one search gave.
 *
 * @param workings by job; null if it found no plan under its bound
 * @param value of that plan, with any change penalties; else the bound
 * @param lowerBound proven: no plan has a smaller value
 * @param exhaustive whether a wider search would find nothing better
 */
public record SearchOutcome(@Nullable List<Working> workings, long value, long lowerBound, boolean exhaustive) {
    public boolean found() {
        return workings != null;
    }

    /** The workings of an outcome that has them. */
    public List<Working> plan() {
        return requireNonNull(workings);
    }

    /** Whether it is proven that no plan has a smaller value. */
    public boolean proven() {
        return lowerBound >= value;
    }

    /** This outcome, with what a later search under its value has added. */
    public SearchOutcome improvedBy(SearchOutcome later) {
        return new SearchOutcome(
                later.found() ? later.workings : workings,
                later.value,
                Math.max(lowerBound, later.lowerBound),
                later.exhaustive);
    }
}
