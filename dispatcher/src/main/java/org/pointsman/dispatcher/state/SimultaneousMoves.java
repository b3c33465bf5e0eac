package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.common.time.Times;

/** The steps in which trains that wait for one another all move at one instant, as they may where none keeps an overlap. */
final class SimultaneousMoves {
    private static final int NONE = -1;
    private static final int IMMOVABLE = -2;

    private final StateIndex index;
    private final Subproblem problem;
    private final List<SearchState> into;
    private final IntArrayList agents = new IntArrayList();
    private final List<Leg> legs = new ArrayList<>();

    SimultaneousMoves(StateIndex index, List<SearchState> into) {
        this.index = index;
        this.problem = index.problem;
        this.into = into;
    }

    void addAll() {
        for (int at = 0; at < index.state.clocks.length; at += 3) {
            join(index.state.clocks[at]);
        }
        for (int agent : problem.links.linked) {
            if (index.isAtStart(agent) && !problem.links.stock(agent).isEmpty()) {
                join(agent);
            }
        }
    }

    /** Builds a cycle from its lowest-numbered agent, by adding whoever stands in the way. */
    private void join(int agent) {
        JobNode position = index.state.positions[agent];
        if (position.overlap > 0 || (!agents.isEmpty() && agent < agents.getInt(0))) {
            return;
        }
        agents.add(agent);
        for (Leg leg : position.legs) {
            if (legs.stream().noneMatch(other -> share(leg, other))) {
                legs.add(leg);
                int blocker = blocker();
                if (blocker >= 0) {
                    join(blocker);
                } else if (blocker == NONE && agents.size() > 1) {
                    addStarts();
                }
                legs.remove(legs.size() - 1);
            }
        }
        agents.popInt();
    }

    private static IntStream segments(Leg leg) {
        return IntStream.concat(
                Arrays.stream(leg.timed.running()),
                Arrays.stream(leg.timed.stand().segments()));
    }

    private static boolean share(Leg one, Leg other) {
        return segments(one).anyMatch(segment -> other.timed.leastHold(segment) > 0);
    }

    /** An agent that must move too for the legs to be free. */
    private int blocker() {
        for (int at = 0; at < legs.size(); at++) {
            for (int other : index.sharing) {
                if (!agents.contains(other)
                        && !index.mayShare(agents.getInt(at), other)
                        && index.standsInTheWay(other, legs.get(at).timed)) {
                    int mover = index.state.positions[other].isLast ? remover(other) : other;
                    if (mover != NONE) {
                        return mover;
                    }
                }
            }
        }
        return legs.stream()
                .flatMapToInt(SimultaneousMoves::segments)
                .map(segment -> index.standing[segment])
                .filter(agent -> agent >= 0 && !agents.contains(agent))
                .findFirst()
                .orElse(NONE);
    }

    /** A formed train that must join the cycle for a parked portion to be gone. */
    private int remover(int parked) {
        return problem.stays(parked)
                ? IMMOVABLE
                : problem.links
                        .formed(parked)
                        .intStream()
                        .filter(formed -> index.isAtStart(formed) && !agents.contains(formed))
                        .findFirst()
                        .orElse(NONE);
    }

    private void addStarts() {
        int start = Times.BEGINNING;
        int latest = Times.NEVER;
        for (int at = 0; at < agents.size(); at++) {
            start = Math.max(start, index.releasedAt(agents.getInt(at), legs.get(at)));
            latest = Math.min(latest, index.latestStart(agents.getInt(at), legs.get(at)));
        }
        for (start = commonStart(start); start <= latest; ) {
            SearchState state = index.state;
            int nextGap = Times.NEVER;
            for (int at = 0; at < agents.size(); at++) {
                int agent = agents.getInt(at);
                Leg leg = legs.get(at);
                if (problem.links.isLinked(agent)
                        && problem.links.earliestStart(state.positions, state.linkValues, agent, leg) > start) {
                    return;
                }
                // A feeder in the same cycle would wait too, so only the links that were open before it are worth
                // waiting for.
                int opening = problem.links.nextOpening(index.state.linkValues, agent, leg, start);
                nextGap = Math.min(nextGap, Math.min(problem.blocked.deadline(leg, start), opening));
                state = state.after(problem, agent, leg, start);
            }
            into.add(state);
            start = commonStart(Math.max(nextGap, start + 1));
        }
    }

    private int commonStart(int from) {
        int start = from;
        for (Leg leg : legs) {
            start = problem.blocked.earliestStart(leg, start);
        }
        return start == from ? start : commonStart(start);
    }
}
