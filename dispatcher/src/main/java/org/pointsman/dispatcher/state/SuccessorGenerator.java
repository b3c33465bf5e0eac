package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;

/** Generates the successors of a state. Each starts one leg as early as it can, but not before the previous step. */
public final class SuccessorGenerator {
    private static final Comparator<Step> BY_BOUND = (a, b) -> Long.compare(a.least, b.least);

    private final Subproblem problem;

    private final StateIndex index;

    private final Contention contention;
    private final IntArrayList movers = new IntArrayList();

    private RouteBound[] routes = new RouteBound[0];

    /** The cost so far, plus the agents' own bounds. */
    private long unqueuedCost;

    private record Step(int agent, Leg leg, int start, long least) {}

    public SuccessorGenerator(Subproblem problem, StateIndex index) {
        this.problem = problem;

        this.index = index;
        contention = new Contention(index);
    }

    /**
     * Gives the states that can follow, the most promising first. It leaves out some that cannot lead to a value under the
     * bound, which may fall meanwhile. The receiver is free to load other states into the index.
     *
     * @param bounds the state's {@link LowerBound#routes}
     * @param thorough whether to spend some time on leaving out more
     */
    public void successors(
            SearchState state,
            RouteBound[] bounds,
            LongSupplier bound,
            boolean thorough,
            Consumer<SearchState> receiver) {
        index.load(state);
        routes = bounds;
        List<Step> steps = steps(state, bound.getAsLong(), thorough);
        List<SearchState> cycles = new ArrayList<>(0);
        if (problem.compiled.routes().allowsCycles()) {
            new SimultaneousMoves(index, cycles).addAll();
        }
        steps.sort(BY_BOUND);
        for (int at = 0; at < steps.size() && steps.get(at).least < bound.getAsLong(); at++) {
            Step step = steps.get(at);
            receiver.accept(state.after(problem, step.agent, step.leg, step.start));
        }
        cycles.forEach(receiver);
    }

    private List<Step> steps(SearchState state, long bound, boolean thorough) {
        List<Step> into = new ArrayList<>();
        movers.clear();
        unqueuedCost = state.cost();
        int horizon = Times.NEVER;
        for (int agent = 0; agent < state.positions.length; agent++) {
            unqueuedCost += state.positions[agent].isLast ? 0 : routes[agent].cost;
            if (index.mayMove(agent)) {
                movers.add(agent);
                horizon = Math.min(horizon, outOfTheWayAt(agent));
            }
        }
        for (int at = 0; thorough && at < movers.size(); at++) {
            horizon = unhinderedBy(movers.getInt(at), horizon, bound);
        }
        for (int at = 0; at < movers.size(); at++) {
            int agent = movers.getInt(at);
            for (Leg leg : state.positions[agent].legs) {
                if (leg.notBefore < horizon && !index.isBlocked(agent, leg)) {
                    addStarts(agent, leg, horizon, bound, into);
                }
            }
        }
        return into;
    }

    /**
     * The time by which an agent could have left altogether, if it has only its last move to make. A step that starts at that
     * time or later need not be generated, because the agent could have gone first without hindering it.
     */
    private int outOfTheWayAt(int agent) {
        JobNode position = index.state.positions[agent];
        if (problem.links.isLinked(agent)) {
            return Times.NEVER;
        }
        int leastPenalty = Integer.MAX_VALUE;
        for (Leg leg : position.legs) {
            if (!leg.next.isDone() || leg.stays) {
                return Times.NEVER;
            }
            leastPenalty = Math.min(leastPenalty, leg.penalty);
        }
        int gone = Times.NEVER;
        for (Leg leg : position.legs) {
            if (leg.penalty == leastPenalty && !index.isBlocked(agent, leg)) {
                int start = problem.blocked.earliestStart(leg, index.releasedAt(agent, leg));
                gone = start <= index.latestStart(agent, leg)
                        ? Math.min(gone, start + leg.duration + problem.compiled.buffer)
                        : gone;
            }
        }
        return gone;
    }

