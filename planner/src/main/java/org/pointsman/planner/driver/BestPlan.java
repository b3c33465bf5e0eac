package org.pointsman.planner.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.validation.EpsilonSeparation;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

/** The best plan so far. A plan gets here only through the validator, which knows nothing of how it was found. */
final class BestPlan {
    private final DurativeTask task;
    private final TaskPlanner.Options options;
    private final Warnings warnings;
    private final Consumer<TaskPlanner.Result> listener;
    private TaskPlanner.@Nullable Result best;
    private List<Diagnostic> remarks = List.of();

    BestPlan(DurativeTask task, TaskPlanner.Options options, Warnings warnings, Consumer<TaskPlanner.Result> listener) {
        this.task = task;
        this.options = options;
        this.warnings = warnings;
        this.listener = listener;
    }

    boolean isEmpty() {
        return best == null;
    }

    /** Validates a plan, and keeps it if it is valid and the cheapest so far. */
    Verdict offer(PddlPlan plan, PlannerSettings settings) {
        List<Diagnostic> found = new ArrayList<>();
        Validator.Interference rule =
                task.durativeActions().isEmpty() ? Validator.Interference.ALLOW : Validator.Interference.WARN;
        Verdict verdict = Validator.validate(task, plan, settings.integrationStep(), rule, Limits.none(), found::add);
        if (verdict instanceof Verdict.Valid valid && (best == null || cost(valid) < cost())) {
            best = new TaskPlanner.Result(plan, valid, false, settings.step());
            remarks = found;
            listener.accept(best);
        }
        return verdict;
    }

    /** A first plan with durative actions has its interfering happenings moved apart, if it stays valid that way. */
    PddlPlan separated(PddlPlan plan, PlannerSettings settings, Limits limits) {
        if (task.durativeActions().isEmpty() || settings.mode() != PlannerSettings.Mode.FIRST) {
            return plan;
        }
        return EpsilonSeparation.ofActions(task, plan, options.gap(), settings.integrationStep(), limits);
    }

    /** Says where a value grows without bound in continuous time. Only a rate that is not linear can make it. */
    Optional<String> divergence(PddlPlan plan, double step, Limits limits) {
        List<GroundOperator> continuous = new ArrayList<>(task.base().processes());
        task.durativeActions().forEach(action -> continuous.add(action.course()));
        for (GroundOperator process : continuous) {
            for (GroundEffect effect : process.effects()) {
                for (Update update : effect.updates()) {
                    if (update.value() instanceof Term.Operation) {
                        return Validator.divergence(task, plan, step, limits);
                    }
                }
            }
        }
        return Optional.empty();
    }

    TaskPlanner.Result best() {
        return requireNonNull(best);
    }

    /** The metric as something to be minimised; without one the time, or the number of actions. */
    double cost() {
        return cost(best().replay());
    }

    private double cost(Verdict.Valid replay) {
        GroundTask.Metric metric = task.base().metric();
        Double value = replay.metric();
        if (metric != null) {
            return value == null ? 0 : metric.minimise() ? value : -value;
        }
        boolean timed = task.base().isTemporal()
                || !task.durativeActions().isEmpty()
                || !task.timedEffects().isEmpty();
        return timed ? replay.end() : replay.actions();
    }

    void markOptimal() {
        best = new TaskPlanner.Result(best().plan(), best().replay(), true, best().step());
    }

    /** Returns the best plan, and passes on what its validation has warned of. */
    TaskPlanner.Result finish() {
        remarks.forEach(warnings::warn);
        return best();
    }
}
