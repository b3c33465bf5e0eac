package org.pointsman.dispatcher.guidance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.SearchState;
import org.pointsman.dispatcher.state.StateIndex;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;
import org.pointsman.preprocessor.encoding.MoveAction;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;

/**
 * Equation 4.1 of Formica (2022), the time that each train still needs, strengthened with the waiting that is already
 * certain. It follows the moves along the search path in a {@link SearchState}. The equation's reward for goals that
 * are met is left to the search, which prefers deeper nodes; without it the estimate is a lower bound.
 */
final class TrainHeuristic implements Heuristic {
    /** Scales the cost into a fraction of a second, so that it only breaks ties between makespans. */
    private static final double TIE_BREAK = 1e7;

    private final Subproblem problem;

    private final Moves moves;
    private final Term breach;

    /** The part of the metric that the lower bound already counts. With an edited domain the rest is added to it. */
    private final Term counted;

    private final LowerBound lowerBound;
    private final List<SearchState> byNode = new ArrayList<>();

    /**
     * The meaning of a task's actions.
     *
     * @param actions by action; null for one that starts no move
     * @param agents by action
     * @param timeZero the station's time when the task begins
     */
    public record Moves(@Nullable MoveAction[] actions, int[] agents, int timeZero) {
        public static Moves of(Subproblem problem, GroundTask task, PddlNames names, int timeZero) {
            Map<String, Integer> agentOfTrain = problem.agentNumbers();
            @Nullable MoveAction[] actions = new MoveAction[task.actions().size()];
            int[] agents = new int[actions.length];
            for (int action = 0; action < actions.length; action++) {
                MoveAction move =
                        names.meaning(task.actions().get(action).symbol()).orElse(null);
                agents[action] = move == null
                        ? -1
                        : agentOfTrain.getOrDefault(move.train().id(), -1);
                actions[action] = agents[action] < 0 ? null : move;
            }
            return new Moves(actions, agents, timeZero);
        }
    }

    public TrainHeuristic(Subproblem problem, GroundTask task, Moves moves) {
        this.problem = problem;

        this.moves = moves;
        this.breach = MaxTimes.fluent(task.variables(), Symbol.of("breach"));
        int builtIn = task.variables().fluent(Symbol.of(StationDomain.BUILT_IN_COST));
        this.counted = builtIn < 0 || problem.objective() != Objective.COST
                ? requireNonNull(task.metric()).term()
                : Term.fluent(builtIn);
        this.lowerBound = new LowerBound(problem);
    }

    @Override
    public double estimate(State state, int node, int parent, int action) {
        int time = (int) Math.round(state.time()) + moves.timeZero;
        SearchState trains = parent == NONE ? problem.start() : byNode.get(parent);
        MoveAction move = action == NONE ? null : moves.actions[action];
        trains = move == null ? trains.waitingUntil(time) : after(trains, moves.agents[action], move, time);
        if (trains == null || breach.value(state.values()) > 0 || !lowerBound.assess(trains)) {
            return DEAD_END;
        }
        if (node == byNode.size()) {
            byNode.add(trains);
        } else {
            byNode.set(node, trains);
        }
        double total = problem.objective() == Objective.COST
                ? (double) lowerBound.cost()
                : lowerBound.makespan() + lowerBound.cost() / (lowerBound.cost() + TIE_BREAK);
        return total - counted.value(state.values());
    }

    /** Null if the move leads nowhere or runs into a blocked interval. */
    private @Nullable SearchState after(SearchState trains, int agent, MoveAction move, int time) {
        StateIndex index = lowerBound.index();
        index.load(trains.waitingUntil(time));
        if (move.kind() == MoveAction.Kind.GIVES_WAY) {
            return index.isInCycle(agent) ? trains.waitingUntil(time) : null;
        }
        // A move of the earlier plan matches both its own leg and the free one, which costs the change penalty.
        Leg cheapest = null;
        for (Leg leg : trains.position(agent).legs()) {
            if (leg.matches(move, time)
                    && index.fits(agent, leg, time)
                    && (cheapest == null || leg.cost(time) < cheapest.cost(time))) {
                cheapest = leg;
            }
        }
        return cheapest == null ? null : trains.after(problem, agent, cheapest, time);
    }
}
