package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.solver.precedence.RankedTime;

/**
 * Finds a train's cheapest way through the gaps between the others, by A*. A gap that is too short may be widened by
 * pushing the trains behind it. No deadlock can arise: the train goes ahead only of events that come after all that it
 * has waited for.
 */
final class SafeIntervalSearch {
    /** Among equally cheap ways, the one that arrives first. */
    private static final double HASTE = 1e-4;

    private final WorkingSchedule traffic;
    private final SplittableRandom random;
    private final KeyedHeap<IntervalLabel> open = new KeyedHeap<>();
    private final @Nullable IntervalLabel[] labels;
    private final List<IntervalLabel> made = new ArrayList<>();
    private long work;

    SafeIntervalSearch(WorkingSchedule traffic, SplittableRandom random) {
        this.traffic = traffic;
        this.random = random;
        labels = new IntervalLabel
                [Arrays.stream(traffic.runs)
                        .mapToInt(run -> run.service.steps.length)
                        .max()
                        .orElse(0)];
    }

    /** The labels made so far: a measure of time that is the same in every run. */
    long work() {
        return work;
    }

    /**
     * Extends a run to its exit, or else to the given number of visits. The clock has work to do afterwards.
     *
     * @param budget the most that the way may add to the cost
     */
    boolean extend(WorkingRoute run, int visits, InsertionWeights manners, double budget) {
        Search search = new Search(run, manners, budget);
        IntervalLabel end = search.find(visits - run.planned());
        if (end != null) {
            search.lay(end);
        }
        work += made.size();
        made.forEach(label -> labels[label.step.position] = null);
        made.clear();
        open.clear();
        return end != null;
    }

    private final class Search {
        private final WorkingRoute run;
        private final TrainGraph service;
        private final InsertionWeights manners;
        private final double ceiling;
        private final @Nullable RouteVisit from;
        private final @Nullable IntervalLabel root;

        Search(WorkingRoute run, InsertionWeights manners, double budget) {
            this.run = run;
            this.service = run.service;
            this.manners = manners;
            from = run.planned() == 0 ? null : run.visits[run.planned() - 1];
            root = from == null ? null : standing(from);
            ceiling = budget + (from == null ? run.cost : service.exitCost(from.step, from.time()));
        }

        private IntervalLabel standing(RouteVisit visit) {
            IntervalLabel label = new IntervalLabel(null, visit.step);
            label.cut = visit.stamp;
            label.time = visit.time();
            label.latest = Math.min(visit.step.latest, label.time + manners.reach());
            label.travelled = visit.travelled;
            label.entered = run.visits[0].time();
            for (int use = 0; use < visit.holds.length; use++) {
                follow(label, use, visit.holds[use].behind);
            }
            return label;
        }

        @Nullable
        IntervalLabel find(int length) {
            if (root == null) {
                offer(null, service.entry(), RankedTime.FIRST);
            } else {
                expand(root);
            }
            boolean partial = length < service.steps.length;
            while (!open.isEmpty()) {
                IntervalLabel label = open.poll();
                if (label.step.isExit() || (partial && lengthOf(label) == length)) {
                    return label;
                }
                // Later gaps cost no less, so they need not be looked at before.
                if (label.close != RankedTime.NEVER) {
                    offer(label.parent, label.step, label.close);
                }
                expand(label);
            }
            return null;
        }

        private void expand(IntervalLabel label) {
            OperationNode[] successors = label.step.successors;
            int first = successors.length > 1 ? random.nextInt(successors.length) : 0;
            for (int i = 0; i < successors.length; i++) {
                offer(label, successors[(first + i) % successors.length], label.cut);
            }
        }

        /** Opens the first useful gap of the step from the cut on. */
        private void offer(@Nullable IntervalLabel parent, OperationNode step, long firstCut) {
            long ready = ready(parent, step);
            long latest = step.latest;
            long close = RankedTime.NEVER;
            if (parent != null) {
                latest = Math.min(latest, Math.min(parent.leaveBy, parent.latest + parent.step.greatest));
                close = parent.close;
            }
            long cut = Math.max(firstCut, RankedTime.of(ready - manners.reach()) - 1);
            while (ready <= latest) {
                IntervalLabel label = new IntervalLabel(parent, step);
                label.time = ready;
                if (!enter(label, cut, close) || label.time > latest) {
                    return;
                }
                if (step.isExit() ? label.close == RankedTime.NEVER : label.time + step.least <= label.leaveBy) {
                    label.latest = Math.min(latest, label.leaveBy - step.least);
                    double outlook = price(label);
                    if (outlook > ceiling) {
                        return;
                    }
                    if (admit(label)) {
                        double rank = outlook + HASTE * (step.arrival(label.time) - service.entry().exitFloor);
                        open.add(Double.doubleToRawLongBits(Math.max(0, rank)), label);
                        return;
                    }
                }
                if (label.close == RankedTime.NEVER) {
                    return;
                }
                cut = label.close;
            }
        }

