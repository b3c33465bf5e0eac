package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.preprocessor.encoding.MoveAction;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;

/** An arc of a job's graph: one move, with the window in which it may start and what it costs. */
public final class Leg {
    public final Train train;
    public final TimedItinerary timed;
    public final @Nullable Platform platform;

    /** The index of its platform, or -1. */
    public final int platformIndex;

    public final JobNode next;
    /** From its start until the service can go on, or has ended. */
    public final int duration;

    public final boolean endsTrain;

    /** Whether its train is formed by the stock of another. */
    final boolean formed;

    /** Whether it brings its train to its platform, and whether it takes it away from there. */
    public final boolean arrives;

    public final boolean departs;
    /** Whether its stand is held for good. */
    public final boolean stays;

    public final int notBefore;
    public final int notAfter;
    final int penalty;
    /** Whether it began before the disruption, so that no outage applies to it. */
    public final boolean past;

    public final int weight;

    /** Each second by which it starts after {@code lateAfter} costs {@code lateRate}, because the train arrives late. */
    private final int lateRate;

    private final int lateAfter;
    /** Started at t, it and the rest of the service cost at least {@code weight * t + offset}, and {@code floor}. */
    public final long offset;

    final long floor;
    /** Started at t, the service ends no earlier than {@code t + leastRun}, and {@code endFloor}. */
    final int leastRun;

    final int endFloor;

    /**
     * What a leg does.
     *
     * @param platform where the train starts, or stops after it
     * @param lateRate the cost of each second by which it misses the booked arrival
     * @param mayBeEarly whether a report lets the train end before its booked time, so that its time costs less than nothing
     */
    record Action(
            Train train,
            TimedItinerary timed,
            @Nullable Platform platform,
            int dwell,
            boolean endsTrain,
            boolean stays,
            int lateRate,
            boolean mayBeEarly) {}

    /** When it may start, both ends included. */
    record Window(int notBefore, int notAfter, boolean past) {}

    Leg(Action action, Window window, boolean departs, int penalty, JobNode next) {
        train = action.train;
        timed = action.timed;
        platform = action.platform;
        platformIndex = platform == null ? -1 : platform.index();
        duration = timed.runTime() + action.dwell;
        endsTrain = action.endsTrain;
        formed = train.isFormed();
        stays = action.stays;
        arrives = platform != null && train.entry() != null;
        this.departs = departs;
        lateRate = action.lateRate;
        lateAfter = lateRate == 0 ? Times.NEVER : requireNonNull(train.arrival()) - timed.runTime();
        notBefore = window.notBefore;
        notAfter = window.notAfter;
        past = window.past;
        this.penalty = penalty;
        this.next = next;
        weight = train.weight();
        offset = penalty
                + (endsTrain
                        ? (long) weight * (duration - train.earliest()) + next.floor
                        : (long) weight * duration + next.offset);
        long atSoonest = (long) weight * notBefore + offset;
        floor = endsTrain && action.mayBeEarly ? atSoonest : Math.max(atSoonest, penalty + next.floor);
        leastRun = (int) Math.min(Times.NEVER, (long) duration + next.leastRun);
        endFloor = Math.max(notBefore + leastRun, next.endFloor);
    }

    /** What starting it adds to the cost. A train's time is charged with its last leg. */
    public long cost(int start) {
        return penalty + lateCost(start) + (endsTrain ? (long) weight * (start + duration - train.earliest()) : 0);
    }

    public long leastCost(int start) {
        return Math.max((long) weight * start + offset, floor) + lateCost(start);
    }

    private long lateCost(int start) {
        return start <= lateAfter ? 0 : (long) lateRate * (start - lateAfter);
    }

    int leastEnd(int start) {
        return Math.max(start + leastRun, endFloor);
    }

    /** Until when its stand is held at least. */
    public int standsUntil(int start) {
        return stays ? Times.NEVER : Math.max(start + duration, next.notBefore) + next.overlap;
    }

    /** Whether it can start at just one time, like a move of an earlier plan. */
    public boolean isTimed() {
        return notBefore >= notAfter;
    }

    /** Whether the other is the same move, perhaps at another time or from another copy of its position. */
    public boolean isLike(Leg other) {
        return timed.id() == other.timed.id() && platformIndex == other.platformIndex && endsTrain == other.endsTrain;
    }

    /** Whether it is the leg that an action of the in-station domain takes at this time. */
    public boolean matches(MoveAction action, int start) {
        return action.kind() != MoveAction.Kind.CANCELS
                && notBefore <= start
                && start <= notAfter
                && train.id().equals(action.train().id())
                && Objects.equals(timed.itinerary(), action.itinerary())
                && Objects.equals(platform, action.platform())
                && action.leaves() == (endsTrain && train.exit() != null);
    }
}
