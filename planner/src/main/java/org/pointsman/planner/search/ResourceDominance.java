package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Update;

/**
 * Dominance pruning on resources. A resource is a fluent of which more (or less) is never worse: every condition that
 * reads it favours the same direction, and no effect depends on it. A state that equals an earlier one except for having
 * no more of any resource has no plan that the earlier one lacks.
 */
final class ResourceDominance {
    /** The amounts that are remembered for each class of states, over all its states. More prune more, and slow every test. */
    private static final int KEPT = 1024;

    private final BitSet compared;
    private final int[] resources;
    private final int[] directions;

    /** By a hash of all but the resources. A collision could lose a plan, so a search that uses this proves nothing. */
    private final Long2ObjectOpenHashMap<List<float[]>> best = new Long2ObjectOpenHashMap<>();

    private long work;
    private final IntArrayList facts = new IntArrayList();
    private final IntArrayList fluents = new IntArrayList();

    ResourceDominance(GroundTask task, BitSet relevant) {
        BitSet more = new BitSet();
        BitSet less = new BitSet();
        IntConsumer both = fluent -> {
            more.set(fluent);
            less.set(fluent);
        };
        favoured(task.goal(), more, less);
        favoured(task.constraint(), more, less);
        task.events().forEach(event -> event.reads(fact -> {}, both));
        task.processes().forEach(process -> process.reads(fact -> {}, both));
        task.axioms().forEach(axiom -> axiom.body().reads(fact -> {}, both));
        for (GroundOperator action : task.actions()) {
            favoured(action.precondition(), more, less);
            for (GroundEffect effect : action.effects()) {
                effect.condition().reads(fact -> {}, both);
                for (Update update : effect.updates()) {
                    (update.assignment() == Assignment.ASSIGN ? update.value() : update.change()).fluents(both);
                }
            }
        }
        resources = relevant.stream()
                .filter(fluent -> more.get(fluent) != less.get(fluent))
                .toArray();
        directions = Arrays.stream(resources)
                .map(fluent -> more.get(fluent) ? 1 : -1)
                .toArray();
        compared = (BitSet) relevant.clone();
        Arrays.stream(resources).forEach(compared::clear);
    }

    private static void favoured(Formula formula, BitSet more, BitSet less) {
        for (Comparison comparison : formula.comparisons()) {
            comparison.favours(more::set, less::set);
        }
        for (Formula[] choice : formula.choices()) {
            for (Formula alternative : choice) {
                favoured(alternative, more, less);
            }
        }
    }

    /** Whether an earlier state is at least as good. If none is, this one is remembered. */
    boolean isDominated(State state) {
        if (resources.length == 0) {
            return false;
        }
        float[] amounts = amounts(state);
        List<float[]> earlier = best.computeIfAbsent(key(state), key -> new ArrayList<>(1));
        work += 2L * earlier.size();
        for (float[] other : earlier) {
            if (covers(other, amounts)) {
                return true;
            }
        }
        earlier.removeIf(other -> covers(amounts, other));
        if (earlier.size() * amounts.length > KEPT) {
            earlier.remove(0);
        }
        earlier.add(amounts);
        return false;
    }

    /** Whether a state that was remembered has since been beaten by a later one. */
    boolean isSuperseded(State state) {
        if (resources.length == 0) {
            return false;
        }
        float[] amounts = amounts(state);
        List<float[]> others = best.getOrDefault(key(state), List.of());
        work += others.size();
        for (float[] other : others) {
            if (covers(other, amounts) && !covers(amounts, other)) {
                return true;
            }
        }
        return false;
    }

    /** The work of all tests so far, in the units of {@link Evaluator#work}. */
    long work() {
        return work;
    }

    void clear() {
        best.clear();
        best.trim();
    }

    private float[] amounts(State state) {
        float[] amounts = new float[resources.length];
        for (int at = 0; at < amounts.length; at++) {
            amounts[at] = (float) (directions[at] * state.value(resources[at]));
        }
        return amounts;
    }

    private static boolean covers(float[] one, float[] other) {
        for (int at = 0; at < one.length; at++) {
            if (!(one[at] >= other[at]) && !(Float.isNaN(one[at]) && Float.isNaN(other[at]))) {
                return false;
            }
        }
        return true;
    }

    private long key(State state) {
        state.differences(facts, fluents);
        long key = 0;
        for (int at = 0; at < facts.size(); at++) {
            key = HashCommon.murmurHash3(key + facts.getInt(at) + 1);
        }
        for (int at = 0; at < fluents.size(); at++) {
            int fluent = fluents.getInt(at);
            if (compared.get(fluent)) {
                key = HashCommon.murmurHash3(
                        HashCommon.murmurHash3(key + ~fluent) + Double.doubleToLongBits(state.value(fluent)));
            }
        }
        return key;
    }
}
