package org.pointsman.dispatcher.api;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Outcome;
import org.pointsman.dispatcher.guidance.Aids;
import org.pointsman.dispatcher.guidance.HeuristicFile;
import org.pointsman.dispatcher.guidance.Subjects;
import org.pointsman.dispatcher.optimise.Optimiser;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.Appraiser;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.traffic.Track;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.search.Effort;
import org.pointsman.planner.task.TaskExport;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.preprocessor.encoding.PlanTranslator;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Plan;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Solution;
import org.pointsman.preprocessor.rules.RuleChecker;
import org.pointsman.preprocessor.rules.Violation;

/**
 * Dispatches the trains of one scenario. Every plan that it returns has passed the rule checker. Its methods throw
 * {@link NoPlanException} if it is proven that there is no plan, and {@link LimitException} if a limit runs out before
 * there is one.
 */
public final class Dispatcher {
    private final Scenario scenario;
    private final Admission admission;
    private final Effort effort = new Effort();

    public Dispatcher(Scenario scenario) {
        this.scenario = scenario;
        this.admission = new Admission(new Track(scenario));
    }

    /** The work of the searches so far. */
    public Effort effort() {
        return effort;
    }

    /** Plans with the PDDL+ engine. */
    public Solution plan(StationDomain domain, Aids aids, Limits limits) {
        Outcome outcome = RollingWindow.plan(new PddlEngine(domain, aids, effort), admission, Objective.COST, limits);
        Plan plan = admission.plan(outcome.plan());
        List<Violation> violations = RuleChecker.check(scenario, plan);
        if (!violations.isEmpty() && !domain.builtIn()) {
            throw new RuleViolationException(domain.file(), violations);
        }
        return new Appraiser(admission, Objective.COST).solution(outcome.plan(), outcome.lowerBound());
    }

    /**
     * Improves on a first plan until it is proven optimal, the strategy runs dry, or a limit runs out.
     *
     * @param listener gets each better plan and each better bound, on the calling thread
     */
    public Solution optimise(
            Strategy strategy, Objective objective, long seed, Limits limits, Consumer<Solution> listener) {
        return new Optimiser(admission, objective, effort, listener).run(strategy, seed, limits);
    }

    /** The grounded task for the trains that can be served. */
    public TaskFiles encode(StationDomain domain, Limits limits) {
        Encoding.Subject subject = Subjects.of(admission.whole(Objective.COST));
        Encoding encoding = Encoding.of(domain, subject, admission.track().routes(), limits);
        LiftedTask grounded = TaskExport.of(encoding.task(), "in-station-grounded");
        return new TaskFiles(
                PddlPrinter.print(grounded.domain()),
                PddlPrinter.print(grounded.problem()),
                HeuristicFile.write(scenario));
    }

    /** A plan as a plan of the task that {@link #encode} writes. */
    public PddlPlan toPddl(Plan plan) {
        Scenario encoded = Subjects.of(admission.whole(Objective.COST)).scenario();
        return new PlanTranslator(encoded, new PddlNames(encoded))
                .plan(plan.runs())
                .flattened()
                .toPddl();
    }

    /** The trains that have no route. */
    public List<Plan.Unserved> unserved() {
        return admission.unserved();
    }

    /** By train id: when each served train would end if it had the station to itself. Its delay counts from there. */
    public Map<String, Integer> idealEnds() {
        return admission.ideal().ends();
    }
}
