package org.pointsman.dispatcher.annealing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.BlockedIntervals;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;

/**
 * Times a change to the sequence, from the cursor on. A step that is new, or that finds a train in its way, leaves the list
 * and <em>floats</em>: it is taken as soon as its place has come and its way is clear. One instance serves all trials.
 */
final class Trial {
    /** The result of a trial that ends in a deadlock, misses a deadline or is given up. */
    static final long FAILED = Long.MAX_VALUE;

    /** A change is expected to save at most one part in so many of the delay nearby, beside that of its own trains. */
    private static final int HOPEFUL_SHARE = 10;

    /** A trial is given up when so many trains wait for one another. Most such are deadlocks. */
    private static final int MAX_FLOATING = 16;

    private final MoveSequence sequence;
    private final BlockedIntervals blocked;
    private final TrackOccupancy occupancy;
    private final List<TrainPath> replanned = new ArrayList<>();
    private final TrainPath[] floating = new TrainPath[MAX_FLOATING + 1];
    private int floats;

    /** The steps that have been taken, with their legs and times in this trial. */
    private Step[] taken = new Step[256];

    private Leg[] legs = new Leg[256];
    private int[] starts = new int[256];
    private int[] clearAts = new int[256];
    private int count;

    private int number;
    private int next;
    private long change;
    private long expectedChange;

    /** Steps that start after this, and are in their old order, run as they did. */
    private int disturbedUntil;

    private boolean failed;
    private long work;

    Trial(MoveSequence sequence) {
        this.sequence = sequence;
        blocked = sequence.problem.blocked;
        occupancy = new TrackOccupancy(sequence.problem.compiled());
    }

    int number() {
        return number;
    }

    /** The steps that all trials have looked at. */
    long work() {
        return work;
    }

    void begin() {
        number++;
        replanned.clear();
        floats = 0;
        count = 0;
        change = 0;
        expectedChange = 0;
        failed = false;
        disturbedUntil = Times.BEGINNING;
    }

    /** Gives a train other steps from the cursor on; none cancel it. They may lead on to {@code kept}, one of its old ones. */
    void replan(TrainPath train, @Nullable Step first, @Nullable Step kept) {
        TrainProgress progress = train.touch(number);
        for (Step old = train.present.head; old != null && old != kept; old = old.next) {
            old.replacedIn = number;
            disturbedUntil = Math.max(disturbedUntil, old.clearAt);
        }
        if (kept != null) {
            disturbedUntil = Math.max(disturbedUntil, kept.start);
        }
        if (progress.cancelled != (first == null)) {
            progress.cancelled = first == null;
            change += progress.cancelled ? train.job.cancelCost() : -train.job.cancelCost();
        }
        progress.head = first;
        train.replannedIn = number;
        train.replanned = first;
        replanned.add(train);
        if (first != null) {
            first.movedIn = number;
            letFloat(train, placeOf(first, progress));
        }
    }

    private void letFloat(TrainPath train, int place) {
        train.place = place;
        failed |= floats == MAX_FLOATING;
        floating[floats] = train;
        floats = Math.min(MAX_FLOATING, floats + 1);
    }

    private static int placeOf(Step step, TrainProgress progress) {
        return Math.max(step.place, Math.max(progress.ready, step.leg.notBefore) - step.lead);
    }

    /** By how much the change raises the cost; {@link #FAILED} may stand for anything above {@code allowed}. */
    long run(long allowed, long congestion) {
        // Later trains may yet make up for a loss, but hardly by more than the delay that the change can reach.
        long hope = congestion / HOPEFUL_SHARE;
        for (TrainPath train : replanned) {
            hope += train.trouble;
        }
        occupancy.copy(sequence.occupancy);
        Step[] steps = sequence.steps;
        next = sequence.cursor;
        while (!failed && expectedChange <= allowed + hope) {
            int listTime = next < steps.length ? steps[next].start : Times.NEVER;
            if (floats > 0 && takeFloating(listTime)) {
                continue;
            }
            if (next == steps.length || (floats == 0 && listTime > disturbedUntil)) {
                failed = floats > 0;
                break;
            }
            takeFromList(steps[next++]);
        }
        work += next - sequence.cursor + count;
        return failed || expectedChange > allowed + hope ? FAILED : change;
    }

    private void takeFromList(Step step) {
        if (step.replacedIn == number) {
            change -= step.cost;
            expectedChange -= step.delay;
            return;
        } else if (step.movedIn == number) {
            return;
        }
        TrainProgress progress = step.train.touch(number);
        // A step whose train is still at an earlier one floats when its turn comes.
        if (progress.head == step && !take(step, progress)) {
            step.movedIn = number;
            letFloat(step.train, step.start);
        }
    }

