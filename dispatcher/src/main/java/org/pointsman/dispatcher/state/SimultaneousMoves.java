package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.common.time.Times;

/** The steps in which trains that wait for one another all move at one instant, as they may where none keeps an overlap. */
final class SimultaneousMoves {
    private final StateIndex index;
    private final Subproblem problem;
    private final List<SearchState> into;
    private final IntArrayList jobs = new IntArrayList();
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
    }

    /** A circle is built from its lowest job, by taking in whoever stands in the way. */
    private void join(int job) {
        JobNode position = index.state.positions[job];
        if (position.overlap > 0 || (!jobs.isEmpty() && job < jobs.getInt(0))) {
            return;
        }
        jobs.add(job);
        for (Leg leg : position.legs) {
            if (legs.stream().noneMatch(other -> share(leg, other))) {
                legs.add(leg);
                int blocker = blocker();
                if (blocker >= 0) {
                    join(blocker);
                } else if (jobs.size() > 1) {
                    addStarts();
                }
                legs.remove(legs.size() - 1);
            }
        }
        jobs.popInt();
    }

    private static IntStream segments(Leg leg) {
        return IntStream.concat(
                Arrays.stream(leg.timed.running()),
                Arrays.stream(leg.timed.stand().segments()));
    }

    private static boolean share(Leg one, Leg other) {
        return segments(one).anyMatch(segment -> other.timed.leastHold(segment) > 0);
    }

    private int blocker() {
        return legs.stream()
                .flatMapToInt(SimultaneousMoves::segments)
                .map(segment -> index.standingJob[segment])
                .filter(job -> job >= 0 && !jobs.contains(job))
                .findFirst()
                .orElse(-1);
    }

    private void addStarts() {
        int start = Times.BEGINNING;
        int latest = Times.NEVER;
        for (int at = 0; at < jobs.size(); at++) {
            start = Math.max(start, index.releasedAt(jobs.getInt(at), legs.get(at)));
            latest = Math.min(latest, index.latestStart(jobs.getInt(at), legs.get(at)));
        }
        for (start = commonStart(start); start <= latest; ) {
            SearchState state = index.state;
            int nextGap = Times.NEVER;
            for (int at = 0; at < jobs.size(); at++) {
                state = state.after(problem, jobs.getInt(at), legs.get(at), start);
                nextGap = Math.min(nextGap, problem.blocked.deadline(legs.get(at), start));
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
