package org.pointsman.station.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/** A plan's runs by train, made safe to walk: each train of the timetable at most once, and with at least one move. */
final class PlanIndex {
    private final Scenario scenario;
    private final Map<String, Train> trains = new HashMap<>();
    private final Map<String, List<Train>> formedFrom = new HashMap<>();
    private final Map<String, Train> cancelled = new LinkedHashMap<>();
    private final Map<String, Run> runs = new LinkedHashMap<>();
    private final Map<String, Train> unserved = new LinkedHashMap<>();

    PlanIndex(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        for (Train train : scenario.trains()) {
            trains.put(train.id(), train);
            for (String inbound : train.stock()) {
                formedFrom.computeIfAbsent(inbound, id -> new ArrayList<>(1)).add(train);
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
        for (Train listed : plan.cancelled()) {
            Train train = trains.get(listed.id());
            if (train != null && !runs.containsKey(train.id()) && !unserved.containsKey(train.id())) {
                cancelled.put(train.id(), train);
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

    Collection<Train> cancelled() {
        return cancelled.values();
    }

    boolean isCancelled(String id) {
        return cancelled.containsKey(id);
    }

    /** The run of the train with this id, if it gets to its end. */
    @Nullable
    Run finished(String id) {
        Run run = runs.get(id);
        return run == null || run.stranded() ? null : run;
    }

    /** The runs that bring a train's stock and get to their end. */
    List<Run> stockOf(Train train) {
        return train.isFormed()
                ? train.stock().stream()
                        .map(this::finished)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    /** The trains that leave with this one's stock, in file order. */
    List<Train> formedFrom(Train stock) {
        return formedFrom.getOrDefault(stock.id(), List.of());
    }

    TrainStatus report(Train train) {
        return scenario.restrictions().report(train);
    }

    /** The runs that enter, in the order in which their portals must let them. The queue does not bind a train that has been seen. */
    List<Run> inEntryOrder() {
        List<Run> entering = new ArrayList<>();
        for (Train train : scenario.trains()) {
            Run run = runOf(train);
            if (run != null && train.entry() != null && !report(train).isSeen()) {
                entering.add(run);
            }
        }
        entering.sort(Comparator.comparingInt(run -> scenario.restrictions().due(run.train())));
        return entering;
    }
}
