package org.pointsman.line.solver.discretisation;

import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.Occupancy;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.ResourcePassages;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * Dynamic discretisation discovery. It minimises a relaxation, works out the real times of that answer, and adds the
 * time points and conflicts that the answer overlooked, until there are none.
 */
public final class DynamicDiscretisation {
    private static final int ROUNDS_PER_MEMORY_CHECK = 256;

    private final OperationIndex operationIndex;
    private final SharedIncumbent incumbent;
    private final EarliestTimes timing;
    private final SatSolver sat;
    private final CoreGuidedMaxSat maxSat;
    private final DiscretisedRelaxation relaxation;
    private final Occupancy occupancy;
    private boolean conflicts;

    private DynamicDiscretisation(OperationIndex operationIndex, EarliestTimes timing, SharedIncumbent incumbent) {
        this.operationIndex = operationIndex;
        this.timing = timing;
        this.incumbent = incumbent;
        sat = new SatSolver(incumbent::finished);
        maxSat = new CoreGuidedMaxSat(sat, incumbent);
        relaxation = new DiscretisedRelaxation(operationIndex, sat, maxSat, timing);
        occupancy = new Occupancy(operationIndex, new ResourcePassages(operationIndex));
    }

    /** Whether every train has exactly one route, which is this solver's only restriction. */
    public static boolean fits(LineProblem problem) {
        return problem.trains().stream().allMatch(LineTrain::hasOneRoute);
    }

    /** Runs until the incumbent is finished or memory is short. The problem must {@linkplain #fits fit}. */
    public static void solve(LineProblem problem, SharedIncumbent incumbent) {
        if (!fits(problem)) {
            throw new IllegalArgumentException("discretisation discovery needs fixed routes");
        }
        OperationIndex operationIndex = new OperationIndex(problem);
        EarliestTimes timing = new EarliestTimes(operationIndex);
        if (timing.start()) {
            new DynamicDiscretisation(operationIndex, timing, incumbent).run();
        } else {
            incumbent.raiseBound(SharedIncumbent.NONE);
        }
    }

    private void run() {
        for (long round = 1; maxSat.minimise(); round++) {
            refine();
            if (round % ROUNDS_PER_MEMORY_CHECK == 0
                    && incumbent.limits().exceeded().isPresent()) {
                return;
            }
        }
    }

    private void refine() {
        if (!timing.update(sat::holds)) {
            relaxation.forbid(timing.cycle());
            return;
        }
        boolean late = relaxation.refineWindows();
        boolean undercharged = relaxation.refineCosts();
        // These times will change once the model is charged for them, so their conflicts are not worth clauses yet.
        if (late || undercharged) {
            return;
        }
        TimedRoute[] runs = new TimedRoute[operationIndex.trains()];
        conflicts = false;
        occupancy.clear();
        for (int train = 0; train < runs.length; train++) {
            runs[train] = timing.run(train);
            occupancy.place(runs[train], (first, second) -> {
                conflicts = true;
                relaxation.separate(first, second);
            });
        }
        if (!conflicts) {
            incumbent.offer(TimedRoute.schedule(operationIndex, runs));
        }
    }
}
