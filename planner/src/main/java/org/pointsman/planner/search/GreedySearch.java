package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;

/**
 * Greedy best-first search that alternates between up to three queues. The caller advances it one node at a time, so
 * that several searches can share a thread.
 */
public final class GreedySearch {
    /**
     * Extra turns for the helpful queue whenever the best estimate falls. More follow a good heuristic faster, and a
     * misleading one for longer.
     */
    private static final int BOOST = 100;

    /** The most actions in one lookahead. More cover long repetitions in one node, at the cost of slower expansions. */
    private static final int MAX_LOOKAHEAD = 2000;
    /**
     * The cost of generating one successor, in the units of {@link Evaluator#work}. It balances the portfolio between
     * searches with cheap and with costly heuristics.
     */
    private static final int SUCCESSOR_WORK = 100;

    private final GroundTask task;
    private final Evaluator evaluator;
    private final GreedyConfiguration configuration;
    private final SearchStatistics statistics;
    private final Simulator simulator;
    private final State state;
    private final @Nullable JumpSuccessors jumps;
    private final StateRegistry registry;
    private final Novelty novelty;
    private final SearchSpace space = new SearchSpace();
    private final DoubleArrayList ranks = new DoubleArrayList();
    private final NodeQueue all = new NodeQueue();
    private final NodeQueue helpful = new NodeQueue();
    private final NodeQueue novel = new NodeQueue();
    private final BitSet expanded = new BitSet();
    private final IntArrayList applicable = new IntArrayList();
    private double bestEstimate = Heuristic.DEAD_END;
    private long work;
    private @Nullable GroundPlan plan;

    private final class NodeQueue {
        private final IntHeapPriorityQueue nodes = new IntHeapPriorityQueue((a, b) -> {
            int order = Double.compare(ranks.getDouble(a), ranks.getDouble(b));
            return order != 0 ? order : Integer.compare(a, b);
        });
        private long priority;
    }

    public GreedySearch(
            GroundTask task,
            Evaluator evaluator,
            GreedyConfiguration configuration,
            TimeDiscretisation discretisation,
            SearchStatistics statistics) {
        this.task = task;
        this.evaluator = evaluator;
        this.configuration = configuration;
        this.statistics = statistics;
        simulator = new Simulator(task, discretisation.integrationStep());
        state = simulator.state();
        jumps = task.isTemporal() ? new JumpSuccessors(simulator, task.goal(), discretisation.step()) : null;
        BitSet relevant = Relevance.of(task);
        registry = new StateRegistry(relevant);
        novelty = new Novelty(relevant);
        if (simulator.settle()) {
            generate(Heuristic.NONE, Heuristic.NONE, 0, false);
        }
    }

    /** The plan, once it is found. */
    public @Nullable GroundPlan plan() {
        return plan;
    }

    /** Whether it has seen every state that it can reach. */
    public boolean isExhausted() {
        return all.nodes.isEmpty();
    }

    /** Whether being exhausted proves that there is no plan on the grid. */
    public boolean isComplete() {
        return jumps == null || configuration.has(GreedyFeature.SINGLE_STEPS);
    }

    public long work() {
        return work;
    }

    /** Expands one node, of a search that is neither done nor exhausted. */
    public void advance() {
        NodeQueue queue = all;
        queue = !helpful.nodes.isEmpty() && helpful.priority <= queue.priority ? helpful : queue;
        queue = !novel.nodes.isEmpty() && novel.priority < queue.priority ? novel : queue;
        int node = queue.nodes.dequeueInt();
        work++;
        if (expanded.get(node)) {
            return;
        }
        queue.priority++;
        expanded.set(node);
        registry.load(node, state);
        double estimate =
                configuration.has(GreedyFeature.LAZY) || configuration.has(GreedyFeature.HELPFUL) ? evaluate() : 0;
        if (estimate != Heuristic.DEAD_END) {
            statistics.add(1, 0);
            expand(node, estimate);
        }
    }

