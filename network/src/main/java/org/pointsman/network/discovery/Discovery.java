package org.pointsman.network.discovery;

import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Train;
import org.pointsman.network.precedence.Layout;
import org.pointsman.network.precedence.Occupancy;
import org.pointsman.network.precedence.Passages;
import org.pointsman.network.precedence.Run;
import org.pointsman.network.search.Incumbent;

/**
 * Dynamic discretisation discovery. It minimises a relaxation, works out the real times of that answer, and adds the
 * time points and conflicts that the answer overlooked, until there are none.
 */
public final class Discovery {
    private static final int ROUNDS_PER_MEMORY_CHECK = 256;

    private final Layout layout;
    private final Incumbent incumbent;
    private final Timing timing;
    private final Sat sat;
    private final MaxSat maxSat;
    private final Relaxation relaxation;
    private final Occupancy occupancy;
    private boolean conflicts;

    private Discovery(Layout layout, Timing timing, Incumbent incumbent) {
        this.layout = layout;
        this.timing = timing;
        this.incumbent = incumbent;
        sat = new Sat(incumbent::finished);
        maxSat = new MaxSat(sat, incumbent);
        relaxation = new Relaxation(layout, sat, maxSat, timing);
        occupancy = new Occupancy(layout, new Passages(layout));
    }

    /** Whether every train has one route. Nothing else in the model is beyond this solver. */
    public static boolean fits(Problem problem) {
        return problem.trains().stream().allMatch(Train::hasOneRoute);
    }

    /** Runs until the incumbent is finished or memory is short. The problem must {@linkplain #fits fit}. */
    public static void solve(Problem problem, Incumbent incumbent) {
        if (!fits(problem)) {
            throw new IllegalArgumentException("discretisation discovery needs fixed routes");
        }
        Layout layout = new Layout(problem);
        Timing timing = new Timing(layout);
        if (timing.start()) {
            new Discovery(layout, timing, incumbent).run();
        } else {
            incumbent.raiseBound(Incumbent.NONE);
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
            relaxation.forbid(timing.circle());
            return;
        }
        boolean late = relaxation.refineWindows();
        boolean dear = relaxation.refineCosts();
        // Conflicts at times that the model does not pay for are mostly beside the point.
        if (late || dear) {
            return;
        }
        Run[] runs = new Run[layout.trains()];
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
            incumbent.offer(Run.schedule(layout, runs));
        }
    }
}
