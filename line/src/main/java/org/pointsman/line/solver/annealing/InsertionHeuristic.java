package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Finds a first schedule: the trains that stand on the line are placed, then all are inserted by time. */
final class InsertionHeuristic {
    private final WorkingSchedule traffic;
    private final ProblemScale scale;
    private final RuinAndRecreate rebuilder;
    private final NeighbourhoodSampler neighbourhoods;
    private final SplittableRandom random;

    InsertionHeuristic(WorkingSchedule traffic, ProblemScale scale, SplittableRandom random) {
        this.traffic = traffic;
        this.scale = scale;
        this.random = random;
        rebuilder = new RuinAndRecreate(traffic, scale, random);
        neighbourhoods = new NeighbourhoodSampler(traffic, random);
    }

    /**
     * Plans the trains that are not planned yet.
     *
     * @param patience how often it tries to make room for a train that finds no way
     */
    boolean complete(int patience, BooleanSupplier stopped) {
        List<WorkingRoute> waiting = new ArrayList<>();
        for (WorkingRoute run : traffic.runs) {
            if (!run.isWhole()) {
                waiting.add(random.nextInt(waiting.size() + 1), run);
            }
        }
        waiting.sort(Comparator.comparing((WorkingRoute run) -> run.service.pinned == 0)
                .thenComparingLong(run -> run.service.appears()));
        for (WorkingRoute run : waiting) {
            if (run.service.pinned > 0 && !insert(run, run.service.pinned)) {
                return false;
            }
        }
        for (int next = 0; next < waiting.size(); next++) {
            WorkingRoute run = waiting.get(next);
            if (stopped.getAsBoolean()) {
                return false;
            }
            if (!insert(run, Integer.MAX_VALUE)
                    && !makeRoom(waiting.subList(next + 1, waiting.size()), patience, stopped)) {
                return false;
            }
        }
        boolean valid = traffic.clock.tighten();
        traffic.commit();
        return valid;
    }

    private boolean insert(WorkingRoute run, int visits) {
        for (double reach : new double[] {2 * scale.time(), 0, 20 * scale.time(), Integer.MAX_VALUE / 4.0}) {
            long most = (long) Math.min(reach, Integer.MAX_VALUE / 4.0);
            if (rebuilder.insert(
                    run,
                    visits,
                    new InsertionWeights(most, 1.5, 0.2 * scale.cost() / scale.time(), scale.forbidding()))) {
                traffic.commit();
                return true;
            }
        }
        return false;
    }

    private boolean makeRoom(List<WorkingRoute> later, int patience, BooleanSupplier stopped) {
        for (int tries = 0; traffic.unplanned() > later.size(); tries++) {
            if (tries == patience || stopped.getAsBoolean()) {
                return false;
            }
            for (WorkingRoute run : traffic.runs) {
                if (!run.isWhole() && !later.contains(run)) {
                    rebuilder.makeRoom(neighbourhoods.around(run));
                    break;
                }
            }
        }
        return true;
    }
}
