package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The one move of the search: takes a group of trains off the line and inserts them again. */
final class RuinAndRecreate {
    // How often a move takes whole trains, leaves the others in place, puts the cause first, and pushes no one.
    private static final double WHOLE = 0.3;
    private static final double LAZY = 0.6;
    private static final double CAUSE_FIRST = 0.5;
    private static final double POLITE = 0.2;

    // In the problem's own units.
    private static final double REACH = 3;
    private static final double KNOCK_ON = 0.25;

    private final WorkingSchedule traffic;
    private final SplittableRandom random;
    private final ProblemScale scale;
    private final SafeIntervalSearch pathfinder;
    private long moves;

    RuinAndRecreate(WorkingSchedule traffic, ProblemScale scale, SplittableRandom random) {
        this.traffic = traffic;
        this.scale = scale;
        this.random = random;
        pathfinder = new SafeIntervalSearch(traffic, random);
    }

    /** A measure of time that is the same in every run. */
    long work() {
        return pathfinder.work() + moves;
    }

    /** Plans a train further, to the given number of visits at most, or changes nothing. */
    boolean insert(WorkingRoute run, int visits, InsertionWeights manners) {
        WorkingSchedule.Mark mark = traffic.mark();
        if (pathfinder.extend(run, visits, manners, Double.MAX_VALUE) && traffic.clock.push(Long.MAX_VALUE)) {
            return true;
        }
        traffic.undo(mark);
        return false;
    }

    /** Makes room for a group's first train, which has no way yet. At most one other may lose its way for that. */
    void makeRoom(NeighbourhoodSampler.Group group) {
        WorkingSchedule.Mark mark = traffic.mark();
        int unplanned = traffic.unplanned();
        List<WorkingRoute> runs = order(group);
        for (WorkingRoute run : runs) {
            if (run.isWhole()) {
                traffic.cut(run, run.service.pinned);
            }
        }
        boolean valid = traffic.clock.tighten();
        for (int i = 0; valid && i < runs.size(); i++) {
            insert(runs.get(i), Integer.MAX_VALUE, manners(scale.forbidding()));
        }
        if (!valid || traffic.unplanned() > unplanned || !traffic.clock.tighten()) {
            traffic.undo(mark);
        }
        traffic.commit();
    }

    /** Keeps the new routes and orders if they cost no more than the ceiling. */
    boolean rebuild(NeighbourhoodSampler.Group group, long ceiling) {
        WorkingSchedule.Mark mark = traffic.mark();
        boolean kept = attempt(group, ceiling);
        moves += traffic.mark().moves() - mark.moves();
        if (!kept) {
            traffic.undo(mark);
        }
        traffic.commit();
        return kept;
    }

    private boolean attempt(NeighbourhoodSampler.Group group, long ceiling) {
        boolean whole = random.nextDouble() < WHOLE;
        for (WorkingRoute run : group.runs()) {
            int margin = 1 + (int) (-Math.log(1 - random.nextDouble()) * (2 + run.visits.length / 10.0));
            int kept = whole ? 0 : run.visitsBefore(group.time()) - margin;
            // An entry is placed with the rest of the route in mind.
            traffic.cut(run, Math.max(run.service.pinned, kept < 2 ? 0 : kept));
        }
        // If the others stay where they are, the group finds its old gaps again.
        boolean closeUp = random.nextDouble() >= LAZY;
        if (!(closeUp ? traffic.clock.tighten() : traffic.clock.push(Long.MAX_VALUE))) {
            return false;
        }
        long limit = closeUp ? ceiling : ceiling + ceiling / traffic.runs.length * 2 + (long) scale.cost();
        for (WorkingRoute run : order(group)) {
            InsertionWeights manners = manners(random.nextBoolean() ? 0 : scale.cost());
            double budget = (double) (limit - traffic.cost()) * 2 + scale.cost() * 2;
            if (!pathfinder.extend(run, Integer.MAX_VALUE, manners, budget) || !traffic.clock.push(limit)) {
                return false;
            }
        }
        return traffic.clock.tighten() && traffic.cost() <= ceiling;
    }

    private List<WorkingRoute> order(NeighbourhoodSampler.Group group) {
        List<WorkingRoute> runs = new ArrayList<>(group.runs());
        int first = random.nextDouble() < CAUSE_FIRST ? 1 : 0;
        for (int i = runs.size() - 1; i > first; i--) {
            Collections.swap(runs, i, random.nextInt(first, i + 1));
        }
        return runs;
    }

    private InsertionWeights manners(double crowding) {
        long reach = random.nextDouble() < POLITE ? 0 : (long) (scale.time() * REACH * Math.exp(random.nextGaussian()));
        double regard = Math.exp(random.nextGaussian() / 2);
        double knockOn = KNOCK_ON * scale.cost() / scale.time() * Math.exp(1.2 * random.nextGaussian());
        return new InsertionWeights(Math.min(reach, Integer.MAX_VALUE / 4), regard, knockOn, crowding);
    }
}
