package org.pointsman.planner.task;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Assignment;

/**
 * A task ready for search. Operators keep the order of the domain, then of their objects; events fire in that order.
 *
 * @param file the domain's, for messages
 * @param constraint must hold in every settled state
 * @param metric to be minimised; null if the problem gives none
 * @param axioms in the order of their strata
 */
public record GroundTask(
        String file,
        Variables variables,
        List<GroundOperator> actions,
        List<GroundOperator> events,
        List<GroundOperator> processes,
        Formula constraint,
        Formula goal,
        @Nullable Metric metric,
        List<GroundAxiom> axioms) {

    /** What a plan is judged by. */
    public record Metric(Term term, boolean minimise) {
        /** The value as something to be minimised. */
        public double cost(State state) {
            double value = term.value(state.values());
            return Double.isNaN(value) ? 0 : minimise ? value : -value;
        }
    }

    public GroundTask {
        actions = List.copyOf(actions);
        events = List.copyOf(events);
        processes = List.copyOf(processes);
        axioms = List.copyOf(axioms);
    }

    public List<GroundOperator> operators() {
        List<GroundOperator> all = new ArrayList<>(actions);
        all.addAll(events);
        all.addAll(processes);
        return all;
    }

    /** Whether letting time pass can make a difference. */
    public boolean isTemporal() {
        return !processes.isEmpty() || readsClock();
    }

    boolean readsClock() {
        BitSet read = new BitSet();
        operators().forEach(operator -> operator.reads(fact -> {}, read::set));
        goal.reads(fact -> {}, read::set);
        return read.get(Variables.CLOCK);
    }

    /**
     * For a relaxation, which knows only operators: this task with a process for the clock if any condition reads it, and
     * with events in place of the axioms. A further event makes every derived fact false, so no negation blocks a plan.
     */
    public GroundTask forRelaxation() {
        List<GroundOperator> allProcesses = new ArrayList<>(processes);
        if (readsClock()) {
            Update[] tick = {new Update(Variables.CLOCK, Assignment.INCREASE, Term.constant(1))};
            allProcesses.add(added(Formula.TRUE, new GroundEffect(Formula.TRUE, new int[0], new int[0], tick)));
        }
        List<GroundOperator> allEvents = new ArrayList<>(events);
        axioms.forEach(axiom -> allEvents.add(added(axiom.body(), GroundEffect.setting(axiom.fact(), true))));
        axioms.stream()
                .mapToInt(GroundAxiom::fact)
                .distinct()
                .forEach(fact -> allEvents.add(added(Formula.TRUE, GroundEffect.setting(fact, false))));
        return new GroundTask(file, variables, actions, allEvents, allProcesses, constraint, goal, metric, List.of());
    }

    private static GroundOperator added(Formula precondition, GroundEffect effect) {
        return new GroundOperator(Symbol.of("relaxed operator"), precondition, new GroundEffect[] {effect});
    }

    /** This task, with a further goal. */
    public GroundTask requiringAtEnd(Formula condition) {
        return new GroundTask(
                file, variables, actions, events, processes, constraint, goal.and(condition), metric, axioms);
    }

    /** This task, with a further precondition on every action and event. */
    public GroundTask requiringAtEachStep(Formula condition) {
        return new GroundTask(
                file,
                variables,
                actions.stream().map(action -> action.requiring(condition)).toList(),
                events.stream().map(event -> event.requiring(condition)).toList(),
                processes,
                constraint,
                goal,
                metric,
                axioms);
    }
}
