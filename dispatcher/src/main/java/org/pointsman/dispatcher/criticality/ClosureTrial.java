package org.pointsman.dispatcher.criticality;

import java.util.List;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.dispatcher.repair.Repairer;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.DeadlockException;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.RuleChecker;

/** One timetable, planned as it is and then without one piece of track at a time. */
final class ClosureTrial {
    /** Wide enough to settle most short timetables, so that differences in cost are the track's and not the search's. */
    private static final int MAX_WIDTH = 512;

    /** Above this many itineraries the width shrinks in proportion, which keeps the time of a trial about the same. */
    private static final int SMALL_STATION = 25;

    /** If no train is unserved, what the loss adds and what planning took. */
    record Result(int unserved, long addedDelay, long expanded) {}

    private final Scenario scenario;
    private final Plan plan;
    private final long cost;

    ClosureTrial(Scenario scenario, SearchStatistics statistics, Limits limits) {
        this.scenario = scenario;
        Admission admission = new Admission(new CompiledStation(scenario));
        List<Working> workings = fromScratch(admission, new MoveEngine(statistics), limits);
        Solution solution = new SolutionBuilder(admission, Objective.COST).solution(workings, 0);
        plan = solution.plan();
        cost = solution.cost();
    }

    private static List<Working> fromScratch(Admission admission, Engine engine, Limits limits) {
        SearchOutcome outcome = RollingWindow.plan(engine, admission, Objective.COST, limits);
        if (admission.jobs().size() <= RollingWindow.MAX_WHOLE_SERVICES) {
            Engine.Search search = new CancellingEngine(engine).prepare(admission.whole(Objective.COST), limits);
            int itineraries =
                    admission.compiled().scenario().station().itineraries().size();
            int maxWidth = Math.min(MAX_WIDTH, MAX_WIDTH * SMALL_STATION / Math.max(1, itineraries));
            for (int width = 4 * search.firstWidth(); !outcome.proven() && width <= maxWidth; width *= 4) {
                outcome = outcome.improvedBy(search.run(width, outcome.value(), limits));
            }
        }
        return outcome.plan();
    }

    Result without(Disruption loss, SearchStatistics statistics, Limits limits) {
        Scenario reduced = loss.applyTo(scenario, Warnings.ignored());
        if (RuleChecker.check(reduced, plan).isEmpty()) {
            return new Result(0, 0, 0);
        }
        Admission admission = new Admission(new CompiledStation(reduced), plan, 0);
        int unserved = admission.unserved().size() - plan.unserved().size();
        if (unserved > 0) {
            return new Result(unserved, 0, 0);
        }
        SearchStatistics own = statistics.part();
        Engine engine = new MoveEngine(8, false, own);
        try {
            List<Working> workings = admission.jobs().size() <= RollingWindow.MAX_WHOLE_SERVICES
                    ? fromScratch(admission, engine, limits)
                    : Repairer.repair(admission, new OldPlan(scenario, plan, reduced), engine, true, own, limits);
            return new Result(0, Math.max(0, Working.cost(workings) - cost), own.expanded());
        } catch (DeadlockException noPlan) {
            return new Result(
                    noPlan.jobs().stream()
                            .mapToInt(job -> job.service().trains().size())
                            .sum(),
                    0,
                    0);
        }
    }
}
