package org.pointsman.planner.search;

import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts the work of searches as they run. Any thread may read it, for a progress line. */
public final class SearchStatistics {
    private final LongAdder expanded = new LongAdder();
    private final LongAdder evaluated = new LongAdder();
    private final @Nullable SearchStatistics whole;

    public SearchStatistics() {
        this(null);
    }

    private SearchStatistics(@Nullable SearchStatistics whole) {
        this.whole = whole;
    }

    /** A new counter whose counts are also added to this one. */
    public SearchStatistics part() {
        return new SearchStatistics(this);
    }

    public void add(long moreExpanded, long moreEvaluated) {
        if (whole != null) {
            whole.add(moreExpanded, moreEvaluated);
        }
        expanded.add(moreExpanded);
        evaluated.add(moreEvaluated);
    }

    public long expanded() {
        return expanded.sum();
    }

    public long evaluated() {
        return evaluated.sum();
    }
}
