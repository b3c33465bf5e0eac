package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.BitSet;
import org.pointsman.planner.task.State;

/** A state is novel if some fact or value of it has never been seen with so good an estimate (Katz et al. 2017). */
final class Novelty {
    /**
     * Values that agree in their exponent and in this many leading bits count as one. More bits make more states novel,
     * so that novelty says less.
     */
    private static final int KEPT_BITS = 5;

    private final Long2DoubleOpenHashMap best = new Long2DoubleOpenHashMap();
    private final IntArrayList facts = new IntArrayList();
    private final IntArrayList fluents = new IntArrayList();
    private final BitSet relevant;

    Novelty(BitSet relevant) {
        this.relevant = relevant;
        best.defaultReturnValue(Double.POSITIVE_INFINITY);
    }

    void clear() {
        best.clear();
        best.trim();
    }

    boolean isNovel(State state, double estimate) {
        state.differences(facts, fluents);
        boolean novel = false;
        for (int at = 0; at < facts.size(); at++) {
            novel |= improves(~facts.getInt(at), estimate);
        }
        for (int at = 0; at < fluents.size(); at++) {
            int fluent = fluents.getInt(at);
            long bucket = Double.doubleToLongBits(state.value(fluent)) >>> (52 - KEPT_BITS);
            novel |= relevant.get(fluent) && improves((long) fluent << 32 | bucket, estimate);
        }
        return novel;
    }

    private boolean improves(long feature, double estimate) {
        boolean better = estimate < best.get(feature);
        if (better) {
            best.put(feature, estimate);
        }
        return better;
    }
}
