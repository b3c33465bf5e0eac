package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Variables;

/**
 * The successor generator: finds the applicable operators without testing all of them. Each operator watches one fact
 * of its precondition, and is tested only when that fact holds. An operator that waits for a fluent to reach a
 * threshold is kept in a {@link ThresholdIndex} instead.
 */
final class ApplicabilityIndex {
    private static final int INDEXED_BY_THRESHOLD = -2;
    /** Fewer operators on one fluent are tested directly, which is faster than a binary search. */
    private static final int MIN_THRESHOLD_GROUP = 4;

    private final GroundOperator[] operators;
    private final ThresholdIndex[] thresholdIndexes;
    private final int[] unfiled;
    private final long[] watched;
    /** The operators filed under a fact are {@code filed[first[fact]]} up to {@code filed[first[fact + 1]]}. */
    private final int[] first;

    private final int[] filed;

    ApplicabilityIndex(List<GroundOperator> all, Variables variables) {
        operators = all.toArray(new GroundOperator[0]);
        int facts = variables.facts().size();
        int[] watches = chooseWatches(variables);
        thresholdIndexes = buildThresholdIndexes(watches, variables);
        watched = new long[facts / 64 + 1];
        first = new int[facts + 1];
        IntArrayList rest = new IntArrayList();
        for (int operator = 0; operator < operators.length; operator++) {
            int fact = watches[operator];
            if (fact == -1) {
                rest.add(operator);
            } else if (fact != INDEXED_BY_THRESHOLD) {
                watched[fact >> 6] |= 1L << fact;
                first[fact]++;
            }
        }
        unfiled = rest.toIntArray();
        for (int fact = 0; fact < facts; fact++) {
            first[fact + 1] += first[fact];
        }
        filed = new int[first[facts]];
        for (int operator = operators.length - 1; operator >= 0; operator--) {
            if (watches[operator] >= 0) {
                filed[--first[watches[operator]]] = operator;
            }
        }
    }

    /**
     * Prefers to watch a fact that is initially false and that few operators need, since it makes the fewest
     * candidates.
     */
    private int[] chooseWatches(Variables variables) {
        int[] watchers = new int[variables.facts().size()];
        for (GroundOperator operator : operators) {
            for (int fact : operator.precondition().required()) {
                watchers[fact]++;
            }
        }
        int[] watches = new int[operators.length];
        for (int operator = 0; operator < operators.length; operator++) {
            long least = Long.MAX_VALUE;
            watches[operator] = -1;
            for (int fact : operators[operator].precondition().required()) {
                long score = watchers[fact] + (variables.initially(fact) ? (long) operators.length : 0);
                if (score < least) {
                    least = score;
                    watches[operator] = fact;
                }
            }
        }
        return watches;
    }

    private ThresholdIndex[] buildThresholdIndexes(int[] watches, Variables variables) {
        Map<Integer, List<ThresholdIndex.Threshold>> thresholds = new TreeMap<>();
        for (int operator = 0; operator < operators.length; operator++) {
            ThresholdIndex.Threshold threshold =
                    ThresholdIndex.Threshold.of(operators[operator].precondition(), operator);
            if (threshold != null
                    && (threshold.exactly() || watches[operator] < 0 || variables.initially(watches[operator]))) {
                thresholds
                        .computeIfAbsent(threshold.key(), key -> new ArrayList<>())
                        .add(threshold);
            }
        }
        thresholds.values().removeIf(group -> group.size() < MIN_THRESHOLD_GROUP);
        thresholds
                .values()
                .forEach(group -> group.forEach(threshold -> watches[threshold.operator()] = INDEXED_BY_THRESHOLD));
        return thresholds.values().stream()
                .map(group -> new ThresholdIndex(group, operators))
                .toArray(ThresholdIndex[]::new);
    }

    /** The time until an operator that is no candidate yet becomes one, if no fact changes. */
    double timeUntilNextThreshold(State state, double[] rates) {
        double least = Double.POSITIVE_INFINITY;
        for (ThresholdIndex index : thresholdIndexes) {
            least = Math.min(least, index.untilNext(state, rates));
        }
        return least;
    }

    GroundOperator get(int operator) {
        return operators[operator];
    }

    /** Lists the operators whose watched fact holds or whose time has come, in no particular order. */
    void candidates(State state, IntArrayList into) {
        into.clear();
        into.addElements(0, unfiled);
        for (ThresholdIndex index : thresholdIndexes) {
            index.due(state, into);
        }
        long[] facts = state.factWords();
        for (int word = 0; word < watched.length; word++) {
            for (long bits = facts[word] & watched[word]; bits != 0; bits &= bits - 1) {
                int fact = word * 64 + Long.numberOfTrailingZeros(bits);
                for (int at = first[fact]; at < first[fact + 1]; at++) {
                    into.add(filed[at]);
                }
            }
        }
    }

    /** Lists the operators whose precondition holds, in the task's order. */
    void enabled(State state, IntArrayList into) {
        candidates(state, into);
        int[] numbers = into.elements();
        int kept = 0;
        for (int at = 0; at < into.size(); at++) {
            if (operators[numbers[at]].precondition().holds(state)) {
                numbers[kept++] = numbers[at];
            }
        }
        into.size(kept);
        Arrays.sort(numbers, 0, kept);
    }
}
