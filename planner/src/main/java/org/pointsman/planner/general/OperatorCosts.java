package org.pointsman.planner.general;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.planner.heuristic.FluentBounds;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/** What a task's operators add to what is minimised: the metric, else the time, else the number of actions. */
final class OperatorCosts {
    /** A bound that is below 0 by less than this is so only through rounding. */
    private static final double ROUNDING = 1e-9;

    private final GroundTask task;
    private final double[] least;
    private final boolean monotone;
    private @Nullable FluentBounds bounds;

    OperatorCosts(GroundTask task) {
        this.task = task;
        List<GroundOperator> operators = task.operators();
        least = new double[operators.size()];
        GroundTask.Metric metric = task.metric();
        if (metric == null) {
            Arrays.fill(least, 0, task.actions().size(), task.isTemporal() ? 0 : 1);
            monotone = true;
            return;
        }
        if (!(metric.term() instanceof Term.Linear term)) {
            monotone = false;
            return;
        }
        double sign = metric.minimise() ? 1 : -1;
        boolean monotoneSoFar = sign * term.weight(Variables.CLOCK) >= 0;
        for (int operator = 0; operator < least.length; operator++) {
            for (GroundEffect effect : operators.get(operator).effects()) {
                for (Update update : effect.updates()) {
                    double weight = sign * term.weight(update.fluent());
                    double added = weight == 0
                            ? 0
                            : leastAdded(
                                    weight,
                                    update,
                                    operators.get(operator).precondition().and(effect.condition()));
                    monotoneSoFar &= added >= -ROUNDING;
                    // Processes run concurrently, so charging them to single subgoals could overestimate.
                    least[operator] += operator < task.actions().size()
                                    && effect.condition().isTrue()
                            ? Math.max(0, added)
                            : 0;
                }
            }
        }
        monotone = monotoneSoFar;
    }

    private double leastAdded(double weight, Update update, Formula condition) {
        Term added = Term.of(Arithmetic.MULTIPLY, Term.constant(weight), update.change());
        if (added instanceof Term.Linear linear && linear.isConstant()) {
            return linear.constant();
        }
        if (bounds == null) {
            bounds = new FluentBounds(task);
        }
        return bounds.lowerBound(added, condition);
    }

    /** Whether nothing can lower the cost, so that the cost so far bounds that of every continuation. */
    boolean isMonotone() {
        return monotone;
    }

    /** A lower bound on the cost of one application, by operator. */
    double[] least() {
        return least.clone();
    }

    /**
     * Unit costs by operator: 1 for an action or one time step of a process, and nearly 0 for an event, which the
     * planner does not choose.
     */
    double[] steps() {
        double[] steps = new double[least.length];
        Arrays.fill(steps, 1);
        Arrays.fill(
                steps,
                task.actions().size(),
                task.actions().size() + task.events().size(),
                0.01);
        return steps;
    }

    double of(State end, int actions) {
        GroundTask.Metric metric = task.metric();
        return metric != null ? metric.cost(end) : task.isTemporal() ? end.time() : actions;
    }
}
