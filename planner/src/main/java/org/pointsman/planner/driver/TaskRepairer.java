package org.pointsman.planner.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.ActionToEvent;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.temporal.DurativePlans;
import org.pointsman.planner.temporal.SimultaneousEnds;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

/** Repairs a plan of any PDDL+ task by the action-to-event transformation. */
public final class TaskRepairer {
    private TaskRepairer() {}

    /**
     * Keeps the steps that match at their times, drops all other actions that match, and plans the rest. An action matches if
     * the pattern is found in its name and arguments, with or without their brackets.
     */
    public static TaskPlanner.Result repair(
            LiftedTask lifted,
            PddlPlan old,
            Pattern keep,
            TaskPlanner.Options options,
            Limits limits,
            SearchStatistics statistics,
            Warnings warnings) {
        GuidedSearch guide = options.guide();
        if (guide != null) {
            guide.checkAnchoringAllowed();
        }
        Grounder grounder = Grounder.of(lifted, limits);
        GroundTask task = SimultaneousEnds.forbidInterference(grounder.task());
        Predicate<Symbol> matches = action -> {
            String text = action.toString();
            return keep.matcher(text).find()
                    || keep.matcher(text.substring(1, text.length() - 1)).find();
        };
        List<GroundPlan.Step> anchors =
                anchors(lifted, grounder, old, matches, options.settings().step());
        if (anchors.isEmpty()) {
            warnings.warn(
                    Diagnostic.of("", "no step of the plan matches " + keep, "The task is planned from scratch."));
        }
        GroundTask anchored = ActionToEvent.anchor(task, anchors, true, matches.negate());
        GroundPlan plan;
        try {
            TaskPlanner.Options onGrid = options.fixedTo(options.settings());
            plan = new DiscretisedSearch(lifted.domain(), anchored, onGrid, limits, statistics, warnings)
                    .first(found -> Optional.empty());
        } catch (NoPlanException noPlan) {
            throw new NoPlanException(
                    noPlan.getMessage() + " that keeps the " + anchors.size() + " steps matching " + keep);
        }
        GroundPlan whole = AnchoredPlans.restore(
                anchored, anchors, plan, options.settings().integrationStep(), limits);
        PddlPlan repaired = DurativePlans.join(whole, lifted.domain());
        double step = options.settings().integrationStep();
        Verdict verdict = lifted.domain().durativeActions().isEmpty()
                ? Validator.validate(task, whole, step, limits, warnings)
                : Validator.validate(lifted, repaired, step, limits, warnings);
        if (verdict instanceof Verdict.Invalid invalid) {
            throw new InputException(
                    "",
                    "a kept step works as an event but not as an action: " + invalid.message(),
                    "Leave that step out of --keep.");
        }
        return new TaskPlanner.Result(
                repaired, (Verdict.Valid) verdict, false, options.settings().step());
    }

    private static List<GroundPlan.Step> anchors(
            LiftedTask lifted, Grounder grounder, PddlPlan old, Predicate<Symbol> matches, double grid) {
        Map<Name, Operator> schemas = grounder.schemas();
        Map<Symbol, Symbol> ground = new HashMap<>();
        grounder.task().actions().forEach(action -> ground.put(action.symbol(), action.symbol()));
        List<GroundPlan.Step> anchors = new ArrayList<>();
        for (PddlPlan.Step step : DurativePlans.split(old, lifted.domain()).steps()) {
            Symbol action = new Symbol(step.operator(), step.arguments());
            Operator schema = schemas.get(step.operator());
            if (!matches.test(action) || (schema != null && schema.kind() != Operator.Kind.ACTION)) {
                continue;
            }
            String which = "step " + action + " on line " + step.operator().line() + " of the plan";
            if (schema == null) {
                throw new InputException("", which + " is no action of the domain", "Leave it out of --keep.");
            } else if (!ground.containsKey(action)) {
                throw new NoPlanException("there is no plan that keeps " + which + ": "
                        + grounder.whyNoInstance(schema, step.arguments()));
            } else if (Math.abs(Math.IEEEremainder(step.time(), grid)) > Comparison.TOLERANCE) {
                throw new InputException(
                        "",
                        which + " lies between two steps of time",
                        "Choose a --step that divides " + step.time() + ".");
            }
            anchors.add(new GroundPlan.Step(step.time(), ground.get(action)));
        }
        return anchors;
    }
}
