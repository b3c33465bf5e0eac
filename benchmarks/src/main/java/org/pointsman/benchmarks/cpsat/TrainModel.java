package org.pointsman.benchmarks.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;

/** One train: a unit of flow through its route graph, and a start time for each stage. */
final class TrainModel {
    /** A move that the train may make. */
    record Choice(RouteNode from, int stage, RouteNode.Step step, BoolVar taken) {}

    private final CpModel model;
    private final Stages stages;
    private final Literal runs;
    private final Horizon horizon;
    private @Nullable IntVar arrival;
    private @Nullable IntVar departure;
    private final List<Choice> choices = new ArrayList<>();
    private final Map<Platform, BoolVar> platforms = new LinkedHashMap<>();

    /** By stage, and then the train's end. A stage that its route skips takes no time. */
    private final List<IntVar> times = new ArrayList<>();

    /** {@code runs} is false if the train is cancelled, and {@code due} is its earliest start. */
    TrainModel(CpModel model, Stages stages, Horizon horizon, Literal runs, int due) {
        this.runs = runs;
        this.horizon = horizon;
        this.model = model;
        this.stages = stages;
        for (int stage = stages.count(); stage >= 0; stage--) {
            times.add(model.newIntVar(due, horizon.last() - 1, ""));
        }
        for (RouteNode node : stages.nodes()) {
            node.steps().forEach(step -> choices.add(new Choice(node, stages.of(node), step, model.newBoolVar(""))));
        }
        addFlow();
        addTimes();
    }

    private void addFlow() {
        Map<RouteNode, LinearExprBuilder> balance = new LinkedHashMap<>();
        stages.nodes().forEach(node -> balance.put(node, LinearExpr.newBuilder()));
        Map<Platform, LinearExprBuilder> stops = new LinkedHashMap<>();
        for (Stages.Root root : stages.roots()) {
            Platform platform = root.platform();
            requireNonNull(balance.get(root.node())).add(platform == null ? runs : choose(platform));
        }
        for (Choice choice : choices) {
            requireNonNull(balance.get(choice.from)).addTerm(choice.taken, -1);
            if (choice.step.next() != null) {
                requireNonNull(balance.get(choice.step.next())).add(choice.taken);
            }
            Platform stop = choice.step.stop();
            if (stop != null) {
                stops.computeIfAbsent(stop, unused -> LinearExpr.newBuilder()).add(choice.taken);
            }
        }
        balance.values().forEach(flow -> model.addEquality(flow, 0));
        stops.forEach((platform, arrivals) -> model.addEquality(arrivals, choose(platform)));
        if (!platforms.isEmpty()) {
            List<Literal> options = new ArrayList<>(platforms.values());
            options.add(runs.not());
            model.addExactlyOne(options);
        }
    }

    private BoolVar choose(Platform platform) {
        return platforms.computeIfAbsent(platform, unused -> model.newBoolVar(""));
    }

    private void addTimes() {
        List<LinearExprBuilder> ready =
                times.stream().map(time -> LinearExpr.newBuilder().add(time)).toList();
        for (Choice choice : choices) {
            ready.get(choice.stage).addTerm(choice.taken, stages.duration(choice.step));
            RouteNode next = choice.step.next();
            if (next != null && choice.step.stop() != null) {
                model.addGreaterOrEqual(start(stages.of(next)), stages.departure())
                        .onlyEnforceIf(choice.taken);
            }
            // An origin's platforms may lie one behind the other, so its first move can be of a later stage.
            if (choice.stage > 0) {
                for (Stages.Root root : stages.roots()) {
                    if (root.node() == choice.from) {
                        model.addEquality(start(0), start(choice.stage))
                                .onlyEnforceIf(choose(requireNonNull(root.platform())));
                    }
                }
            }
        }
        for (int stage = 1; stage < times.size(); stage++) {
            model.addGreaterOrEqual(times.get(stage), ready.get(stage - 1));
        }
    }

    Train train() {
        return stages.train();
    }

    Literal runs() {
        return runs;
    }

    /** When it arrives at its platform, for a train that does. */
    IntVar arrival() {
        if (arrival == null) {
            arrival = model.newIntVar(horizon.first(), horizon.last(), "");
            for (Choice choice : choices) {
                if (choice.step.stop() != null) {
                    model.addEquality(arrival, LinearExpr.affine(start(choice.stage), 1, stages.runTime(choice.step)))
                            .onlyEnforceIf(choice.taken);
                }
            }
        }
        return arrival;
    }

    /** When it leaves its platform, for a train that does. */
    IntVar departure() {
        if (train().type() == TrainType.ORIGIN) {
            return start(0);
        } else if (departure == null) {
            departure = model.newIntVar(horizon.first(), horizon.last(), "");
            for (Choice choice : choices) {
                if (choice.step.stop() != null) {
                    model.addEquality(departure, start(stages.of(requireNonNull(choice.step.next()))))
                            .onlyEnforceIf(choice.taken);
                }
            }
        }
        return departure;
    }

    /** The moves with which an origin may begin. */
    List<Choice> firstMoves() {
        return choices.stream()
                .filter(choice -> stages.roots().stream().anyMatch(root -> root.node() == choice.from))
                .toList();
    }

    Stages stages() {
        return stages;
    }

    List<Choice> choices() {
        return choices;
    }

    /** The platforms that it can use, each with whether it does. */
    Map<Platform, BoolVar> platforms() {
        return platforms;
    }

    LinearExpr uses(Platform platform) {
        BoolVar used = platforms.get(platform);
        return used == null ? LinearExpr.constant(0) : used.build();
    }

    IntVar start(int stage) {
        return times.get(stage);
    }

    /** No earlier than its true end; both objectives press it down. */
    IntVar end() {
        return times.get(times.size() - 1);
    }

    Run run(CpSolver solver) {
        List<Move> moves = choices.stream()
                .filter(choice -> solver.booleanValue(choice.taken))
                .sorted(Comparator.comparingInt(Choice::stage))
                .map(choice -> new Move(choice.step.itinerary(), Math.toIntExact(solver.value(start(choice.stage)))))
                .toList();
        Platform platform = platforms.entrySet().stream()
                .filter(entry -> solver.booleanValue(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        return new Run(train(), platform, moves, false);
    }
}
