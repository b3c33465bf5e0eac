package org.pointsman.benchmarks.scopes;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.repair.Change;
import org.pointsman.network.repair.Incident;
import org.pointsman.network.repair.Repair;
import org.pointsman.network.repair.Repairer;
import org.pointsman.network.repair.Scope;
import org.pointsman.network.search.Incumbent;

/**
 * One incident, repaired within one scope in this process. Both times include working out the scope.
 *
 * @param seconds until the proof within the scope, or the time limit
 * @param secondsToCost until the last improvement
 */
record Trial(Incident incident, Repair repair, double seconds, double secondsToCost) {
    /** Only the offline scopes look at {@code best}. */
    static Trial of(Incident incident, Scope scope, Schedule best, long seed, Duration limit) {
        AtomicLong cost = new AtomicLong(Incumbent.NONE);
        long start = System.nanoTime();
        AtomicLong improved = new AtomicLong(start);
        Repairer repairer = new Repairer(incident, seed, Limits.none().within(limit.multipliedBy(10)), result -> {
            if (result.cost() < cost.getAndAccumulate(result.cost(), Math::min)) {
                improved.set(System.nanoTime());
            }
        });
        Repair repair = repairer.repair(scope, best, limit);
        return new Trial(incident, repair, (System.nanoTime() - start) / 1e9, (improved.get() - start) / 1e9);
    }

    Schedule schedule() {
        return repair.result().schedule().orElseThrow();
    }

    long cost() {
        return repair.result().cost();
    }

    List<Integer> changed() {
        return incident.changes(schedule()).stream().map(Change::train).toList();
    }
}
