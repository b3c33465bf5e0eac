package org.pointsman.line.solver.annealing;

import java.util.SplittableRandom;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.SharedIncumbent;

/** One cooling of one timetable: rebuilds group after group, and accepts less and less that is worse. */
final class Annealer {
    /** It cools to this share of its heat, and spends the last of its work on what lies straight downhill. */
    private static final double COOLED = 0.1;

    private static final double QUENCH = 0.9;

    /** Writing a schedule down costs about as much as this many labels for each event. */
    private static final int WORK_OF_RECORDING = 8;

    private final WorkingSchedule traffic;
    private final ProblemScale scale;
    private final SplittableRandom random;
    private final RuinAndRecreate rebuilder;
    private final NeighbourhoodSampler neighbourhoods;
    private Schedule best;
    private long bestCost;
    private long recordedAt;

    Annealer(WorkingSchedule traffic, ProblemScale scale, SplittableRandom random) {
        this.traffic = traffic;
        this.scale = scale;
        this.random = random;
        rebuilder = new RuinAndRecreate(traffic, scale, random);
        neighbourhoods = new NeighbourhoodSampler(traffic, random);
        best = traffic.schedule();
        bestCost = traffic.cost();
    }

    /**
     * Cools over the given work, or faster if the time would not last for that.
     *
     * @param heat the first temperature, in the problem's typical costs
     */
    Schedule cool(long work, double heat, SharedIncumbent incumbent) {
        long began = System.nanoTime();
        double nanos = 0.97 * incumbent.limits().remaining().toNanos();
        double progress = 0;
        while (progress < 1 && bestCost > incumbent.result().lowerBound() && !incumbent.finished()) {
            double temperature = progress < QUENCH ? scale.cost() * heat * Math.pow(COOLED, progress) : 0;
            long allowance = (long) (-temperature * Math.log(1 - random.nextDouble()));
            rebuilder.rebuild(neighbourhoods.any(), traffic.cost() + allowance);
            if (rebuilder.work() - recordedAt
                            >= (long) WORK_OF_RECORDING * best.events().size()
                    || traffic.cost() <= incumbent.result().lowerBound()) {
                record();
            }
            progress = (double) rebuilder.work() / work;
            // Time takes over only when it is short, so that a run that ends in a proof can be repeated.
            progress = Math.max(progress, ((System.nanoTime() - began) / nanos - 0.1) / 0.9);
        }
        record();
        return best;
    }

    private void record() {
        if (traffic.cost() < bestCost) {
            best = traffic.schedule();
            bestCost = traffic.cost();
            recordedAt = rebuilder.work();
        }
    }
}
