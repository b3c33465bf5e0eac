package org.pointsman.benchmarks.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final Map<String, TrainModel> trains = new LinkedHashMap<>();

    StationModel(Scenario scenario, Routes routes, Objective objective) {
        if (!scenario.restrictions().equals(Restrictions.NONE)) {
            throw new IllegalArgumentException("the CP-SAT model does not cover disruptions");
        }
        List<Stages> stages = scenario.trains().stream()
                .map(train -> new Stages(train, routes))
                .toList();
        Horizon horizon = Horizon.of(stages, scenario.station().overlapTime());
        stages.forEach(each -> trains.put(each.train().id(), new TrainModel(model, each, horizon)));
        Map<String, TrainModel> onward = addTurnrounds();
        addEntryOrder();
        NoOverlapModel occupation = new NoOverlapModel(model, scenario.station(), horizon);
        trains.forEach((id, train) -> occupation.add(train, onward.get(id)));
        occupation.forbidOverlaps();
        if (objective == Objective.COST) {
            minimiseCost(scenario.timetable());
        } else {
            minimiseMakespan(horizon);
        }
    }

    CpModel model() {
        return model;
    }

    Plan plan(CpSolver solver) {
        return new Plan(trains.values().stream().map(train -> train.run(solver)).toList(), List.of());
    }

    /** Returns the formed trains by the id of their stock. */
    private Map<String, TrainModel> addTurnrounds() {
        Map<String, TrainModel> onward = new HashMap<>();
        for (TrainModel formed : trains.values()) {
            String stockId = (formed.train().isFormed() ? formed.train().stock().get(0) : null);
            if (stockId != null) {
                TrainModel stock = requireNonNull(trains.get(stockId));
                onward.put(stockId, formed);
                model.addGreaterOrEqual(formed.start(0), stock.end());
                for (Platform platform : stock.train().platforms()) {
                    model.addEquality(formed.uses(platform), stock.uses(platform));
                }
            }
        }
        return onward;
    }

    private void addEntryOrder() {
        Map<Portal, TrainModel> last = new HashMap<>();
        List<TrainModel> byTime = new ArrayList<>(trains.values());
        byTime.sort(Comparator.comparingInt(each -> each.train().earliest()));
        for (TrainModel next : byTime) {
            Portal entry = next.train().entry();
            TrainModel ahead = entry == null ? null : last.put(entry, next);
            if (ahead != null) {
                model.addLessOrEqual(ahead.start(0), next.start(0));
            }
        }
    }

    private void minimiseCost(Timetable timetable) {
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (TrainModel each : trains.values()) {
            Train train = each.train();
            cost.addTerm(each.end(), train.weight()).add(-(long) train.weight() * train.earliest());
            for (Platform platform : train.platforms()) {
                cost.addTerm(each.uses(platform), timetable.penalty(train, platform));
            }
        }
        model.minimize(cost);
    }

    private void minimiseMakespan(Horizon horizon) {
        IntVar makespan = model.newIntVar(0, horizon.last(), "makespan");
        trains.values().forEach(train -> model.addGreaterOrEqual(makespan, train.end()));
        model.minimize(makespan);
    }
}
