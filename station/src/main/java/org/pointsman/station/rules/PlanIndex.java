package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** A plan's runs by train, made safe to walk: each train of the timetable at most once, and with at least one move. */
final class PlanIndex {
    private final Scenario scenario;
    private final Map<String, Train> trains = new HashMap<>();
    private final Map<String, Train> formedFrom = new HashMap<>();
    private final Map<String, Run> runs = new LinkedHashMap<>();
    private final Map<String, Train> unserved = new LinkedHashMap<>();

    PlanIndex(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        for (Train train : scenario.trains()) {
            trains.put(train.id(), train);
            if (train.formedBy() != null) {
                formedFrom.put(train.formedBy(), train);
            }
        }
        for (Run run : plan.runs()) {
            // The timetable's version of a train counts: the plan may be older than a change to it.
            Train train = trains.get(run.train().id());
            if (train != null && !run.moves().isEmpty()) {
                runs.putIfAbsent(train.id(), new Run(train, run.platform(), run.moves(), run.stranded()));
            }
        }
        for (Plan.Unserved entry : plan.unserved()) {
            Train train = trains.get(entry.train().id());
            if (train != null && !runs.containsKey(train.id())) {
                unserved.put(train.id(), train);
            }
        }
    }

    Scenario scenario() {
        return scenario;
    }

    Collection<Run> runs() {
        return runs.values();
    }

    Collection<Train> unserved() {
        return unserved.values();
    }

    boolean knows(Train train) {
        return trains.containsKey(train.id());
    }

    @Nullable
    Run runOf(Train train) {
        return runs.get(train.id());
    }

    /** The run that brings the stock of a turnround, if it gets to its end. */
    @Nullable
    Run stockOf(Train train) {
        Run stock = runs.get(train.formedBy());
        return stock == null || stock.stranded() ? null : stock;
    }

    /** The train that leaves with this one's stock. */
    @Nullable
    Train formedFrom(Train stock) {
        return formedFrom.get(stock.id());
    }

    /** The runs that enter, in the order in which their portals must let them. */
    List<Run> inEntryOrder() {
        List<Run> entering = new ArrayList<>();
        for (Train train : scenario.trains()) {
            Run run = runOf(train);
            if (run != null && train.entry() != null) {
                entering.add(run);
            }
        }
        entering.sort(Comparator.comparingInt(run -> run.train().earliest()));
        return entering;
    }
}
