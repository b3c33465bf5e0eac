package org.pointsman.planner.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Relation;

/**
 * Formica's action-to-event transformation: steps of an earlier plan become events that fire at their old times, and
 * the goal asks that all of them have fired.
 */
public final class ActionToEvent {
    private ActionToEvent() {}

    /**
     * Anchors the steps.
     *
     * @param inOrder whether steps of one instant must keep their order; if not, each fires as soon as it can
     * @param free the actions that the search keeps
     */
    public static GroundTask anchor(
            GroundTask task, List<GroundPlan.Step> steps, boolean inOrder, Predicate<Symbol> free) {
        Map<Symbol, GroundOperator> actions = new HashMap<>();
        task.actions().forEach(action -> actions.put(action.symbol(), action));
        List<Symbol> pending = new ArrayList<>();
        List<GroundOperator> events = new ArrayList<>(task.events());
        List<Formula> goal = new ArrayList<>(List.of(task.goal()));
        for (GroundPlan.Step step : steps) {
            int fact = task.variables().facts().size() + pending.size();
            pending.add(Symbol.of("anchorIsPending" + (pending.size() + 1)));
            goal.add(Formula.literal(fact, false));
            GroundOperator action = actions.get(step.action());
            if (action == null) {
                goal.add(Formula.FALSE);
                continue;
            }
            Formula due = Formula.literal(fact, true)
                    .and(Formula.compare(Term.fluent(Variables.CLOCK), Relation.EQUAL, Term.constant(step.time())))
                    .and(inOrder && pending.size() > 1 ? Formula.literal(fact - 1, false) : Formula.TRUE);
            GroundEffect[] effects =
                    action.causing(GroundEffect.setting(fact, false)).effects();
            List<Name> arguments = new ArrayList<>(step.action().arguments());
            arguments.add(Name.of("anchor" + pending.size()));
            events.add(new GroundOperator(
                    new Symbol(step.action().name(), arguments), due.and(action.precondition()), effects));
        }
        return new GroundTask(
                task.file(),
                task.variables().withTrueFacts(pending),
                task.actions().stream()
                        .filter(action -> free.test(action.symbol()))
                        .toList(),
                events,
                task.processes(),
                task.constraint(),
                Formula.all(goal),
                task.metric(),
                task.axioms());
    }
}
