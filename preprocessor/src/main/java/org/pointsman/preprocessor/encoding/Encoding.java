package org.pointsman.preprocessor.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.task.ActionToEvent;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.route.Routes;

/**
 * A scenario as a task of the in-station domain. It only states facts: the rules are in the domain.
 *
 * @param timeZero the station's time when the plan begins: 0, unless a yard train or a reported one begins before that
 */
public record Encoding(GroundTask task, PddlNames names, int timeZero) {
    /**
     * What to encode. Every train must have a route.
     *
     * @param anchored whole runs: these trains make these moves, as timed events
     * @param earlier the runs that other trains had: their moves before {@code now} are anchored too
     * @param stockGroups the trains by stock. A group also has those that are not served: portions that were to form one still
     *     share their platform.
     * @param absent the timetable's trains that this task leaves out. An edited domain may still name them.
     * @param mayCancel whether the task may cancel the other trains, where the timetable allows it
     */
    public record Subject(
            Scenario scenario,
            List<Run> anchored,
            List<Run> earlier,
            Objective objective,
            List<List<Train>> stockGroups,
            List<Train> absent,
            boolean mayCancel) {
        public Subject(Scenario scenario) {
            this(
                    scenario,
                    List.of(),
                    List.of(),
                    Objective.COST,
                    scenario.timetable().stockGroups(),
                    List.of(),
                    true);
        }

        /** For a search that leaves the choice of cancellations to its caller. */
        public Subject withoutCancelling() {
            return new Subject(scenario, anchored, earlier, objective, stockGroups, absent, false);
        }

        /** The anchored or earlier run of each train that has begun before now, by its id. */
        Map<String, Run> begun() {
            Map<String, Run> begun = new HashMap<>();
            Stream.concat(anchored.stream(), earlier.stream())
                    .filter(run -> run.start() < scenario.restrictions().pastUntil(run.train()))
                    .forEach(run -> begun.put(run.train().id(), run));
            return begun;
        }
    }

    /** Grounds the domain against the subject. */
    public static Encoding of(StationDomain domain, Subject subject, Routes routes, Limits limits) {
        return of(domain, subject, routes, false, limits);
    }

    /**
     * The same, with a choice of when the clock starts.
     *
     * @param fromFirstTrain start one second before the first train can move, and so spare other planners the wait. A task
     *     that has anchored moves keeps the usual start.
     */
    public static Encoding of(
            StationDomain domain, Subject subject, Routes routes, boolean fromFirstTrain, Limits limits) {
        Scenario scenario = subject.scenario;
        PddlNames names = new PddlNames(scenario);
        int start = timeZero(scenario);
        if (fromFirstTrain && subject.anchored.isEmpty() && subject.earlier.isEmpty()) {
            int first = scenario.trains().stream()
                    .mapToInt(train -> train.earliest() - (train.fromYard() ? train.minDwell() : 0))
                    .min()
                    .orElse(start);
            start = Math.max(start, first - 1);
        }
        Problem problem = new ProblemFacts(subject, names, routes).problem(domain, start);
        GroundTask task =
                Grounder.ground(new LiftedTask(domain.domain(), problem, domain.file(), "the timetable"), limits);
        return new Encoding(anchor(task, subject, names, routes.allowsCycles()), names, start);
    }

    public static int timeZero(Scenario scenario) {
        int zero = 0;
        for (Train train : scenario.trains()) {
            zero = train.fromYard() ? Math.min(zero, train.earliest() - train.minDwell()) : zero;
            TrainStatus report = scenario.restrictions().report(train);
            if (report.isSeen()) {
                // Its moves are dated back from the report, perhaps to before midnight.
                long longest = scenario.station().itineraries().stream()
                        .mapToLong(
                                itinerary -> itinerary.timing(train.category()).runTime())
                        .sum();
                int reported = report.arrived() != null ? report.arrived() : requireNonNull(report.departed());
                zero = (int) Math.min(zero, Math.max(-Times.MAX, reported - train.minDwell() - longest));
            }
        }
        return zero;
    }

    private static GroundTask anchor(GroundTask task, Subject subject, PddlNames names, boolean cycles) {
        int zero = timeZero(subject.scenario);

        PlanTranslator translator = new PlanTranslator(subject.scenario, names);
        List<GroundPlan.Step> steps = new ArrayList<>();
        Set<Name> fixed = new HashSet<>();
        for (Run run : subject.anchored) {
            fixed.add(names.of(run.train()));
            steps.addAll(translator.anchoredSteps(run, cycles));
        }
        for (Run run : subject.earlier) {
            int now = subject.scenario.restrictions().pastUntil(run.train());
            if (run.start() < now) {
                translator.anchoredSteps(run, cycles).stream()
                        .filter(step -> step.time() + zero < now)
                        .forEach(steps::add);
            }
        }
        if (steps.isEmpty()) {
            return task;
        }
        Set<Symbol> past = steps.stream()
                .map(GroundPlan.Step::action)
                .filter(action -> !action.name().equals(MoveAction.Kind.GIVES_WAY.action()))
                .collect(Collectors.toSet());
        return ActionToEvent.anchor(
                task,
                steps,
                false,
                action -> !past.contains(action) && Collections.disjoint(fixed, action.arguments()));
    }
}
