package org.pointsman.dispatcher.criticality;

import java.util.List;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.Outcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.dispatcher.repair.Repairer;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.Appraiser;
import org.pointsman.dispatcher.schedule.NoPlanException;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.traffic.Track;
import org.pointsman.dispatcher.traffic.Working;
import org.pointsman.planner.search.Effort;
import org.pointsman.preprocessor.files.Disruption;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Plan;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Solution;
import org.pointsman.preprocessor.rules.RuleChecker;

/** One timetable, planned as it is and then without one piece of track at a time. */
final class Trial {
    /** Wide enough to settle most short timetables, so that differences in cost are the track's and not the search's. */
    private static final int MAX_WIDTH = 512;

    /** If no train is unserved, what the loss adds and what planning took. */
    record Result(int unserved, long addedDelay, long effort) {}

    private final Scenario scenario;
    private final Plan plan;
    private final long cost;

    Trial(Scenario scenario, Effort effort, Limits limits) {
        this.scenario = scenario;
        Admission admission = new Admission(new Track(scenario));
        List<Working> workings = fromScratch(admission, new MoveEngine(effort), limits);
        Solution solution = new Appraiser(admission, Objective.COST).solution(workings, 0);
        plan = solution.plan();
        cost = solution.cost();
    }

    private static List<Working> fromScratch(Admission admission, Engine engine, Limits limits) {
        Outcome outcome = RollingWindow.plan(engine, admission, Objective.COST, limits);
        if (admission.jobs().size() <= RollingWindow.WHOLE) {
            Engine.Search search = engine.prepare(admission.whole(Objective.COST), limits);
            int maxWidth = Math.min(
                    MAX_WIDTH,
                    25
                            * MAX_WIDTH
                            / Math.max(
                                    1,
                                    admission
                                            .track()
                                            .scenario()
                                            .station()
                                            .itineraries()
                                            .size()));
            for (int width = 4 * search.firstWidth(); !outcome.proven() && width <= maxWidth; width *= 4) {
                outcome = outcome.improvedBy(search.run(width, outcome.value(), limits));
            }
        }
        return outcome.plan();
    }

    Result without(Disruption loss, Effort effort, Limits limits) {
        Scenario reduced = loss.applyTo(scenario, Warnings.ignored());
        if (RuleChecker.check(reduced, plan).isEmpty()) {
            return new Result(0, 0, 0);
        }
        Admission admission = new Admission(new Track(reduced), plan.runs(), 0);
        int unserved = admission.unserved().size() - plan.unserved().size();
        if (unserved > 0) {
            return new Result(unserved, 0, 0);
        }
        Effort own = effort.part();
        Engine engine = new MoveEngine(8, false, own);
        try {
            List<Working> workings = admission.jobs().size() <= RollingWindow.WHOLE
                    ? fromScratch(admission, engine, limits)
                    : Repairer.repair(admission, new OldPlan(scenario, plan, reduced), engine, own, limits);
            return new Result(0, Math.max(0, Working.cost(workings) - cost), own.expanded());
        } catch (NoPlanException noPlan) {
            return new Result(
                    noPlan.jobs().stream()
                            .mapToInt(job -> job.service().trains().size())
                            .sum(),
                    0,
                    0);
        }
    }
}
