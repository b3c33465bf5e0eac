package org.pointsman.benchmarks.scopes;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.repair.LineIncident;
import org.pointsman.line.repair.LineRepair;
import org.pointsman.line.repair.LineRepairer;
import org.pointsman.line.repair.RunChange;
import org.pointsman.line.repair.Scope;
import org.pointsman.line.search.SharedIncumbent;

/**
 * One incident, repaired within one scope in this process. Both times include working out the scope.
 *
 * @param seconds until the proof within the scope, or the time limit
 * @param secondsToCost until the last improvement
 */
record ScopeTrial(LineIncident incident, LineRepair repair, double seconds, double secondsToCost) {
    /** Only the offline scopes look at {@code best}. */
    static ScopeTrial of(LineIncident incident, Scope scope, Schedule best, long seed, Duration limit) {
        AtomicLong cost = new AtomicLong(SharedIncumbent.NONE);
        long start = System.nanoTime();
        AtomicLong improved = new AtomicLong(start);
        LineRepairer repairer =
                new LineRepairer(incident, seed, Limits.none().within(limit.multipliedBy(10)), result -> {
                    if (result.cost() < cost.getAndAccumulate(result.cost(), Math::min)) {
                        improved.set(System.nanoTime());
                    }
                });
        LineRepair repair = repairer.repair(scope, best, limit);
        return new ScopeTrial(incident, repair, (System.nanoTime() - start) / 1e9, (improved.get() - start) / 1e9);
    }

    Schedule schedule() {
        return repair.result().schedule().orElseThrow();
    }

    long cost() {
        return repair.result().cost();
    }

    List<Integer> changed() {
        return incident.changes(schedule()).stream().map(RunChange::train).toList();
    }
}
