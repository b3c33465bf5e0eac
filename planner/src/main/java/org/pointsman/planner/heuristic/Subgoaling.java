package org.pointsman.planner.heuristic;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;

/** The subgoaling heuristics: each subgoal costs what its cheapest achiever does, times the repetitions that it needs. */
public final class Subgoaling implements Evaluator {
    /** How the costs of subgoals are put together. */
    public enum Kind {
        /** Their sum. */
        ADD,
        /** The greatest: a lower bound. */
        MAX,
        /**
         * The cost of a relaxed plan in which each operator is repeated the greatest number of times that any subgoal
         * needs.
         */
        RELAXED_PLAN,
        /** That cost, plus the resources that the relaxed plan lacks. */
        RELAXED_PLAN_AND_RESOURCES
    }

    /** Keeps costs finite when a gain is tiny, so that a distant goal is not mistaken for a dead end. */
    private static final double MAX_REPETITIONS = 1e9;

    /** The steps that making up for one missing portion is taken to cost. More avoids dead ends, and hoards resources. */
    private static final double SHORTFALL_WEIGHT = 2;

    private final SubgoalGraph graph;
    private final Kind kind;
    private final double[] operatorCosts;
    private final int[][] parents;
    private final SubgoalGraph.Link[][] links;
    private final int[] needed;
    private final int[] unconditional;
    private final int[] missing;
    private final double[] costs;
    private final double[] sums;
    private final double[] deficits;
    private final boolean[] closed;
    /** By subgoal or disjunction: the node that reached it, the operator, and its repetitions. */
    private final int[] supporters;

    private final int[] supportingOperators;
    private final double[] repetitions;
    private final NodeHeap heap = new NodeHeap();
    private final IntArrayList zeroCostQueue = new IntArrayList();
    private final RelaxedPlan plan;
    private final @Nullable ResourceShortfall resources;

    /** The nodes whose cost is estimated: the goal or, with an agenda, some of its parts. */
    private final IntArrayList targets = new IntArrayList();

    private final GoalAgenda agenda;
    private double[] penalties = {};
    private int work;

    /** {@code operatorCosts} follow {@link GroundTask#operators}. */
    public Subgoaling(SubgoalGraph graph, Kind kind, double[] operatorCosts) {
        this.graph = graph;
        this.kind = kind;
        agenda = new GoalAgenda(requireNonNull(graph.parts.get(graph.goal)));
        resources = kind == Kind.RELAXED_PLAN_AND_RESOURCES
                ? new ResourceShortfall(graph.operators, graph.fluentCount)
                : null;
        targets.add(graph.goal);
        this.operatorCosts = operatorCosts.clone();
        int size = graph.parts.size();
        needed = new int[size];
        int[] counts = new int[size];
        for (int node = 0; node < size; node++) {
            int[] parts = graph.parts.get(node);
            needed[node] = parts == null || graph.disjunctions.get(node) ? -1 : parts.length;
            for (int part : parts == null ? new int[0] : parts) {
                counts[part]++;
            }
        }
        parents = new int[size][];
        links = new SubgoalGraph.Link[size][];
        for (int node = 0; node < size; node++) {
            parents[node] = new int[counts[node]];
            links[node] = graph.links.get(node).toArray(new SubgoalGraph.Link[0]);
        }
        for (int node = 0; node < size; node++) {
            int[] parts = graph.parts.get(node);
            for (int part : parts == null ? new int[0] : parts) {
                parents[part][--counts[part]] = node;
            }
        }
        unconditional =
                IntStream.range(0, size).filter(node -> needed[node] == 0).toArray();
        missing = new int[size];
        costs = new double[size];
        sums = new double[size];
        deficits = new double[size];
        closed = new boolean[size];
        supporters = new int[size];
        supportingOperators = new int[size];
        repetitions = new double[size];
        plan = new RelaxedPlan(graph, costs, supporters, supportingOperators, repetitions);
    }

    @Override
    public double evaluate(State state) {
        if (!explore(state, targets)) {
            return DEAD_END;
        }
        if (kind == Kind.MAX) {
            return costs[graph.goal];
        }
        double length = plan.extract(targets, operatorCosts);
        if (resources != null) {
            return length + SHORTFALL_WEIGHT * plan.shortfall(resources, state);
        }
        double sum = 0;
        for (int at = 0; at < targets.size(); at++) {
            sum += costs[targets.getInt(at)];
        }
        return kind == Kind.ADD ? sum : length;
    }

    @Override
    public boolean extendAgenda(State state) {
        if (!explore(state, IntList.of(graph.goal))) {
            return false;
        }
        targets.rem(graph.goal);
        int nearest = agenda.next(costs);
        targets.add(nearest < 0 ? graph.goal : nearest);
        return true;
    }

