package org.pointsman.planner.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Rewriting;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Variables;

/**
 * A plan as a series of instants, and the task on which it is replayed. Each durative step gets its own fact, which is
 * true while time passes within the step, and its own process and constraint. So a step may overlap another step of the
 * same action, and may last 0.
 */
final class PlanTimeline {
    /**
     * A step of the plan.
     *
     * @param number its position in the plan's file, from 1
     * @param action with the step's duration filled in; null unless the step names a durative action
     * @param running the fact of a durative step
     */
    record Entry(int number, PddlPlan.Step step, @Nullable GroundDurativeAction action, int running) {
        double end() {
            return step.time() + step.duration();
        }

        /** Whether time passes between its start and its end. */
        boolean lasts() {
            return action != null && step.duration() > Comparison.TOLERANCE;
        }

        Symbol symbol() {
            return new Symbol(step.operator(), step.arguments());
        }

        Formula invariant() {
            return action == null ? Formula.TRUE : action.course().precondition();
        }
    }

    /** The start or the end of a step. */
    record Happening(double time, Entry entry, boolean isEnd) {}

    private final List<Happening> happenings = new ArrayList<>();
    private final List<GroundOperator> processes;
    private final List<Formula> constraints = new ArrayList<>();
    private final GroundTask task;

    PlanTimeline(DurativeTask source, PddlPlan plan) {
        GroundTask base = source.base();
        processes = new ArrayList<>(base.processes());
        constraints.add(base.constraint());
        List<Symbol> pending = new ArrayList<>();
        List<GroundOperator> events = new ArrayList<>();
        for (DurativeTask.TimedEffect timed : source.timedEffects()) {
            int fact = base.variables().facts().size() + pending.size();
            pending.add(Symbol.of("pending " + fact));
            events.add(timed.change()
                    .requiring(Formula.literal(fact, true).and(from(timed.time())))
                    .causing(GroundEffect.setting(fact, false)));
        }
        events.addAll(base.events());
        Variables variables = base.variables().withFacts(pending, true);
        Map<Symbol, GroundDurativeAction> actions = new HashMap<>();
        source.durativeActions().forEach(action -> actions.put(action.symbol(), action));
        List<Symbol> running = new ArrayList<>();
        int number = 0;
        for (PddlPlan.Step step : plan.steps()) {
            GroundDurativeAction action = actions.get(new Symbol(step.operator(), step.arguments()));
            int fact = variables.facts().size() + running.size();
            if (action != null) {
                running.add(Symbol.of("running " + fact));
                action = action.substitute(
                        Formula::literal, Map.of(source.durationFluent(), Term.constant(step.duration())));
            }
            add(new Entry(++number, step, action, fact));
        }
        happenings.sort((one, other) -> Double.compare(one.time, other.time));
        task = new GroundTask(
                base.file(),
                variables.withFacts(running, false),
                base.actions(),
                events,
                processes,
                Formula.all(constraints),
                base.goal(),
                base.metric(),
                base.axioms());
    }

    private void add(Entry entry) {
        happenings.add(new Happening(entry.step.time(), entry, false));
        GroundDurativeAction action = entry.action;
        if (action == null || !entry.lasts()) {
            return;
        }
        happenings.add(new Happening(entry.end(), entry, true));
        Formula running = Formula.literal(entry.running, true);
        Formula idle = Formula.literal(entry.running, false);
        if (action.course().effects().length > 0) {
            processes.add(new GroundOperator(
                    Symbol.of("course of a step"), running, action.course().effects()));
        }
        // The invariant holds on the open interval. At the end a fact may be gone, and a number may touch its boundary.
        Formula numeric = Rewriting.map(entry.invariant(), (fact, positive) -> Formula.TRUE, Formula::of);
        constraints.add(Formula.any(List.of(
                idle, running.and(from(entry.end())).and(Rewriting.closure(numeric)), running.and(entry.invariant()))));
    }

    private static Formula from(double time) {
        return Formula.compare(Term.fluent(Variables.CLOCK), Relation.AT_LEAST, Term.constant(time));
    }

    GroundTask task() {
        return task;
    }

    /** The happenings by instant, in order of time. Within an instant ends come first, and the rest keep the plan's order. */
    List<List<Happening>> instants() {
        List<List<Happening>> instants = new ArrayList<>();
        int first = 0;
        for (int at = 1; at <= happenings.size(); at++) {
            if (at == happenings.size()
                    || happenings.get(at).time - happenings.get(first).time > Comparison.TOLERANCE) {
                List<Happening> instant = new ArrayList<>(happenings.subList(first, at));
                instant.sort((one, other) -> Boolean.compare(other.isEnd, one.isEnd));
                instants.add(instant);
                first = at;
            }
        }
        return instants;
    }
}
