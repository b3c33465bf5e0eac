package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.solver.precedence.RankedTime;

/** Draws small groups of trains that are in one another's way. */
final class NeighbourhoodSampler {
    /** The trains to plan again, beginning with the seed train, and roughly the time at which they meet. */
    record Group(List<WorkingRoute> runs, long time) {}

    /** The largest group. Large groups escape more local optima, but their reinsertion is slow and seldom accepted. */
    private static final int MOST_TRAINS = 12;
    /** The chance of adding one more train, which gives groups of about three on average. */
    private static final double P_GROW = 0.55;
    /** Scales the number of random tries in each choice. More tries aim better and cost more time. */
    private static final int SAMPLES = 4;

    private final WorkingSchedule working;
    private final SplittableRandom random;
    private final List<RouteVisit> waits = new ArrayList<>();
    private final List<WorkingRoute> causes = new ArrayList<>();
    private long earliestMeeting;

    NeighbourhoodSampler(WorkingSchedule working, SplittableRandom random) {
        this.working = working;
        this.random = random;
    }

    /** A group around a random train, with a preference for trains that are late. */
    Group any() {
        WorkingRoute seed = working.runs[random.nextInt(working.runs.length)];
        for (int tries = 0; tries < 2 * SAMPLES && seed.cost <= seed.graph.leastCost(); tries++) {
            seed = working.runs[random.nextInt(working.runs.length)];
        }
        return around(seed);
    }

    Group around(WorkingRoute seed) {
        List<WorkingRoute> runs = new ArrayList<>(List.of(seed));
        long focus = focus(seed);
        earliestMeeting = focus;
        int size = seed.isWhole() ? 1 : 2;
        while (size < MOST_TRAINS && random.nextDouble() < (size == 1 ? 0.9 : P_GROW)) {
            size++;
        }
        for (int tries = 0; runs.size() < size && tries < SAMPLES * size; tries++) {
            WorkingRoute member = runs.get(random.nextInt(runs.size()));
            WorkingRoute other = !member.isWhole()
                    ? obstacle(member)
                    : random.nextBoolean() ? cause(member, focus, runs) : neighbour(member, focus, runs);
            if (other != null && other.isWhole() && !runs.contains(other)) {
                runs.add(other);
            }
        }
        return new Group(runs, earliestMeeting);
    }

    /** The time around which a group is drawn: usually one at which the train waits, or where its route breaks off. */
    private long focus(WorkingRoute run) {
        if (!run.isWhole()) {
            return run.visits.length == 0
                    ? run.graph.entry().earliest()
                    : run.last().time();
        }
        findWaits(run);
        if (waits.isEmpty() || random.nextInt(SAMPLES) == 0) {
            return run.visits[random.nextInt(run.visits.length)].time();
        }
        return waits.get(random.nextInt(waits.size())).time();
    }

    private void findWaits(WorkingRoute run) {
        waits.clear();
        causes.clear();
        for (RouteVisit visit : run.visits) {
            RouteVisit previous = visit.previous;
            if (visit.stamp == visit.floor
                    || (previous != null && visit.time() == previous.time() + previous.step.least)) {
                continue;
            }
            for (ResourceHold hold : visit.holds) {
                if (hold.before != null && hold.before.run != run && hold.before.clear() == visit.stamp) {
                    waits.add(visit);
                    causes.add(hold.before.run);
                }
            }
            for (int i = 0; i < visit.step.incoming.size(); i++) {
                waits.add(visit);
                causes.add(working.runs[visit.step.incoming.get(i).fromTrain()]);
            }
        }
    }

    /** A train for which this one waits, near the given time. */
    private @Nullable WorkingRoute cause(WorkingRoute run, long focus, List<WorkingRoute> taken) {
        findWaits(run);
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < waits.size(); i++) {
            double distance = (1 + Math.abs(waits.get(i).time() - focus)) * random.nextDouble();
            if (distance < least && !taken.contains(causes.get(i))) {
                least = distance;
                best = i;
            }
        }
        if (best < 0) {
            return neighbour(run, focus, taken);
        }
        earliestMeeting = Math.min(earliestMeeting, waits.get(best).time());
        return causes.get(best);
    }

    /** A train that runs close ahead of this one or behind it, near the given time. */
    private @Nullable WorkingRoute neighbour(WorkingRoute run, long focus, List<WorkingRoute> taken) {
        int centre = run.visitsBefore(focus);
        ResourceHold best = null;
        long least = Long.MAX_VALUE;
        for (int sample = 0; sample < 2 * SAMPLES; sample++) {
            int index = centre + (int) Math.round(random.nextGaussian() * (1 + run.visits.length / 10.0));
            RouteVisit visit = run.visits[Math.max(0, Math.min(run.visits.length - 1, index))];
            if (visit.holds.length > 0) {
                ResourceHold hold = visit.holds[random.nextInt(visit.holds.length)];
                ResourceHold other = random.nextBoolean() ? hold.before : hold.behind;
                if (other != null && !taken.contains(other.run)) {
                    long gap = Math.abs(other.visit.time() - visit.time());
                    best = gap < least ? other : best;
                    least = Math.min(least, gap);
                }
            }
        }
        if (best == null) {
            return null;
        }
        earliestMeeting = Math.min(earliestMeeting, best.visit.time());
        return best.run;
    }

    /** A train on some way that this one could take from where it stands, or right behind it. */
    private @Nullable WorkingRoute obstacle(WorkingRoute run) {
        OperationNode step = run.planned() == 0 ? run.graph.entry() : run.last().step;
        long time = run.planned() == 0 ? step.earliest() : run.last().time() - step.least;
        double halt = random.nextBoolean() ? 0.3 : 1.0 / run.graph.steps.length;
        WorkingRoute found = null;
        while (!step.isExit() && (found == null || random.nextDouble() > halt)) {
            for (int resource : step.resources) {
                ResourceSequence sequence = working.sequences[resource];
                ResourceHold hold = sequence.at(sequence.placeAfter(RankedTime.of(time)) - random.nextInt(2));
                hold = hold != null && hold.run == run ? hold.follower() : hold;
                found = hold != null && hold.run.isWhole() ? hold.run : found;
            }
            time += step.least;
            step = step.successors[random.nextInt(step.successors.length)];
            time = Math.max(time, step.earliest());
        }
        return found != null && random.nextInt(2 * SAMPLES) > 0
                ? found
                : working.runs[random.nextInt(working.runs.length)];
    }
}
