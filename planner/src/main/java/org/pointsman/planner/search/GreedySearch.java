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

/** Greedy best-first search with up to three queues in turn. It runs a node at a time, so that several can share a core. */
public final class GreedySearch {
    /** Turns that the helpful queue gains whenever the best estimate falls. */
    private static final int BOOST = 100;

    private static final int MAX_LOOKAHEAD = 2000;
    /** What making a successor and letting time pass count for, in the steps of {@link Evaluator#work}. */
    private static final int SUCCESSOR_WORK = 100;

    private final GroundTask task;
    private final Evaluator evaluator;
    private final GreedyConfiguration tactics;
    private final SearchStatistics effort;
    private final Simulator simulator;
    private final State state;
    private final @Nullable JumpSuccessors pauses;
    private final StateRegistry registry;
    private final Novelty novelty;
    private final SearchSpace space = new SearchSpace();
    private final DoubleArrayList ranks = new DoubleArrayList();
    private final Queue all = new Queue();
    private final Queue helpful = new Queue();
    private final Queue novel = new Queue();
    private final BitSet expanded = new BitSet();
    private final IntArrayList applicable = new IntArrayList();
    private double bestEstimate = Heuristic.DEAD_END;
    private long work;
    private @Nullable GroundPlan plan;

    private final class Queue {
        private final IntHeapPriorityQueue nodes = new IntHeapPriorityQueue((a, b) -> {
            int order = Double.compare(ranks.getDouble(a), ranks.getDouble(b));
            return order != 0 ? order : Integer.compare(a, b);
        });
        private long turns;
    }

    public GreedySearch(
            GroundTask task,
            Evaluator evaluator,
            GreedyConfiguration tactics,
            TimeDiscretisation waiting,
            SearchStatistics effort) {
        this.task = task;
        this.evaluator = evaluator;
        this.tactics = tactics;
        this.effort = effort;
        simulator = new Simulator(task, waiting.integrationStep());
        state = simulator.state();
        pauses = task.isTemporal() ? new JumpSuccessors(simulator, task.goal(), waiting.step()) : null;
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
        return pauses == null || tactics.has(GreedyFeature.SINGLE_STEPS);
    }

    public long work() {
        return work;
    }

    /** Expands one node, of a search that is neither done nor exhausted. */
    public void advance() {
        Queue queue = all;
        queue = !helpful.nodes.isEmpty() && helpful.turns <= queue.turns ? helpful : queue;
        queue = !novel.nodes.isEmpty() && novel.turns < queue.turns ? novel : queue;
        int node = queue.nodes.dequeueInt();
        work++;
        if (expanded.get(node)) {
            return;
        }
        queue.turns++;
        expanded.set(node);
        registry.load(node, state);
        double estimate = tactics.has(GreedyFeature.LAZY) || tactics.has(GreedyFeature.HELPFUL) ? evaluate() : 0;
        if (estimate != Heuristic.DEAD_END) {
            effort.add(1, 0);
            expand(node, estimate);
        }
    }

    private double evaluate() {
        double estimate = evaluator.evaluate(state);
        work += evaluator.work();
        effort.add(0, 1);
        if (estimate < bestEstimate) {
            bestEstimate = estimate;
            helpful.turns = Math.min(helpful.turns, all.turns - BOOST);
        }
        return estimate;
    }

    private void expand(int node, double estimate) {
        IntList advice = tactics.has(GreedyFeature.HELPFUL) ? evaluator.advice() : IntList.of();
        boolean waitingHelps = tactics.has(GreedyFeature.HELPFUL) && evaluator.advisesWaiting();
        IntSet advised = new IntOpenHashSet(advice.size());
        for (int at = 0; at < advice.size(); at += 2) {
            advised.add(advice.getInt(at));
        }
        int mark = state.mark();
        if (tactics.has(GreedyFeature.LOOKAHEAD)) {
            lookAhead(node, advice);
            state.rollBack(mark);
        }
        simulator.applicable(applicable);
        for (int at = 0; at < applicable.size() && plan == null; at++) {
            int action = applicable.getInt(at);
            if (simulator.take(task.actions().get(action))) {
                generate(node, action, estimate, advised.contains(action));
            }
            state.rollBack(mark);
        }
        if (pauses != null && plan == null) {
            int stretches = pauses.expand(
                    tactics.has(GreedyFeature.SINGLE_STEPS),
                    tactics.reach(),
                    () -> generate(node, Heuristic.NONE, estimate, waitingHelps));
            work += stretches
                    * (SUCCESSOR_WORK
                            + 4L * task.processes().size()
                            + task.events().size());
        }
    }

    /** Takes the advised actions for as long as any is applicable, and makes a node of where that ends. */
    private void lookAhead(int node, IntList advice) {
        int[] left = advice.toIntArray();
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
        boolean deferred = tactics.has(GreedyFeature.LAZY) && !Double.isNaN(parentEstimate);
        double estimate = !isNew ? Heuristic.DEAD_END : isGoal || deferred ? parentEstimate : evaluate();
        if (!isGoal && estimate == Heuristic.DEAD_END) {
            registry.removeLast();
            return;
        }
        registry.register(node);
        space.add(parent, action, state.time(), parent == Heuristic.NONE ? 0 : space.cost(parent) + 1);
        ranks.add(estimate + tactics.depthWeight() * space.cost(node));
        if (isGoal) {
            plan = space.plan(node, task);
            return;
        }
        all.nodes.enqueue(node);
        if (isHelpful) {
            helpful.nodes.enqueue(node);
        }
        if (tactics.has(GreedyFeature.NOVELTY) && novelty.isNovel(state, estimate)) {
            novel.nodes.enqueue(node);
        }
    }
}
