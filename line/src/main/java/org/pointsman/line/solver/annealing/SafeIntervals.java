package org.pointsman.line.solver.annealing;

import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.solver.precedence.RankedTime;

/**
 * Finds the safe intervals of one train: the gaps between other trains in which all resources of an operation are free.
 */
final class SafeIntervals {
    private final WorkingSchedule working;
    private final WorkingRoute run;
    private final InsertionWeights weights;

    SafeIntervals(WorkingSchedule working, WorkingRoute run, InsertionWeights weights) {
        this.working = working;
        this.run = run;
        this.weights = weights;
    }

    /** The label of a visit that is already planned, from which the search continues. */
    IntervalLabel labelOf(RouteVisit visit) {
        IntervalLabel label = new IntervalLabel(null, visit.step);
        label.cut = visit.stamp;
        label.time = visit.time();
        label.latest = Math.min(visit.step.latest, label.time + weights.maxPush());
        label.travelled = visit.travelled;
        label.entered = run.visits[0].time();
        for (int use = 0; use < visit.holds.length; use++) {
            setFollower(label, use, visit.holds[use].behind);
        }
        return label;
    }

    /** The earliest start that the train's own running times and its connections allow. */
    long earliestStart(@Nullable IntervalLabel parent, OperationNode step) {
        long earliestStart =
                parent == null ? step.earliest() : Math.max(step.earliest(), parent.time + parent.step.least);
        for (int i = 0; i < step.incoming.size(); i++) {
            OperationConnection connection = step.incoming.get(i);
            RouteVisit source = working.runs[connection.fromTrain()].visitOf(connection.fromOperation());
            if (source != null) {
                earliestStart = Math.max(earliestStart, source.time() + connection.gap());
            }
        }
        return earliestStart;
    }

    /**
     * Places a label in the first safe interval from {@code firstCut} on, and raises its time to when that opens.
     * Returns false if no interval opens before {@code limit}.
     */
    boolean enter(IntervalLabel label, long firstCut, long limit) {
        int[] resources = label.step.resources;
        long cut = firstCut;
        boolean crowds = false;
        for (int use = 0, settled = 0; settled < resources.length && cut < limit; use = (use + 1) % resources.length) {
            ResourceSequence sequence = working.sequences[resources[use]];
            int place = sequence.placeAfter(cut);
            ResourceHold ahead = sequence.at(place - 1);
            label.followers[use] = sequence.at(place);
            settled++;
            if (ahead != null && ahead.run != run) {
                if (ahead.visit.next == null) {
                    return false;
                }
                crowds |= ahead.visit.next.placeholder;
                label.time = Math.max(label.time, RankedTime.time(ahead.clear()));
                if (ahead.end() > cut) {
                    cut = ahead.end();
                    settled = 1;
                }
            }
        }
        if (cut >= limit) {
            return false;
        }
        label.cut = cut;
        label.cost = crowds ? weights.crowding() : 0;
        for (int use = 0; use < resources.length; use++) {
            setFollower(label, use, label.followers[use]);
        }
        return true;
    }

    /** Records the next hold on one of the label's resources, which limits how long the train may stay. */
    private void setFollower(IntervalLabel label, int use, @Nullable ResourceHold follower) {
        label.followers[use] = follower;
        if (follower != null) {
            RouteVisit visit = follower.visit;
            label.intervalEnd = Math.min(label.intervalEnd, visit.stamp);
            long pushed = Math.min(visit.time() + weights.maxPush(), visit.step.latest);
            label.leaveBy = Math.min(label.leaveBy, pushed - label.step.releases[use]);
        }
    }
}
