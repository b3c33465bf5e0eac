package org.pointsman.dispatcher.schedule;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** Turns workings into a solution. Nothing is shown to a user that has not come through here, and so past the checker. */
public final class SolutionBuilder {
    private final Admission admission;
    private final Objective objective;
    private @Nullable Checked last;

    private record Checked(List<Working> workings, Plan plan, Figures figures) {}

    public SolutionBuilder(Admission admission, Objective objective) {
        this.admission = admission;
        this.objective = objective;
    }

    /** {@code lowerBound} is proven for the jobs, over the routes that the engines know. It includes any change penalties. */
    public Solution solution(Collection<Working> workings, long lowerBound) {
        int trains = admission.jobs().stream()
                .mapToInt(job -> job.constraints().earlier().size())
                .sum();
        long penalties = (long) admission.changePenalty() * trains;
        Scenario scenario = admission.compiled().scenario();
        Checked checked = check(List.copyOf(workings));
        Figures figures = checked.figures;
        long ideal = admission.ideal().cost();
        boolean byCost = objective == Objective.COST;
        // A train that is reported early may cost less than its ideal.
        boolean idealIsBound =
                scenario.restrictions().reports().values().stream().noneMatch(TrainStatus::isSeen);
        long fixed = Working.cost(admission.obstacles());
        long floor = idealIsBound
                ? ideal
                : fixed + admission.jobs().stream().mapToLong(Job::leastCost).sum() - penalties;
        long bound = byCost
                ? Math.max(floor, lowerBound - penalties + fixed)
                : Math.max(lowerBound, Working.makespan(admission.obstacles()));
        // With routes left out, a better plan might use one of them.
        boolean complete = admission.compiled().routes().isComplete();
        long value = byCost ? figures.cost() : figures.makespan();
        bound = complete ? Math.min(bound, value) : Math.min(0, value);
        Solution.Stability stability = null;
        if (admission.changePenalty() > 0) {
            long penalised = Working.cost(workings, admission.obstaclesInTheWay()) + fixed;
            stability = new Solution.Stability(
                    admission.changePenalty(),
                    penalised,
                    complete ? Math.min(penalised, Math.max(bound, lowerBound + fixed)) : bound);
        }
        boolean optimal =
                complete && (stability == null ? bound >= value : stability.lowerBound() >= stability.value());
        return new Solution(
                checked.plan, objective, optimal, figures.cost(), ideal, bound, figures.makespan(), stability, null);
    }

    /** A search often reports the same plan with a better bound, and checking a day's plan is slow. */
    private Checked check(List<Working> workings) {
        if (last == null || !last.workings.equals(workings)) {
            Scenario scenario = admission.compiled().scenario();
            Plan plan = admission.plan(workings);
            List<Violation> violations = RuleChecker.check(scenario, plan);
            if (!violations.isEmpty()) {
                throw new IllegalStateException(
                        "the plan breaks a rule: " + violations.get(0).message());
            }
            last = new Checked(workings, plan, Figures.of(scenario, plan));
        }
        return last;
    }
}