        private long ready(@Nullable IntervalLabel parent, OperationNode step) {
            long ready = parent == null ? step.earliest() : Math.max(step.earliest(), parent.time + parent.step.least);
            for (int i = 0; i < step.incoming.size(); i++) {
                OperationConnection connection = step.incoming.get(i);
                RouteVisit source = traffic.runs[connection.fromTrain()].visitOf(connection.fromOperation());
                if (source != null) {
                    ready = Math.max(ready, source.time() + connection.gap());
                }
            }
            return ready;
        }

        /** Moves the cut on to where all the step's resources are free. False if that is not below the limit. */
        private boolean enter(IntervalLabel label, long firstCut, long limit) {
            int[] resources = label.step.resources;
            long cut = firstCut;
            boolean crowds = false;
            for (int use = 0, settled = 0;
                    settled < resources.length && cut < limit;
                    use = (use + 1) % resources.length) {
                ResourceSequence track = traffic.tracks[resources[use]];
                int place = track.placeAfter(cut);
                ResourceHold ahead = track.at(place - 1);
                label.followers[use] = track.at(place);
                settled++;
                if (ahead != null && ahead.run != run) {
                    if (ahead.visit.next == null) {
                        return false;
                    }
                    crowds |= ahead.visit.next.loose;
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
            label.cost = crowds ? manners.crowding() : 0;
            for (int use = 0; use < resources.length; use++) {
                follow(label, use, label.followers[use]);
            }
            return true;
        }

        private void follow(IntervalLabel label, int use, @Nullable ResourceHold follower) {
            label.followers[use] = follower;
            if (follower != null) {
                RouteVisit visit = follower.visit;
                label.close = Math.min(label.close, visit.stamp);
                long pushed = Math.min(visit.time() + manners.reach(), visit.step.latest);
                label.leaveBy = Math.min(label.leaveBy, pushed - label.step.releases[use]);
            }
        }

        /** Sets the label's cost so far, and returns the least that the whole way can cost. */
        private double price(IntervalLabel label) {
            IntervalLabel parent = label.parent;
            OperationNode step = label.step;
            label.entered = label.latest;
            if (parent != null) {
                label.cost += parent.cost;
                label.pushes = parent.pushes;
                label.travelled = parent.travelled + parent.step.least;
                label.entered = Math.min(parent.entered, label.latest - label.travelled);
                for (int use = 0; use < parent.followers.length; use++) {
                    ResourceHold follower = parent.followers[use];
                    if (follower != null) {
                        push(label, follower.visit, label.time + parent.step.releases[use]);
                    }
                }
            }
            for (int i = 0; i < step.outgoing.size(); i++) {
                OperationConnection connection = step.outgoing.get(i);
                RouteVisit target = traffic.runs[connection.toTrain()].visitOf(connection.toOperation());
                if (target != null) {
                    push(label, target, label.time + connection.gap());
                }
            }
            if (step.priced && !step.isExit()) {
                label.cost += (double) step.operation.costAt(label.time);
            }
            double outlook = label.cost + service.exitCost(step, label.time);
            if (service.metered) {
                outlook += (double) service.train.runningCost(
                        Math.max(label.travelled + step.toExit, step.arrival(label.time) - label.entered));
            }
            return outlook;
        }

        private void push(IntervalLabel label, RouteVisit visit, long time) {
            if (time > visit.time()) {
                double own = time > visit.step.latest ? Operation.NEVER : (double) visit.run.costOfPush(visit, time);
                label.push(visit.run, manners.regard() * own + manners.knockOn() * (time - visit.time()));
            }
        }

        /** Records the label, unless another one in its gap is as good. */
        private boolean admit(IntervalLabel label) {
            IntervalLabel first = labels[label.step.position];
            for (IntervalLabel rival = first; rival != null; rival = rival.rival) {
                if (rival.close == label.close
                        && rival.time <= label.time
                        && rival.cost <= label.cost
                        && (!service.hurried || rival.latest >= label.latest)
                        && (!service.metered
                                || (rival.entered >= label.entered && rival.travelled <= label.travelled))) {
                    return false;
                }
            }
            label.rival = first;
            labels[label.step.position] = label;
            made.add(label);
            return true;
        }

        private int lengthOf(IntervalLabel end) {
            int length = 0;
            for (IntervalLabel label = end; label != null && label != root; label = label.parent) {
                length++;
            }
            return length;
        }

        void lay(IntervalLabel end) {
            int length = lengthOf(end);
            OperationNode[] steps = new OperationNode[length];
            long[] cuts = new long[length];
            for (IntervalLabel label = end; label != null && label != root; label = label.parent) {
                steps[--length] = label.step;
                cuts[length] = label.cut;
            }
            List<RouteVisit> added = new ArrayList<>(steps.length);
            RouteVisit previous = from;
            for (OperationNode step : steps) {
                long earliest = step.earliest();
                if (previous == null && service.metered) {
                    earliest = Math.max(earliest, Math.min(end.entered, end.time - end.travelled));
                }
                previous = new RouteVisit(run, step, previous, earliest);
                added.add(previous);
            }
            traffic.extend(run, added, cuts);
        }
    }
}
