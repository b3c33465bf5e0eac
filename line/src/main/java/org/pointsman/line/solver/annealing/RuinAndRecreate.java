package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The one move of the search: takes a group of trains off the line and inserts them again. */
final class RuinAndRecreate {
    /** The chance of removing whole routes. Otherwise only the part from the meeting on goes, which is quicker. */
    private static final double P_WHOLE_TRAINS = 0.3;

    /**
     * The chance that the other trains keep their times while the group is out. Keeping them leads to small changes,
     * and moving them earlier to large ones.
     */
    private static final double P_KEEP_GAPS = 0.6;
    /** The chance that the seed train is inserted first, which gives a late train priority. */
    private static final double P_SEED_FIRST = 0.5;
    /** The chance that an insertion may delay no other train. That is quick, but cannot widen a gap. */
    private static final double P_NO_PUSHING = 0.2;

    /** The median limit on imposed delay, in typical times. A higher limit opens more gaps and makes more labels. */
    private static final double TYPICAL_MAX_PUSH = 3;
    /** The median price of imposed delay, in typical costs for each typical time. A higher price disturbs less. */
    private static final double KNOCK_ON = 0.25;

    private final WorkingSchedule working;
    private final SplittableRandom random;
    private final ProblemScale scale;
    private final SafeIntervalSearch intervalSearch;
    private long moves;

    RuinAndRecreate(WorkingSchedule working, ProblemScale scale, SplittableRandom random) {
        this.working = working;
        this.scale = scale;
        this.random = random;
        intervalSearch = new SafeIntervalSearch(working, random);
    }

    /** The effort so far, counted so that it is the same in every run. */
    long work() {
        return intervalSearch.work() + moves;
    }

    /** Plans a train further, to the given number of visits at most, or changes nothing. */
    boolean insert(WorkingRoute run, int visits, InsertionWeights weights) {
        WorkingSchedule.Mark mark = working.mark();
        if (intervalSearch.extend(run, visits, weights, Double.MAX_VALUE) && working.propagator.push(Long.MAX_VALUE)) {
            return true;
        }
        working.undo(mark);
        return false;
    }

    /** Makes room for the group's first train, which has no route yet. At most one other may lose its route for it. */
    void makeRoom(NeighbourhoodSampler.Group group) {
        WorkingSchedule.Mark mark = working.mark();
        int unplanned = working.unplanned();
        List<WorkingRoute> runs = order(group);
        for (WorkingRoute run : runs) {
            if (run.isWhole()) {
                working.cut(run, run.graph.pinned);
            }
        }
        boolean valid = working.propagator.tighten();
        for (int i = 0; valid && i < runs.size(); i++) {
            insert(runs.get(i), Integer.MAX_VALUE, weights(scale.prohibitiveCost()));
        }
        if (!valid || working.unplanned() > unplanned || !working.propagator.tighten()) {
            working.undo(mark);
        }
        working.commit();
    }

    /** Keeps the new routes and orders if they cost no more than the ceiling. */
    boolean rebuild(NeighbourhoodSampler.Group group, long ceiling) {
        WorkingSchedule.Mark mark = working.mark();
        boolean kept = attempt(group, ceiling);
        moves += working.mark().moves() - mark.moves();
        if (!kept) {
            working.undo(mark);
        }
        working.commit();
        return kept;
    }

    private boolean attempt(NeighbourhoodSampler.Group group, long ceiling) {
        boolean whole = random.nextDouble() < P_WHOLE_TRAINS;
        for (WorkingRoute run : group.runs()) {
            int margin = 1 + (int) (-Math.log(1 - random.nextDouble()) * (2 + run.visits.length / 10.0));
            int kept = whole ? 0 : run.visitsBefore(group.time()) - margin;
            // The best entry time depends on the rest of the route, so an entry is never kept alone.
            working.cut(run, Math.max(run.graph.pinned, kept < 2 ? 0 : kept));
        }
        // If the others stay where they are, the group finds its old gaps again.
        boolean closeUp = random.nextDouble() >= P_KEEP_GAPS;
        if (!(closeUp ? working.propagator.tighten() : working.propagator.push(Long.MAX_VALUE))) {
            return false;
        }
        long limit = closeUp ? ceiling : ceiling + ceiling / working.runs.length * 2 + (long) scale.cost();
        for (WorkingRoute run : order(group)) {
            InsertionWeights weights = weights(random.nextBoolean() ? 0 : scale.cost());
            double budget = (double) (limit - working.cost()) * 2 + scale.cost() * 2;
            if (!intervalSearch.extend(run, Integer.MAX_VALUE, weights, budget) || !working.propagator.push(limit)) {
                return false;
            }
        }
        return working.propagator.tighten() && working.cost() <= ceiling;
    }

    private List<WorkingRoute> order(NeighbourhoodSampler.Group group) {
        List<WorkingRoute> runs = new ArrayList<>(group.runs());
        int first = random.nextDouble() < P_SEED_FIRST ? 1 : 0;
        for (int i = runs.size() - 1; i > first; i--) {
            Collections.swap(runs, i, random.nextInt(first, i + 1));
        }
        return runs;
    }

    private InsertionWeights weights(double crowding) {
        long maxPush = random.nextDouble() < P_NO_PUSHING
                ? 0
                : (long) (scale.time() * TYPICAL_MAX_PUSH * Math.exp(random.nextGaussian()));
        double pushedCostWeight = Math.exp(random.nextGaussian() / 2);
        double knockOn = KNOCK_ON * scale.cost() / scale.time() * Math.exp(1.2 * random.nextGaussian());
        return new InsertionWeights(Math.min(maxPush, Integer.MAX_VALUE / 4), pushedCostWeight, knockOn, crowding);
    }
}