    /**
     * Lowers the horizon to just after an agent's next start, if no other agent can want its track before it has to go.
     * Waiting then helps nobody, so a step that starts later need not be generated.
     */
    private int unhinderedBy(int agent, int horizon, long bound) {
        JobNode position = index.state.positions[agent];
        if (routes[agent].start + 1 >= horizon || problem.links.isLinked(agent)) {
            return horizon;
        }
        long spare = bound - unqueuedCost + routes[agent].cost;
        boolean byCost = problem.objective() == Objective.COST;
        int latest = (int) Math.min(
                Times.NEVER,
                byCost ? Math.floorDiv(spare - position.offset, position.legs[0].weight) : bound - position.leastRun);
        int goes = Times.BEGINNING;
        contention.clear();
        for (Leg leg : position.legs) {
            if (byCost && leg.leastCost(Math.max(routes[agent].start, leg.notBefore)) >= spare) {
                continue;
            }
            int start = problem.blocked.earliestStart(leg, index.releasedAt(agent, leg));
            if (start > index.latestStart(agent, leg) || (byCost && leg.leastCost(start) >= spare)) {
                continue;
            }
            if (start + 1 >= horizon || index.isBlocked(agent, leg) || problem.blocked.deadline(leg, start) < latest) {
                return horizon;
            }
            goes = Math.max(goes, start);
            contention.want(leg);
        }
        return contention.isContested(agent, routes, latest) ? horizon : goes + 1;
    }

    /**
     * Adds one start for each gap between the blocked intervals of the track where the leg ends, and one for each
     * connection that waiting would keep.
     */
    private void addStarts(int agent, Leg leg, int horizon, long bound, List<Step> into) {
        BlockedIntervals blocked = problem.blocked;
        int latest = Math.min(horizon - 1, index.latestStart(agent, leg));
        int start = blocked.earliestStart(leg, index.releasedAt(agent, leg));
        while (start <= latest) {
            long least = leastValue(agent, leg, start, bound);
            if (least >= bound) {
                return;
            }
            if (!isKeptMove(agent, leg, start)) {
                into.add(new Step(agent, leg, start, least));
            }
            int again = problem.links.nextOpening(index.state.linkValues, agent, leg, start);
            again = leg.next.isDone() ? again : Math.min(again, Math.max(blocked.deadline(leg, start), start + 1));
            start = again >= Times.NEVER ? again : blocked.earliestStart(leg, again);
        }
    }

    /**
     * Whether a leg pays the change penalty for a move that the earlier plan makes at this very time. Such a step is
     * not needed: the earlier plan's own leg leaves the same choices open, and pays the penalty later or never.
     */
    private boolean isKeptMove(int agent, Leg leg, int start) {
        for (Leg kept : index.state.positions[agent].legs) {
            if (kept.penalty < leg.penalty && kept.isTimed() && kept.notBefore == start && kept.isLike(leg)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A quick lower bound on the value after a step. Steps are taken in order of time, so no other agent can move
     * before this one starts. The sum stops once it reaches {@code bound}.
     */
    private long leastValue(int agent, Leg leg, int start, long bound) {
        boolean byCost = problem.objective() == Objective.COST;
        long value =
                byCost ? unqueuedCost + Math.max(0, leg.leastCost(start) - routes[agent].cost) : leg.leastEnd(start);
        for (int at = 0; at < movers.size() && value < bound; at++) {
            int other = movers.getInt(at);
            JobNode position = index.state.positions[other];
            if (other == agent) {
                continue;
            } else if (start > index.deadline(other)) {
                return bound;
            }
            value = byCost
                    ? value + Math.max(0, (long) position.legs[0].weight * start + position.offset - routes[other].cost)
                    : Math.max(value, start + position.leastRun);
        }
        return value;
    }
}
