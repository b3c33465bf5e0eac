package org.pointsman.dispatcher.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.Working;

/** The path of one train through the station, or of the two trains of a plain turnround, as the annealing changes it. */
final class TrainPath {
    /** In place of the number of a trial: the present plan. */
    static final int NO_TRIAL = -1;

    final int number;
    final Job job;
    final JobNode origin;

    /** The portal at which it keeps its turn, or -1, and its neighbours in that queue. */
    final int portal;

    @Nullable
    TrainPath ahead;

    @Nullable
    TrainPath behind;

    /** Whether its graph has the moves of an earlier plan beside the free ones. */
    final boolean anchored;

    /** What the connections that it keeps demand. */
    int arriveBy = Times.NEVER;

    int leaveFrom = Times.BEGINNING;
    boolean mayBeCancelled;

    /** The delay that it had and caused in the last sweep, and so far in this one. */
    long trouble;

    long newTrouble;

    /** The moves that it made before now. */
    final List<Step> past = new ArrayList<>(0);

    /** The steps behind the cursor. */
    final List<Step> passed = new ArrayList<>();

    final TrainProgress present;
    final TrainProgress trial;

    /** The last trial that {@link #trial} belongs to, and the last that gave it new steps. */
    int touchedIn;

    int replannedIn;

    /** The first of those new steps. */
    @Nullable
    Step replanned;

    /** While a trial has taken its next step out of the list: that step's place in the order. */
    int place;

    TrainPath(int number, Job job, int portal) {
        this.number = number;
        this.job = job;
        this.portal = portal;
        origin = job.agents().get(0).start();
        anchored = job.constraints().changePenalty() > 0
                && !job.constraints().earlier().isEmpty();
        present = new TrainProgress(origin);
        trial = new TrainProgress(origin);
    }

    boolean isAtStart(TrainProgress progress) {
        return progress.node.equals(origin);
    }

    /** Whether no train has yet to enter before it. */
    boolean hasTurn(int trialNumber) {
        TrainPath other = ahead;
        while (other != null && other.in(trialNumber).cancelled) {
            other = other.ahead;
        }
        return other == null || !other.isAtStart(other.in(trialNumber)) || !isAtStart(in(trialNumber));
    }

    boolean canChoosePlatform() {
        return present.platform >= 0 && Long.bitCount(present.node.platforms) > 1;
    }

    TrainProgress in(int trialNumber) {
        return touchedIn == trialNumber ? trial : present;
    }

    TrainProgress touch(int trialNumber) {
        if (touchedIn != trialNumber) {
            touchedIn = trialNumber;
            trial.copy(present);
        }
        return trial;
    }

    /** Notes from the steps ahead when it will be at its platform. */
    void notePlatform() {
        if (present.cancelled) {
            present.platform = -1;
        }
        Step before =
                passed.isEmpty() ? (past.isEmpty() ? null : past.get(past.size() - 1)) : passed.get(passed.size() - 1);
        if (before != null) {
            notePlatform(before, present.head);
        }
        for (Step step = present.head; step != null; step = step.next) {
            notePlatform(step, step.next);
        }
    }

    private void notePlatform(Step step, @Nullable Step next) {
        if (step.leg.arrives || step.leg.timed.itinerary() == null) {
            present.platform = step.leg.platformIndex;
            present.platformFrom = step.start;
            present.platformUntil = next == null ? step.leg.standsUntil(step.start) : next.start;
        }
    }

    /** Its working, once the cursor has passed all its steps. */
    Working working() {
        if (present.cancelled) {
            return job.cancelled();
        }
        List<Leg> legs = new ArrayList<>();
        IntArrayList starts = new IntArrayList();
        for (List<Step> steps : List.of(past, passed)) {
            for (Step step : steps) {
                legs.add(step.leg);
                starts.add(step.start);
            }
        }
        return job.working(legs, starts);
    }
}
