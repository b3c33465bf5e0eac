package org.pointsman.dispatcher.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import org.pointsman.planner.search.Effort;
import java.util.function.Function;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import java.util.List;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.dispatcher.schedule.RollingWindow;
import java.util.function.Supplier;
/** The exact strategy: its tactics take turns, each with its share of the nodes, until plan and bound meet. */
final class Exact implements Tactic {
    /** What a round costs even if it expands nothing. */
    private static final int ROUND_COST = 200;
    /** The whole search has the first nodes to itself: it settles most small problems at once. */
    private static final int HEAD_START = 40_000;

    private final List<Runner> runners = new ArrayList<>();

    private record Runner(Supplier<Tactic> tactic, Effort effort, double share, long handicap) {
        double debt() {
            return (effort.evaluated() + handicap) / share;
        }
    }

    Exact(Incumbent incumbent, Effort effort, long seed, Limits limits) {
        boolean small = incumbent.admission().jobs().size() <= RollingWindow.WHOLE;
        long later = small ? HEAD_START : 0;
        if (small) {
            add(own -> new WholeSearch(incumbent, new MoveEngine(own), limits), effort, 1, 0);
        }
        if (incumbent.objective() == Objective.MAKESPAN) {
            add(own -> new LastTrains(incumbent, new MoveEngine(own)), effort, 1, 0);
        } else {
            add(own -> new Neighbourhoods(incumbent, own, seed), effort, small ? 0.5 : 1, later);
            add(own -> new Groups(incumbent, own), effort, small ? 2 : 1, later);
        }
    }

    /** A tactic is set up only when its first turn comes. */
    private void add(Function<Effort, Tactic> setUp, Effort total, double share, long handicap) {
        Effort own = total.part();
        List<Tactic> made = new ArrayList<>();
        Supplier<Tactic> tactic = () -> {
            if (made.isEmpty()) {
                made.add(setUp.apply(own));
            }
            return made.get(0);
        };
        runners.add(new Runner(tactic, own, share, handicap));
    }

    @Override
    public boolean round(Limits limits) {
        Runner runner = Collections.min(runners, Comparator.comparingDouble(Runner::debt));
        runner.effort.add(0, ROUND_COST);
        try {
            if (!runner.tactic.get().round(limits)) {
                runners.remove(runner);
            }
        } catch (LimitException e) {
            if (e.reason() != Limits.Reason.MEMORY) {
                throw e;
            }
            // The other tactics need less.
            runners.remove(runner);
        }
        return !runners.isEmpty();
    }
}
