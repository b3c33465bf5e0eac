package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Constructs a first schedule: it places the trains that start on the line, then inserts all in order of time. */
final class InsertionHeuristic {
    private final WorkingSchedule working;
    private final ProblemScale scale;
    private final RuinAndRecreate ruinAndRecreate;
    private final NeighbourhoodSampler neighbourhoods;
    private final SplittableRandom random;

    InsertionHeuristic(WorkingSchedule working, ProblemScale scale, SplittableRandom random) {
        this.working = working;
        this.scale = scale;
        this.random = random;
        ruinAndRecreate = new RuinAndRecreate(working, scale, random);
        neighbourhoods = new NeighbourhoodSampler(working, random);
    }

    /**
     * Plans the trains that are not planned yet. Returns whether all of them now reach their exits.
     *
     * @param ejections how often it may take other trains out to make room for one that finds no way
     */
    boolean complete(int ejections, BooleanSupplier stopped) {
        List<WorkingRoute> waiting = new ArrayList<>();
        for (WorkingRoute run : working.runs) {
            if (!run.isWhole()) {
                waiting.add(random.nextInt(waiting.size() + 1), run);
            }
        }
        waiting.sort(Comparator.comparing((WorkingRoute run) -> run.graph.pinned == 0)
                .thenComparingLong(run -> run.graph.appears()));
        for (WorkingRoute run : waiting) {
            if (run.graph.pinned > 0 && !insert(run, run.graph.pinned)) {
                return false;
            }
        }
        for (int next = 0; next < waiting.size(); next++) {
            WorkingRoute run = waiting.get(next);
            if (stopped.getAsBoolean()) {
                return false;
            }
            if (!insert(run, Integer.MAX_VALUE)
                    && !makeRoom(waiting.subList(next + 1, waiting.size()), ejections, stopped)) {
                return false;
            }
        }
        boolean valid = working.propagator.tighten();
        working.commit();
        return valid;
    }

    private boolean insert(WorkingRoute run, int visits) {
        // Moderate delays of other trains come first, then none, and then ever longer ones.
        for (double maxPush : new double[] {2 * scale.time(), 0, 20 * scale.time(), Integer.MAX_VALUE / 4.0}) {
            long most = (long) Math.min(maxPush, Integer.MAX_VALUE / 4.0);
            if (ruinAndRecreate.insert(
                    run,
                    visits,
                    new InsertionWeights(most, 1.5, 0.2 * scale.cost() / scale.time(), scale.prohibitiveCost()))) {
                working.commit();
                return true;
            }
        }
        return false;
    }

    private boolean makeRoom(List<WorkingRoute> later, int ejections, BooleanSupplier stopped) {
        for (int tries = 0; working.unplanned() > later.size(); tries++) {
            if (tries == ejections || stopped.getAsBoolean()) {
                return false;
            }
            for (WorkingRoute run : working.runs) {
                if (!run.isWhole() && !later.contains(run)) {
                    ruinAndRecreate.makeRoom(neighbourhoods.around(run));
                    break;
                }
            }
        }
        return true;
    }
}
