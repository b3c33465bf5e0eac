package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.TimedItinerary;

/** Tells which moves cannot both be in a plan. None of them may lie in the past. Only one thread may use it. */
final class MoveConflicts {
    /** Longer headways are cut to this many seconds, so that the holds of a clique stay short. */
    private static final int MAX_HEADWAY = 200;

    /** In place of a stored headway: the first move stands on a segment that the second needs. */
    private static final int STANDS = -1;

    private final CompiledStation compiled;
    private final int buffer;

    /** By two timed itineraries: their headway plus one, {@link #STANDS}, or 0 until it is first needed. */
    private final int[][] headways;

    MoveConflicts(CompiledStation compiled) {
        this.compiled = compiled;
        buffer = compiled.scenario().buffer();
        headways = new int[compiled.timedItineraryCount()][];
    }

    /** Whether each of the one's starts rules out each of the other's. */
    boolean conflict(Starts one, Starts other) {
        return one.isOfSameJob(other)
                ? one.job().legs.exclusive(one.number(), other.number())
                : other.last() - one.first() < headway(one, other) && one.last() - other.first() < headway(other, one);
    }

    /** All starts of a leg that conflict with every member of a clique, or null if there is none. */
    @Nullable
    Starts widest(Starts leg, List<Starts> clique) {
        int first = Times.BEGINNING;
        int last = Times.NEVER;
        for (Starts member : clique) {
            if (!leg.isOfSameJob(member)) {
                first = Math.max(first, member.last() - headway(leg, member) + 1);
                last = Math.min(last, member.first() + headway(member, leg) - 1);
            }
            if (first > last || (leg.isOfSameJob(member) && !conflict(leg, member))) {
                return null;
            }
        }
        return leg.between(first, last);
    }

    /** The second leg cannot start less than this long after the first. */
    private int headway(Starts first, Starts second) {
        if (entersOutOfTurn(first, second)) {
            return MAX_HEADWAY;
        }
        Leg leg = first.leg();
        int stored = stored(leg.timed, second.leg().timed);
        return Math.min(MAX_HEADWAY, stored == STANDS ? leg.duration + leg.next.overlap + buffer : stored - 1);
    }

    private static boolean entersOutOfTurn(Starts first, Starts second) {
        JobLegs one = first.job().legs;
        JobLegs other = second.job().legs;
        return one.rank > other.rank
                && one.isFirst(first.number())
                && other.isFirst(second.number())
                && one.queue != null
                && one.queue.equals(other.queue);
    }

    private int stored(TimedItinerary first, TimedItinerary second) {
        if (headways[first.id()] == null) {
            headways[first.id()] = new int[headways.length];
        }
        int[] row = headways[first.id()];
        if (row[second.id()] == 0) {
            boolean stands = Arrays.stream(first.stand().segments()).anyMatch(second::takes);
            row[second.id()] = stands ? STANDS : compiled.headway(first, second) + 1;
        }
        return row[second.id()];
    }
}
