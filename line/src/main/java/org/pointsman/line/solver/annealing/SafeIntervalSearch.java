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
 * Finds a train's cheapest path through the free intervals between the other trains, by A*. An interval that is too
 * short may be widened by delaying the trains behind it. No deadlock can arise, because the train goes ahead only of
 * events that come after everything that it has waited for.
 */
final class SafeIntervalSearch {
    /** Prefers the earlier arrival among equally cheap paths. It must stay far below any real cost difference. */
    private static final double ARRIVAL_TIE_BREAK = 1e-4;

    private final WorkingSchedule working;
    private final SplittableRandom random;
    private final KeyedHeap<IntervalLabel> open = new KeyedHeap<>();
    private final @Nullable IntervalLabel[] labels;
    private final List<IntervalLabel> made = new ArrayList<>();
    private long work;

    SafeIntervalSearch(WorkingSchedule working, SplittableRandom random) {
        this.working = working;
        this.random = random;
        labels = new IntervalLabel
                [Arrays.stream(working.runs)
                        .mapToInt(run -> run.graph.steps.length)
                        .max()
                        .orElse(0)];
    }

    /** The labels made so far: a measure of time that is the same in every run. */
    long work() {
        return work;
    }

    /**
     * Extends a run to its exit, or to the given number of visits. The caller must propagate times afterwards.
     *
     * @param budget the most that the path may add to the cost
     */
    boolean extend(WorkingRoute run, int visits, InsertionWeights weights, double budget) {
        Search search = new Search(run, weights, budget);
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
        private final TrainGraph graph;
        private final InsertionWeights weights;
        private final double ceiling;
        private final @Nullable RouteVisit from;
        private final @Nullable IntervalLabel root;

        Search(WorkingRoute run, InsertionWeights weights, double budget) {
            this.run = run;
            this.graph = run.graph;
            this.weights = weights;
            from = run.planned() == 0 ? null : run.visits[run.planned() - 1];
            root = from == null ? null : standing(from);
            ceiling = budget + (from == null ? run.cost : graph.exitCost(from.step, from.time()));
        }

        private IntervalLabel standing(RouteVisit visit) {
            IntervalLabel label = new IntervalLabel(null, visit.step);
            label.cut = visit.stamp;
            label.time = visit.time();
            label.latest = Math.min(visit.step.latest, label.time + weights.maxPush());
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
                offer(null, graph.entry(), RankedTime.FIRST);
            } else {
                expand(root);
            }
            boolean partial = length < graph.steps.length;
            while (!open.isEmpty()) {
                IntervalLabel label = open.poll();
                if (label.step.isExit() || (partial && lengthOf(label) == length)) {
                    return label;
                }
                // Later intervals cost no less, so the next one is opened only when this one is expanded.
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
            long cut = Math.max(firstCut, RankedTime.of(ready - weights.maxPush()) - 1);
            while (ready <= latest) {
                IntervalLabel label = new IntervalLabel(parent, step);
                label.time = ready;
                if (!enter(label, cut, close) || label.time > latest) {
                    return;
                }
                if (step.isExit() ? label.close == RankedTime.NEVER : label.time + step.least <= label.leaveBy) {
                    label.latest = Math.min(latest, label.leaveBy - step.least);
                    double estimate = price(label);
                    if (estimate > ceiling) {
                        return;
                    }
                    if (admit(label)) {
                        double rank =
                                estimate + ARRIVAL_TIE_BREAK * (step.arrival(label.time) - graph.entry().exitFloor);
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
                RouteVisit source = working.runs[connection.fromTrain()].visitOf(connection.fromOperation());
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
                follow(label, use, label.followers[use]);
            }
            return true;
        }

        private void follow(IntervalLabel label, int use, @Nullable ResourceHold follower) {
            label.followers[use] = follower;
            if (follower != null) {
                RouteVisit visit = follower.visit;
                label.close = Math.min(label.close, visit.stamp);
                long pushed = Math.min(visit.time() + weights.maxPush(), visit.step.latest);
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
                RouteVisit target = working.runs[connection.toTrain()].visitOf(connection.toOperation());
                if (target != null) {
                    push(label, target, label.time + connection.gap());
                }
            }
            if (step.priced && !step.isExit()) {
                label.cost += (double) step.operation.costAt(label.time);
            }
            double estimate = label.cost + graph.exitCost(step, label.time);
            if (graph.hasRunningCosts) {
                estimate += (double) graph.train.runningCost(
                        Math.max(label.travelled + step.toExit, step.arrival(label.time) - label.entered));
            }
            return estimate;
        }

        private void push(IntervalLabel label, RouteVisit visit, long time) {
            if (time > visit.time()) {
                double own = time > visit.step.latest ? Operation.NEVER : (double) visit.run.costOfPush(visit, time);
                label.push(visit.run, weights.pushedCostWeight() * own + weights.knockOn() * (time - visit.time()));
            }
        }

        /** Records the label, unless another label in the same interval dominates it. */
        private boolean admit(IntervalLabel label) {
            IntervalLabel first = labels[label.step.position];
            for (IntervalLabel sibling = first; sibling != null; sibling = sibling.sibling) {
                if (sibling.close == label.close
                        && sibling.time <= label.time
                        && sibling.cost <= label.cost
                        && (!graph.hasGreatestDurations || sibling.latest >= label.latest)
                        && (!graph.hasRunningCosts
                                || (sibling.entered >= label.entered && sibling.travelled <= label.travelled))) {
                    return false;
                }
            }
            label.sibling = first;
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
                if (previous == null && graph.hasRunningCosts) {
                    earliest = Math.max(earliest, Math.min(end.entered, end.time - end.travelled));
                }
                previous = new RouteVisit(run, step, previous, earliest);
                added.add(previous);
            }
            working.extend(run, added, cuts);
        }
    }
}