    @Override
    public void restartAgenda() {
        agenda.fail();
        targets.clear();
        targets.add(graph.goal);
    }

    @Override
    public void penalise(double[] actionCosts) {
        penalties = actionCosts;
    }

    /** Dijkstra's algorithm, until the costs of these nodes are known. Returns whether all can be reached. */
    private boolean explore(State state, IntList wanted) {
        start(state);
        for (int at = 0; at < wanted.size(); at++) {
            while (!closed[wanted.getInt(at)]) {
                if (zeroCostQueue.isEmpty() && heap.isEmpty()) {
                    return false;
                }
                int node = zeroCostQueue.isEmpty() ? heap.pop() : zeroCostQueue.popInt();
                if (!closed[node]) {
                    close(node, state.values());
                }
            }
        }
        return true;
    }

    private void start(State state) {
        work = costs.length / 4;
        Arrays.fill(costs, DEAD_END);
        Arrays.fill(sums, 0);
        Arrays.fill(closed, false);
        Arrays.fill(supporters, -1);
        System.arraycopy(needed, 0, missing, 0, needed.length);
        heap.clear();
        zeroCostQueue.clear();
        for (int at = 0; at < graph.literals.size(); at++) {
            int literal = graph.literals.getInt(at);
            if (literal >= 0 ? state.holds(literal) : !state.holds(~literal)) {
                satisfied(graph.literalNodes.getInt(at));
            }
        }
        for (int at = 0; at < graph.inequalities.size(); at++) {
            int node = graph.inequalityNodes.getInt(at);
            deficits[node] = graph.inequalities.get(at).deficit(state.values());
            if (deficits[node] == 0) {
                satisfied(node);
            }
        }
        for (int node : unconditional) {
            satisfied(node);
        }
    }

    private void satisfied(int node) {
        costs[node] = 0;
        zeroCostQueue.add(node);
    }

    private void close(int node, double[] values) {
        closed[node] = true;
        double cost = costs[node];
        work += 2 + parents[node].length + links[node].length;
        for (int parent : parents[node]) {
            if (needed[parent] < 0) {
                if (costs[parent] == DEAD_END) {
                    supporters[parent] = node;
                    supportingOperators[parent] = -1;
                    reach(parent, cost, cost);
                }
            } else {
                sums[parent] = kind == Kind.MAX ? cost : sums[parent] + cost;
                if (--missing[parent] == 0) {
                    reach(parent, sums[parent], cost);
                }
            }
        }
        for (SubgoalGraph.Link link : links[node]) {
            int subgoal = link.subgoal();
            if (costs[subgoal] > cost) {
                double times = repetitions(link.gain(), deficits[subgoal], values);
                double total = kind == Kind.MAX
                        ? leastCost(cost, link, times)
                        : cost
                                + times * operatorCosts[link.operator()]
                                + (link.operator() < penalties.length ? penalties[link.operator()] : 0);
                if (total < costs[subgoal]) {
                    supporters[subgoal] = node;
                    supportingOperators[subgoal] = link.operator();
                    repetitions[subgoal] = times;
                    reach(subgoal, total, cost);
                }
            }
        }
    }

    /**
     * An admissible cost. Several achievers may share the repetitions, so the cost of reaching this one and that of
     * repeating it are combined by maximum, not by sum.
     */
    private double leastCost(double reached, SubgoalGraph.Link link, double times) {
        double once = operatorCosts[link.operator()];
        return Math.max(reached + once, times * once);
    }

    private void reach(int node, double cost, double present) {
        costs[node] = cost;
        if (cost == present) {
            zeroCostQueue.add(node);
        } else {
            heap.push(node, cost);
            work += 4;
        }
    }

    private double repetitions(@Nullable Term gain, double deficit, double[] values) {
        if (gain == null) {
            return 1;
        }
        double size = gain.value(values);
        if (gain instanceof Term.Linear linear && linear.isConstant()) {
            return Math.min(MAX_REPETITIONS, kind == Kind.MAX ? deficit / size : Math.max(1, deficit / size));
        } else if (kind == Kind.MAX || Double.isNaN(size)) {
            return 1;
        }
        // Assumes that a variable gain grows by 1 with each use, and solves the resulting quadratic.
        double times = Math.sqrt(size * size + 2 * deficit) - size;
        return times < MAX_REPETITIONS ? Math.max(1, times) : MAX_REPETITIONS;
    }

    @Override
    public int work() {
        return work;
    }

    @Override
    public IntList relaxedPlan() {
        return plan.actions();
    }

    @Override
    public boolean relaxedPlanNeedsTime() {
        return plan.needsTime();
    }
}
