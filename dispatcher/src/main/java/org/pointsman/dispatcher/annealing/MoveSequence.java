package org.pointsman.dispatcher.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.Bottlenecks;
import org.pointsman.dispatcher.state.Subproblem;

/** The moves of a plan in one list, with a cursor, and the state of the station at the cursor. */
final class MoveSequence {
    private static final Comparator<Step> BY_START = (one, other) -> Integer.compare(one.start, other.start);

    /** How far ahead of the cursor, in seconds, trains count as near. */
    private static final int NEAR = 2700;

    final Subproblem problem;
    final List<TrainPath> trains;
    final TrackOccupancy occupancy;

    /** The trains that are at a platform or soon will be, or might be. */
    final List<TrainPath> near = new ArrayList<>();

    /** The steps from the cursor on fill the end of the array, so that a change at the cursor moves no others. */
    Step[] steps = new Step[0];

    int cursor;

    private List<Step> passed;
    private final Bottlenecks track;
    private int nextNear;

    /** By segment: the train that took it last. */
    private final @Nullable TrainPath[] holders;

    /** Each train's steps are in its {@code passed}, as after a sweep. */
    MoveSequence(Subproblem problem, List<TrainPath> trains) {
        this.problem = problem;
        this.trains = trains;
        occupancy = new TrackOccupancy(problem.compiled());
        passed = new ArrayList<>();
        track = problem.compiled().bottlenecks();
        holders = new TrainPath[track.count()];
        trains.forEach(train -> passed.addAll(train.passed));
    }

    /** Puts the cursor before the first step. It must have passed the last. */
    void rewind() {
        passed.sort(BY_START);
        steps = passed.toArray(new Step[0]);
        cursor = 0;
        passed = new ArrayList<>(steps.length);
        occupancy.copy(new TrackOccupancy(problem.compiled()));
        near.clear();
        nextNear = 0;

        for (TrainPath train : trains) {
            TrainProgress progress = train.present;
            progress.node = train.origin;
            train.trouble = train.newTrouble;
            train.newTrouble = 0;
            progress.costAhead = train.origin.floor;
            progress.ready = problem.entryFrom[train.number];
            progress.deadline = train.origin.stand.segments().length == 0
                    ? problem.entryUntil[train.number]
                    : problem.blocked.deadline(train.origin.stand, Times.BEGINNING, true);
            if (train.job.isResident()) {
                // Holds of the past may overlap, so each train's are worked out by themselves.
                TrackOccupancy own = new TrackOccupancy(problem.compiled());
                own.place(train);
                for (Step step : train.past) {
                    step.deadline = problem.blocked.deadline(step.leg, step.start);
                    take(step, own);
                }
                occupancy.merge(own);
            }
        }
        for (TrainPath train : trains) {
            Step next = null;
            for (int at = train.passed.size() - 1; at >= 0; at--) {
                train.passed.get(at).next = next;
                next = train.passed.get(at);
            }
            train.present.head = next;
            train.passed.clear();
            train.notePlatform();
        }
        lookAhead();
    }

    /**
     * Works out what the steps cost, and orders those of one instant so that each finds its way clear. The cursor must be before
     * the first, and ends up there again.
     *
     * @return null, or a train that changes places with others in one instant, which no order can express
     */
    @Nullable
    TrainPath measure() {
        while (hasNext()) {
            int clear = cursor;
            while (clear < steps.length && steps[clear].start == steps[cursor].start && !canGo(steps[clear])) {
                clear++;
            }
            if (clear == steps.length || steps[clear].start != steps[cursor].start) {
                return steps[cursor].train;
            }
            Step step = steps[clear];
            System.arraycopy(steps, cursor, steps, cursor + 1, clear - cursor);
            steps[cursor] = step;
            step.deadline = problem.blocked.deadline(step.leg, step.start);
            step.cost = step.leg.cost(step.start);
            pass();
        }
        rewind();
        return null;
    }

    private boolean canGo(Step step) {
        return step.equals(step.train.present.head)
                && step.train.hasTurn(TrainPath.NO_TRIAL)
                && occupancy.freeFor(step.train, step.leg, step.start) < Times.NEVER;
    }

    boolean hasNext() {
        return cursor < steps.length;
    }

    /** Moves the cursor over one step. */
    void pass() {
        Step step = steps[cursor++];
        take(step, occupancy);
        passed.add(step);
        step.train.passed.add(step);
        if (step.next == null && !step.leg.stays) {
            near.remove(step.train);
        }
        lookAhead();
    }

    private void take(Step step, TrackOccupancy on) {
        TrainProgress progress = step.train.present;
        long before = progress.costAhead;
        step.from = progress.node;
        step.waits = step.start > Math.max(progress.ready, step.leg.notBefore);
        int awaited = step.waits ? on.freedAt(step.leg, step.start) : -1;
        TrainPath cause = awaited < 0 ? null : holders[awaited];
        for (int segment : track.running(step.leg.timed)) {
            holders[segment] = step.train;
        }
        for (int segment : track.standing(step.leg.timed.stand())) {
            holders[segment] = step.train;
        }
        step.clearAt = on.take(step.train, progress.node, step.leg, step.start);
        progress.advance(step, step.leg, step.start, step.deadline);
        step.costAhead = progress.costAhead;
        step.delay = step.cost + step.costAhead - before;
        step.train.newTrouble += Math.max(0, step.delay);
        if (cause != null) {
            cause.newTrouble += Math.max(0, step.delay);
        }
        TrainPath overtaken = step.train.ahead;
        for (; overtaken != null && overtaken.present.cancelled; overtaken = overtaken.ahead) {
            near.remove(overtaken);
        }
    }

    private void lookAhead() {
        while (hasNext()
                && nextNear < trains.size()
                && trains.get(nextNear).job.service().firstUse() < steps[cursor].start + NEAR) {
            near.add(trains.get(nextNear++));
        }
    }

    /** Puts steps in place of those from the cursor up to {@code end}. */
    void replace(int end, Step[] region, int count) {
        if (count > end) {
            Step[] larger = new Step[steps.length + count];
            System.arraycopy(steps, end, larger, end + count, steps.length - end);
            steps = larger;
            replace(end + count, region, count);
            return;
        }
        cursor = end - count;
        System.arraycopy(region, 0, steps, cursor, count);
        // Nearly sorted already, so an insertion sort takes one pass.
        for (int at = cursor + 1; at < end; at++) {
            Step step = steps[at];
            int to = at;
            for (; to > cursor && steps[to - 1].start > step.start; to--) {
                steps[to] = steps[to - 1];
            }
            steps[to] = step;
        }
    }
}
