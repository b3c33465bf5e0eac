package org.pointsman.planner.temporal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.Symbol;

/** Translates between plans with durations and plans of the task that {@link TemporalCompiler} makes. */
public final class DurativePlans {
    private DurativePlans() {}

    /** Gives each durative step an end, which comes before the other steps of its instant. */
    public static PddlPlan split(PddlPlan plan, Domain domain) {
        Set<Name> durative = names(domain);
        List<PddlPlan.Step> steps = new ArrayList<>();
        Deque<PddlPlan.Step> ends = plan.steps().stream()
                .filter(step -> durative.contains(step.operator()) && step.duration() > 0)
                .map(step -> new PddlPlan.Step(
                        step.time() + step.duration(), TemporalCompiler.end(step.operator()), step.arguments(), 0))
                .sorted(Comparator.comparingDouble(PddlPlan.Step::time))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (PddlPlan.Step step : plan.steps()) {
            while (!ends.isEmpty() && ends.element().time() <= step.time() + Comparison.TOLERANCE) {
                steps.add(ends.remove());
            }
            steps.add(step);
        }
        steps.addAll(ends);
        return new PddlPlan(steps, plan.end());
    }

    /** Puts each end into its start, as a duration. */
    public static PddlPlan join(GroundPlan plan, Domain domain) {
        Map<Name, Name> starts = new HashMap<>();
        names(domain).forEach(name -> starts.put(TemporalCompiler.end(name), name));
        List<PddlPlan.Step> steps = new ArrayList<>();
        Map<Symbol, Integer> latest = new HashMap<>();
        for (GroundPlan.Step step : plan.steps()) {
            Name start = starts.get(step.action().name());
            if (start == null) {
                latest.put(step.action(), steps.size());
                steps.add(new PddlPlan.Step(
                        step.time(), step.action().name(), step.action().arguments(), 0));
            } else {
                int at = requireNonNull(
                        latest.get(new Symbol(start, step.action().arguments())));
                PddlPlan.Step begun = steps.get(at);
                double duration = BigDecimal.valueOf(step.time())
                        .subtract(BigDecimal.valueOf(begun.time()))
                        .doubleValue();
                steps.set(at, new PddlPlan.Step(begun.time(), begun.operator(), begun.arguments(), duration));
            }
        }
        return new PddlPlan(steps, plan.end());
    }

    private static Set<Name> names(Domain domain) {
        return domain.durativeActions().stream().map(DurativeAction::name).collect(Collectors.toSet());
    }
}
