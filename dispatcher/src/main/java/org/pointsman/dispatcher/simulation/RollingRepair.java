package org.pointsman.dispatcher.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** A dispatcher at work: each time that there is news, it repairs the plan, and keeps all moves up to that time. */
final class RollingRepair {
    private final RepairOptions options;
    private final Limits limits;
    private final List<Duration> times = new ArrayList<>();
    private Dispatcher dispatcher;
    private Scenario scenario;
    private Plan plan;

    /** What the scenario's {@code dispatcher} has worked out is reused. */
    RollingRepair(Dispatcher dispatcher, Scenario scenario, Plan plan, RepairOptions options, Limits limits) {
        this.scenario = scenario;
        this.plan = plan;
        this.options = options;
        this.limits = limits;
        this.dispatcher = dispatcher;
    }

    /**
     * When the news of a train comes: at the last bulletin that is at least {@code ahead} before it would have moved.
     *
     * @param interval the seconds between two bulletins
     */
    static int knownAt(Train train, int ahead, int interval) {
        int moves = train.earliest() - (train.fromYard() ? train.minDwell() : 0);
        return Math.max(0, Math.floorDiv(moves - ahead, interval) * interval);
    }

    /**
     * Repairs the plan for the scenario that is known now.
     *
     * @throws LimitException if a limit has cut the repair short
     */
    void learn(Scenario known) {
        long start = System.nanoTime();
        dispatcher = dispatcher.next(known);
        plan = dispatcher.repair(scenario, plan, options, limits).solution().plan();
        scenario = known;
        times.add(Duration.ofNanos(System.nanoTime() - start));
        LimitException.check(limits);
    }

    Scenario scenario() {
        return scenario;
    }

    Plan plan() {
        return plan;
    }

    /** How long each repair took. */
    List<Duration> times() {
        return List.copyOf(times);
    }
}
