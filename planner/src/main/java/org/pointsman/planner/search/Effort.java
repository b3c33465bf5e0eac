package org.pointsman.planner.search;

import java.util.concurrent.atomic.LongAdder;

/** Counts the work of searches as they run. Any thread may read it, for a progress line. */
public final class Effort {
    private final LongAdder expanded = new LongAdder();
    private final LongAdder evaluated = new LongAdder();

    public void add(long moreExpanded, long moreEvaluated) {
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
