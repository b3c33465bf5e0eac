package org.pointsman.line.repair;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.LineResult.Status;
import org.pointsman.line.solver.portfolio.Rescheduler;
import org.pointsman.line.solver.portfolio.SolverChoice;

/**
 * A lower bound on a repair's cost from solving a few trains as if they were alone. It is valid because the other
 * trains cost at least nothing and can only be in the way. A malfunction usually touches few trains, so this gives
 * proofs that a search among all trains would not.
 */
record SubsetRelaxation(LineIncident incident, ReducedScope reduced, ChangeMinimiser minimiser, long seed) {
    /** Beyond this, the search is hardly smaller than the whole one. */
    private static final int MOST_TRAINS = 20;

    /** Begins with the trains that a repair changes, and adds those that stand in the way of anything cheaper. */
    long bound(Schedule repaired, long cost, Limits limits) {
        int count = incident.originals().size();
        BitSet trains = minimiser.needed(repaired.byTrain(count));
        long bound = 0;
        int most = Math.min(count - 1, MOST_TRAINS);
        for (int size = 0; size < trains.cardinality() && trains.cardinality() <= most && !limits.expired(); ) {
            size = trains.cardinality();
            ResidualProblem part = ResidualProblem.of(incident, reduced, trains).orElseThrow();
            LineResult result = new Rescheduler(SolverChoice.BRANCH, seed, limits, news -> {})
                    .solve(part.problem(), Optional.of(part.narrow(repaired)));
            bound = Math.max(bound, result.lowerBound());
            if (bound >= cost || result.status() != Status.OPTIMAL) {
                break;
            }
            List<List<Event>> runs =
                    part.complete(result.schedule().orElseThrow()).byTrain(count);
            for (int train : trains.stream().toArray()) {
                trains.or(minimiser.obstacles(train, runs.get(train)));
            }
        }
        return bound;
    }
}
