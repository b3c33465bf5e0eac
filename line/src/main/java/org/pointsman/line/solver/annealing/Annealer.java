package org.pointsman.line.solver.annealing;

import java.util.SplittableRandom;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.SharedIncumbent;

/** One run of simulated annealing on one schedule, with ruin-and-recreate moves and geometric cooling. */
final class Annealer {
    /** The temperature falls towards this share of its start. A lower share explores less and converges more. */
    private static final double FINAL_TEMPERATURE_SHARE = 0.1;

    /** After this share of the run only moves that cost no more are accepted, so that it ends near a local optimum. */
    private static final double DESCENT_FROM = 0.9;

    /** Copying the best schedule costs about this many labels for each event, so it is done no more often than that. */
    private static final int WORK_OF_RECORDING = 8;

    private final WorkingSchedule working;
    private final ProblemScale scale;
    private final SplittableRandom random;
    private final RuinAndRecreate ruinAndRecreate;
    private final NeighbourhoodSampler neighbourhoods;
    private Schedule best;
    private long bestCost;
    private long recordedAt;

    Annealer(WorkingSchedule working, ProblemScale scale, SplittableRandom random) {
        this.working = working;
        this.scale = scale;
        this.random = random;
        ruinAndRecreate = new RuinAndRecreate(working, scale, random);
        neighbourhoods = new NeighbourhoodSampler(working, random);
        best = working.schedule();
        bestCost = working.cost();
    }

    /**
     * Anneals for the given work, or cools faster if the time limit would come first. Returns the best schedule seen.
     *
     * @param temperatureFactor the starting temperature, as a multiple of the problem's typical cost
     */
    Schedule cool(long work, double temperatureFactor, SharedIncumbent incumbent) {
        long began = System.nanoTime();
        double nanos = 0.97 * incumbent.limits().remaining().toNanos();
        double progress = 0;
        while (progress < 1 && bestCost > incumbent.result().lowerBound() && !incumbent.finished()) {
            double temperature = progress < DESCENT_FROM
                    ? scale.cost() * temperatureFactor * Math.pow(FINAL_TEMPERATURE_SHARE, progress)
                    : 0;
            long allowance = (long) (-temperature * Math.log(1 - random.nextDouble()));
            ruinAndRecreate.rebuild(neighbourhoods.any(), working.cost() + allowance);
            if (ruinAndRecreate.work() - recordedAt
                            >= (long) WORK_OF_RECORDING * best.events().size()
                    || working.cost() <= incumbent.result().lowerBound()) {
                record();
            }
            progress = (double) ruinAndRecreate.work() / work;
            // The clock counts only if the time limit is near. Otherwise work alone decides, and a run is repeatable.
            progress = Math.max(progress, ((System.nanoTime() - began) / nanos - 0.1) / 0.9);
        }
        record();
        return best;
    }

    private void record() {
        if (working.cost() < bestCost) {
            best = working.schedule();
            bestCost = working.cost();
            recordedAt = ruinAndRecreate.work();
        }
    }
}
