package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;

/**
 * Forward A* over actions and waits. A node's cost is the task's metric; without one it is the time, or for a task
 * without time the number of actions. With a width it becomes a best-first beam.
 */
public final class AStar {
    /** Checking memory is slow, so it is done only this often; a larger value notices a full heap later. */
    private static final int NODES_BETWEEN_CHECKS = 256;

    private final GroundTask task;
    private final SearchSettings settings;
    private final double maxCost;
    private final double maxGoalCost;
    private final Limits limits;
    private final Simulator simulator;
    private final State state;
    private final boolean temporal;
    private final TimeSuccessors timeSuccessors;
    private final StateRegistry registry;
    private final SearchSpace space = new SearchSpace();
    private final OpenList open;
    private final BitSet superseded = new BitSet();
    /** The only actions to try from a node that an eager wait led to. */
    private final Int2ObjectOpenHashMap<int[]> freshActions = new Int2ObjectOpenHashMap<>();

    private final IntArrayList expansionsByDepth = new IntArrayList();
    private final IntArrayList applicable = new IntArrayList();
    private int deepestFull = -1;
    private double lowestCut = Double.POSITIVE_INFINITY;
    private int evaluated;

    private AStar(GroundTask task, SearchSettings settings, double maxCost, double maxGoalCost, Limits limits) {
        this.maxGoalCost = maxGoalCost;
        this.limits = limits;
        this.maxCost = maxCost;
        this.task = task;
        this.settings = settings;
        simulator = new Simulator(task, settings.waiting().integrationStep());
        state = simulator.state();
        temporal = task.isTemporal();
        timeSuccessors = new TimeSuccessors(simulator, task.goal(), settings.waiting());
        open = new OpenList(space, settings.width() < Integer.MAX_VALUE);
        registry = new StateRegistry(Relevance.of(task));
    }

    /**
     * Searches until it has a plan or no open node is left.
     *
     * @throws LimitException if a limit runs out first
     */
    public static SearchResult search(
            GroundTask task, SearchSettings settings, Limits limits, SearchStatistics statistics) {
        return search(task, settings, Double.POSITIVE_INFINITY, limits, statistics);
    }

    /** The same, without the nodes whose cost so far is over {@code maxCost}. */
    public static SearchResult search(
            GroundTask task, SearchSettings settings, double maxCost, Limits limits, SearchStatistics statistics) {
        return new AStar(task, settings, maxCost, Double.POSITIVE_INFINITY, limits).run(statistics);
    }

    /** For a cost that can fall: prunes nothing by cost, and goes on past every goal that costs more than {@code maxCost}. */
    public static SearchResult searchWithoutPruning(
            GroundTask task, SearchSettings settings, double maxCost, Limits limits, SearchStatistics statistics) {
        return new AStar(task, settings, Double.POSITIVE_INFINITY, maxCost, limits).run(statistics);
    }

    private SearchResult run(SearchStatistics statistics) {
        if (simulator.settle() && !task.goal().isFalse()) {
            generate(Heuristic.NONE, Heuristic.NONE, null);
        }
        for (int round = 0; !open.isEmpty(); round++) {
            if (round % NODES_BETWEEN_CHECKS == 0 || limits.expired()) {
                LimitException.check(limits);
            }
            int node = open.pop();
            if (open.estimate(node) >= settings.bound()) {
                break;
            }
            if (superseded.get(node) || !fitsWidth(node)) {
                continue;
            }
            registry.load(node, state);
            if (space.cost(node) <= maxGoalCost && task.goal().holds(state)) {
                GroundPlan plan = space.plan(node, task);
                return new SearchResult(plan, space.cost(node), lowestCut);
            }
            evaluated = 0;
            expand(node);
            statistics.add(1, evaluated);
        }
        return new SearchResult(null, Double.POSITIVE_INFINITY, lowestCut);
    }

    /**
     * Whether the beam has room for a node. A wait continues its parent's expansion, so it takes no place of its own
     * and is cut only when the next depth is full.
     */
    private boolean fitsWidth(int node) {
        int depth = space.depth(node);
        if (depth + (space.isWait(node) ? 1 : 0) <= deepestFull) {
            lowestCut = Math.min(lowestCut, open.estimate(node));
            return false;
        }
        if (!space.isWait(node)) {
            expansionsByDepth.size(Math.max(expansionsByDepth.size(), depth + 1));
            if (++expansionsByDepth.elements()[depth] == settings.width()) {
                deepestFull = depth;
            }
        }
        return true;
    }

    private void expand(int node) {
        int[] actions = freshActions.remove(node);
        if (actions == null) {
            simulator.applicable(applicable);
            actions = applicable.toIntArray();
        }
        int mark = state.mark();
        for (int action : actions) {
            if (limits.expired()) {
                LimitException.check(limits);
            }
            if (simulator.take(task.actions().get(action))) {
                generate(node, action, null);
            }
            state.rollBack(mark);
        }
        if (temporal) {
            timeSuccessors.expand(fresh -> generate(node, Heuristic.NONE, fresh));
        }
    }

    private void generate(int parent, int action, int @Nullable [] fresh) {
        double cost = cost(parent, action);
        int node = registry.add(state);
        // A node that may take only some actions cannot stand in for another.
        int twin = fresh == null ? registry.duplicate(node) : -1;
        boolean known = cost > maxCost || (twin >= 0 && space.cost(twin) <= cost);
        double rest = known ? Heuristic.DEAD_END : settings.heuristic().estimate(state, node, parent, action);
        evaluated += known ? 0 : 1;
        if (rest == Heuristic.DEAD_END || !admitted(action, cost + rest)) {
            registry.removeLast();
            return;
        }
        if (twin >= 0) {
            superseded.set(twin);
        }
        if (fresh == null) {
            registry.register(node);
        } else {
            freshActions.put(node, fresh);
        }
        space.add(parent, action, state.time(), cost);
        open.add(cost + rest);
    }

    private boolean admitted(int action, double estimate) {
        for (StateConstraint constraint : settings.constraints()) {
            if (!constraint.admits(state, action)) {
                lowestCut = Math.min(lowestCut, estimate);
                return false;
            }
        }
        return true;
    }

    private double cost(int parent, int action) {
        GroundTask.Metric metric = task.metric();
        if (metric != null) {
            return metric.cost(state);
        }
        return temporal ? state.time() : action == Heuristic.NONE ? 0 : space.cost(parent) + 1;
    }
}
