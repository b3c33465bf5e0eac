package org.pointsman.benchmarks.cpsat;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.route.Routes;

/** The whole model: the trains, what ties them together, and the objective. */
final class StationModel {
    private final CpModel model = new CpModel();
    private final Scenario scenario;
    private final Horizon horizon;
    private final Map<String, TrainModel> trains = new LinkedHashMap<>();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();

    StationModel(Scenario scenario, Routes routes, Objective objective) {
        this.scenario = scenario;
        Restrictions restrictions = scenario.restrictions();
        if (restrictions.now() != Times.BEGINNING
                || !restrictions.outages().isEmpty()
                || !restrictions.heldUntil().isEmpty()
                || restrictions.buffer() > 0) {
            throw new IllegalArgumentException(
                    "the CP-SAT model covers no buffer, and of disruptions only reported delays");
        }
        Map<String, Stages> stages = new LinkedHashMap<>();
        scenario.trains().forEach(train -> stages.put(train.id(), new Stages(train, routes)));
        horizon = Horizon.of(List.copyOf(stages.values()), scenario);
        Map<String, Literal> runs = new HashMap<>();
        for (List<Train> stock : scenario.timetable().stockGroups()) {
            boolean optional = objective == Objective.COST
                    && stock.stream().allMatch(train -> scenario.timetable().cancelCost(train) != null);
            Literal together = optional ? model.newBoolVar("") : model.trueLiteral();
            stock.forEach(train -> runs.put(train.id(), together));
        }
        stages.forEach((id, own) -> trains.put(
                id, new TrainModel(model, own, horizon, requireNonNull(runs.get(id)), restrictions.due(own.train()))));
        Map<String, List<TrainModel>> onward = addStock();
        onward.values().forEach(this::addPortionOrder);
        addEntryOrder();
        scenario.timetable().connections().forEach(this::addConnection);
        NoOverlapModel occupation = new NoOverlapModel(model, scenario.station(), horizon, onward);
        trains.values().forEach(occupation::add);
        occupation.forbidOverlaps();
        if (objective == Objective.COST) {
            trains.values().forEach(this::addCost);
            model.minimize(cost);
        } else {
            IntVar makespan = model.newIntVar(0, horizon.last(), "makespan");
            trains.values().forEach(train -> model.addGreaterOrEqual(makespan, train.end()));
            model.minimize(makespan);
        }
    }

    CpModel model() {
        return model;
    }

    Plan plan(CpSolver solver) {
        Map<Boolean, List<TrainModel>> running =
                trains.values().stream().collect(Collectors.partitioningBy(train -> solver.booleanValue(train.runs())));
        return new Plan(
                requireNonNull(running.get(true)).stream()
                        .map(train -> train.run(solver))
                        .toList(),
                List.of(),
                requireNonNull(running.get(false)).stream()
                        .map(TrainModel::train)
                        .toList());
    }

    /** Returns the formed trains by the id of their stock. */
    private Map<String, List<TrainModel>> addStock() {
        Map<String, List<TrainModel>> onward = new LinkedHashMap<>();
        for (TrainModel formed : trains.values()) {
            for (String id : formed.train().stock()) {
                TrainModel stock = requireNonNull(trains.get(id));
                onward.computeIfAbsent(id, key -> new ArrayList<>()).add(formed);
                model.addGreaterOrEqual(formed.start(0), stock.end());
                for (Platform platform : scenario.station().platforms()) {
                    model.addEquality(formed.uses(platform), stock.uses(platform));
                }
            }
        }
        return onward;
    }

    private void addPortionOrder(List<TrainModel> portions) {
        List<TrainModel> inOrder = portions.stream()
                .sorted(Comparator.comparingInt(each -> each.train().earliest()))
                .toList();
        for (int later = 1; later < inOrder.size(); later++) {
            TrainModel second = inOrder.get(later);
            for (TrainModel first : inOrder.subList(0, later)) {
                for (TrainModel.Choice one : first.firstMoves()) {
                    second.firstMoves().stream()
                            .filter(other -> other.step()
                                    .itinerary()
                                    .from()
                                    .equals(one.step().itinerary().from()))
                            .forEach(other -> model.addLessOrEqual(first.start(0), second.start(0))
                                    .onlyEnforceIf(new Literal[] {one.taken(), other.taken()}));
                }
            }
        }
    }

    /** A cancelled train holds nothing, so its start can always be put where it keeps the queue's order. */
    private void addEntryOrder() {
        Map<Portal, TrainModel> last = new HashMap<>();
        List<TrainModel> byTime = new ArrayList<>(trains.values());
        byTime.sort(Comparator.comparingInt(each -> scenario.restrictions().due(each.train())));
        for (TrainModel next : byTime) {
            Portal entry = next.train().entry();
            TrainModel ahead = entry == null ? null : last.put(entry, next);
            if (ahead != null) {
                model.addLessOrEqual(ahead.start(0), next.start(0));
            }
        }
    }

    private void addConnection(Connection connection) {
        TrainModel feeder = requireNonNull(trains.get(connection.from()));
        TrainModel onward = requireNonNull(trains.get(connection.to()));
        Literal kept = connection.penalty() == null ? model.trueLiteral() : model.newBoolVar("");
        model.addGreaterOrEqual(onward.departure(), LinearExpr.affine(feeder.arrival(), 1, connection.minTime()))
                .onlyEnforceIf(new Literal[] {kept, feeder.runs(), onward.runs()});
        cost.addTerm(kept.not(), requireNonNullElse(connection.penalty(), 0));
    }

    private void addCost(TrainModel each) {
        Train train = each.train();
        Timetable timetable = scenario.timetable();
        Long cancelCost = timetable.cancelCost(train);
        LinearExpr inStation = LinearExpr.affine(each.end(), 1, -train.earliest());
        cost.addTerm(cancelCost == null ? inStation : ifItRuns(each, inStation), train.weight());
        cost.addTerm(each.runs().not(), requireNonNullElse(cancelCost, 0L));
        for (Platform platform : train.platforms()) {
            cost.addTerm(each.uses(platform), timetable.penalty(train, platform));
        }
        if (timetable.lateArrivalRate(train) > 0) {
            cost.addTerm(
                    ifItRuns(each, LinearExpr.affine(each.arrival(), 1, -requireNonNull(train.arrival()))),
                    timetable.lateArrivalRate(train));
        }
    }

    /** At least 0, and at least the seconds unless the train is cancelled. The objective presses it down. */
    private LinearExpr ifItRuns(TrainModel train, LinearExpr seconds) {
        IntVar counted = model.newIntVar(0, horizon.length(), "");
        model.addGreaterOrEqual(counted, seconds).onlyEnforceIf(train.runs());
        return counted.build();
    }
}