    private double evaluate() {
        double estimate = evaluator.evaluate(state);
        work += evaluator.work();
        statistics.add(0, 1);
        if (estimate < bestEstimate) {
            bestEstimate = estimate;
            helpful.priority = Math.min(helpful.priority, all.priority - BOOST);
        }
        return estimate;
    }

    private void expand(int node, double estimate) {
        IntList relaxedPlan = configuration.has(GreedyFeature.HELPFUL) ? evaluator.relaxedPlan() : IntList.of();
        boolean waitingHelps = configuration.has(GreedyFeature.HELPFUL) && evaluator.relaxedPlanNeedsTime();
        IntSet preferred = new IntOpenHashSet(relaxedPlan.size());
        for (int at = 0; at < relaxedPlan.size(); at += 2) {
            preferred.add(relaxedPlan.getInt(at));
        }
        int mark = state.mark();
        if (configuration.has(GreedyFeature.LOOKAHEAD)) {
            lookAhead(node, relaxedPlan);
            state.rollBack(mark);
        }
        simulator.applicable(applicable);
        for (int at = 0; at < applicable.size() && plan == null; at++) {
            int action = applicable.getInt(at);
            if (simulator.take(task.actions().get(action))) {
                generate(node, action, estimate, preferred.contains(action));
            }
            state.rollBack(mark);
        }
        if (jumps != null && plan == null) {
            int intervals = jumps.expand(
                    configuration.has(GreedyFeature.SINGLE_STEPS),
                    configuration.maxJumpIntervals(),
                    () -> generate(node, Heuristic.NONE, estimate, waitingHelps));
            work += intervals
                    * (SUCCESSOR_WORK
                            + 4L * task.processes().size()
                            + task.events().size());
        }
    }

    /** Applies the relaxed plan's actions for as long as any is applicable, and generates the resulting state. */
    private void lookAhead(int node, IntList relaxedPlan) {
        int[] left = relaxedPlan.toIntArray();
        IntArrayList taken = new IntArrayList();
        for (boolean moved = true; moved && taken.size() < MAX_LOOKAHEAD; ) {
            moved = false;
            for (int at = 0; at < left.length; at += 2) {
                GroundOperator action = task.actions().get(left[at]);
                int mark = state.mark();
                if (left[at + 1] > 0 && action.precondition().holds(state) && simulator.take(action)) {
                    left[at + 1]--;
                    taken.add(left[at]);
                    moved = true;
                } else {
                    state.rollBack(mark);
                }
            }
        }
        work += (long) taken.size() * SUCCESSOR_WORK / 4;
        if (taken.size() > 1) {
            int parent = node;
            for (int at = 0; at < taken.size() - 1; at++) {
                space.add(parent, taken.getInt(at), state.time(), 0);
                ranks.add(0);
                parent = registry.skip();
            }
            generate(parent, taken.getInt(taken.size() - 1), Double.NaN, true);
        }
    }

    /** {@code parentEstimate} is NaN for a node that is to be evaluated at once even in a lazy search. */
    private void generate(int parent, int action, double parentEstimate, boolean isHelpful) {
        work += SUCCESSOR_WORK;
        int node = registry.add(state);
        boolean isNew = plan == null && registry.duplicate(node) < 0;
        boolean isGoal = isNew && task.goal().holds(state);
        boolean deferred = configuration.has(GreedyFeature.LAZY) && !Double.isNaN(parentEstimate);
        double estimate = !isNew ? Heuristic.DEAD_END : isGoal || deferred ? parentEstimate : evaluate();
        if (!isGoal && estimate == Heuristic.DEAD_END) {
            registry.removeLast();
            return;
        }
        registry.register(node);
        space.add(parent, action, state.time(), parent == Heuristic.NONE ? 0 : space.cost(parent) + 1);
        ranks.add(estimate + configuration.depthWeight() * space.cost(node));
        if (isGoal) {
            plan = space.plan(node, task);
            return;
        }
        all.nodes.enqueue(node);
        if (isHelpful) {
            helpful.nodes.enqueue(node);
        }
        if (configuration.has(GreedyFeature.NOVELTY) && novelty.isNovel(state, estimate)) {
            novel.nodes.enqueue(node);
        }
    }
}
