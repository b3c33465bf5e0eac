package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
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
    private final List<IntervalLabel> created = new ArrayList<>();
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
            search.insertPath(end);
        }
        work += created.size();
        created.forEach(label -> labels[label.step.position] = null);
        created.clear();
        open.clear();
        return end != null;
    }

    /**
     * The search for one insertion. The labels and the open list belong to the outer class, which reuses their memory.
     */
    private final class Search {
        private final WorkingRoute run;
        private final TrainGraph graph;
        private final InsertionWeights weights;
        private final SafeIntervals intervals;
        private final LabelPricing pricing;
        private final double ceiling;
        private final @Nullable RouteVisit from;
        private final @Nullable IntervalLabel root;

        Search(WorkingRoute run, InsertionWeights weights, double budget) {
            this.run = run;
            this.graph = run.graph;
            this.weights = weights;
            intervals = new SafeIntervals(working, run, weights);
            pricing = new LabelPricing(working, graph, weights);
            from = run.planned() == 0 ? null : run.visits[run.planned() - 1];
            root = from == null ? null : intervals.labelOf(from);
            ceiling = budget + (from == null ? run.cost : graph.exitCost(from.step, from.time()));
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
                if (label.intervalEnd != RankedTime.NEVER) {
                    offer(label.parent, label.step, label.intervalEnd);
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

        /**
         * Adds a label for the first safe interval after {@code firstCut} in which the operation fits and is not
         * dominated.
         */
        private void offer(@Nullable IntervalLabel parent, OperationNode step, long firstCut) {
            long earliestStart = intervals.earliestStart(parent, step);
            long latest = step.latest;
            long intervalEnd = RankedTime.NEVER;
            if (parent != null) {
                latest = Math.min(latest, Math.min(parent.leaveBy, parent.latest + parent.step.greatest));
                intervalEnd = parent.intervalEnd;
            }
            long cut = Math.max(firstCut, RankedTime.of(earliestStart - weights.maxPush()) - 1);
            while (earliestStart <= latest) {
                IntervalLabel label = new IntervalLabel(parent, step);
                label.time = earliestStart;
                if (!intervals.enter(label, cut, intervalEnd) || label.time > latest) {
                    return;
                }
                if (step.isExit() ? label.intervalEnd == RankedTime.NEVER : label.time + step.least <= label.leaveBy) {
                    label.latest = Math.min(latest, label.leaveBy - step.least);
                    double estimate = pricing.price(label);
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
                if (label.intervalEnd == RankedTime.NEVER) {
                    return;
                }
                cut = label.intervalEnd;
            }
        }

        /** Records the label, unless another label in the same interval dominates it. */
        private boolean admit(IntervalLabel label) {
            IntervalLabel first = labels[label.step.position];
            for (IntervalLabel sibling = first; sibling != null; sibling = sibling.sibling) {
                if (sibling.intervalEnd == label.intervalEnd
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
            created.add(label);
            return true;
        }

        private int lengthOf(IntervalLabel end) {
            int length = 0;
            for (IntervalLabel label = end; label != null && label != root; label = label.parent) {
                length++;
            }
            return length;
        }

        /** Adds the path that ends in this label to the train's route and to the orders on its resources. */
        void insertPath(IntervalLabel end) {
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