    /** Takes the first floating step whose place is before {@code time} and whose way is clear. */
    private boolean takeFloating(int time) {
        for (int at = 1; at < floats; at++) {
            TrainPath train = floating[at];
            int to = at;
            for (; to > 0 && floating[to - 1].place > train.place; to--) {
                floating[to] = floating[to - 1];
            }
            floating[to] = train;
        }
        for (int at = 0; at < floats && floating[at].place < time; at++) {
            TrainPath train = floating[at];
            Step step = requireNonNull(train.trial.head);
            if (take(step, train.trial)) {
                Step following = step.next;
                boolean goesOn = following != null
                        && (following.isNew() || following.start <= Math.max(time, train.trial.ready - 1));
                if (following != null && goesOn) {
                    following.movedIn = number;
                    train.place = placeOf(following, train.trial);
                    disturbedUntil = Math.max(disturbedUntil, following.start);
                } else {
                    System.arraycopy(floating, at + 1, floating, at, --floats - at);
                }
                return true;
            }
        }
        return false;
    }

    /** Starts a train's next step as early as it can. Returns false if it has to wait for a step that comes later. */
    private boolean take(Step step, TrainProgress progress) {
        TrainPath train = step.train;
        JobNode from = progress.node;
        Leg leg = step.leg;
        int start = occupancy.freeFor(train, leg, progress.ready);
        if (train.portal >= 0 && train.isAtStart(progress)) {
            start = train.hasTurn(number) ? Math.max(start, occupancy.lastEntry(train.portal)) : Times.NEVER;
        }
        if (start >= Times.NEVER) {
            return false;
        }
        start = leg.departs ? Math.max(start, train.leaveFrom) : start;
        if (Math.max(start, leg.notBefore) == step.start
                && step.from == from
                && progress.deadline >= step.start + from.overlap
                && !step.isNew()) {
            // Most steps of a trial run as they did.
            occupancy.take(train, from, leg, step.start);
            expectedChange += step.cost + step.costAhead - progress.costAhead - step.delay;
            progress.advance(step);
            note(step, leg, step.start, step.clearAt);
            return true;
        }
        leg = train.anchored ? anchoredLeg(progress, leg, start) : leg;
        start = blocked.earliestStart(leg, Math.max(start, leg.notBefore));
        if (start >= Times.NEVER
                || start > leg.notAfter
                || start > progress.deadline - from.overlap
                || (leg.arrives && start + leg.timed.runTime() > train.arriveBy)) {
            failed = true;
            return true;
        }
        int clearAt = occupancy.take(train, from, leg, start);
        boolean same = start == step.start && leg == step.leg && !step.isNew();
        int deadline = same ? step.deadline : blocked.deadline(leg, start);
        long before = progress.costAhead;
        long cost = same ? step.cost : leg.cost(start);
        progress.advance(step, leg, start, deadline);
        change += cost - step.cost;
        expectedChange += cost + progress.costAhead - before - step.delay;
        if (!same) {
            disturbedUntil = Math.max(disturbedUntil, Math.max(clearAt, step.clearAt));
            if (step.next != null && (leg != step.leg || deadline != step.deadline)) {
                disturbedUntil = Math.max(disturbedUntil, step.next.start);
            }
        }
        note(step, leg, start, clearAt);
        return true;
    }

    /** The leg for a move: that of the earlier plan if the train can keep to it, and else the free one. */
    private Leg anchoredLeg(TrainProgress progress, Leg move, int ready) {
        Leg free = move;
        for (Leg leg : progress.node.legs) {
            if (!leg.isLike(move) || leg.past) {
                continue;
            }
            if (!leg.isTimed()) {
                free = leg;
            } else if (ready <= leg.notBefore
                    && (!progress.eager || ready == leg.notBefore)
                    && blocked.earliestStart(leg, leg.notBefore) == leg.notBefore) {
                return leg;
            }
        }
        failed |= free.isTimed();
        return free;
    }

    private void note(Step step, Leg leg, int start, int clearAt) {
        if (count == taken.length) {
            taken = Arrays.copyOf(taken, 2 * count);
            legs = Arrays.copyOf(legs, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            clearAts = Arrays.copyOf(clearAts, 2 * count);
        }
        taken[count] = step;
        legs[count] = leg;
        starts[count] = start;
        clearAts[count++] = clearAt;
    }

    /** Makes the trial that has just run the present plan. */
    void accept() {
        for (TrainPath train : replanned) {
            train.present.head = train.replanned;
            train.present.cancelled = train.trial.cancelled;
            train.present.eager = train.trial.eager;
        }
        List<TrainPath> retimed = new ArrayList<>(replanned);
        number++;
        for (int at = 0; at < count; at++) {
            Step step = taken[at];
            TrainProgress progress = step.train.touch(number);
            long before = progress.costAhead;
            if (step.start != starts[at] || step.isNew()) {
                retimed.add(step.train);
            }
            step.waits = starts[at] > Math.max(progress.ready, legs[at].notBefore);
            step.leg = legs[at];
            step.from = progress.node;
            step.start = starts[at];
            step.place = starts[at];
            step.lead = 0;
            step.clearAt = clearAts[at];
            step.deadline = blocked.deadline(step.leg, step.start);
            step.cost = step.leg.cost(step.start);
            progress.advance(step, step.leg, step.start, step.deadline);
            step.costAhead = progress.costAhead;
            step.delay = step.cost + step.costAhead - before;
        }
        sequence.replace(next, taken, count);
        retimed.forEach(TrainPath::notePlatform);
    }
}
