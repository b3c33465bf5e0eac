package org.pointsman.planner.grounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Stratification;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundAxiom;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.temporal.SnapActions;
import org.pointsman.planner.temporal.TemporalCompiler;

/**
 * Grounds a task. An operator is instantiated only for objects that meet its static conditions, and only once the facts
 * that it requires can be reached when deletes and numbers are ignored.
 */
public final class Grounder {
    /** Stops grounding before it exhausts memory. No task with this many operators could be searched. */
    public static final int MAX_OPERATORS = 3_000_000;

    private final LiftedTask lifted;
    private final ReachedAtoms reachedAtoms;
    private final ReachabilityAnalysis reachability;
    private final DurativeTask task;

    /** Grounds the task at once. */
    private Grounder(LiftedTask lifted, Set<Name> timers, Limits limits) {
        this.lifted = lifted;
        reachedAtoms = new ReachedAtoms(lifted, new JoinBudget(lifted.domainFile(), limits));
        reachability = new ReachabilityAnalysis(reachedAtoms);
        List<OperatorSchema> schemas = new ArrayList<>();
        lifted.domain()
                .operators()
                .forEach(operator -> schemas.add(new OperatorSchema(reachedAtoms, List.of(operator))));
        List<OperatorSchema> durative = new ArrayList<>();
        for (DurativeAction action : lifted.domain().durativeActions()) {
            durative.add(new OperatorSchema(reachedAtoms, SnapActions.of(action, lifted.domainFile())));
        }
        List<OperatorSchema> timed = new ArrayList<>();
        for (Problem.TimedEffect effect : lifted.problem().timedEffects()) {
            Operator event = new Operator(
                    Operator.Kind.EVENT,
                    Name.of("timed literal " + (timed.size() + 1)),
                    List.of(),
                    new Condition.And(List.of()),
                    effect.effect());
            timed.add(new OperatorSchema(reachedAtoms, List.of(event)));
        }
        List<OperatorSchema> all = new ArrayList<>(schemas);
        all.addAll(durative);
        all.addAll(timed);
        reachability.explore(all);
        int duration = durative.isEmpty()
                ? -1
                : reachedAtoms.fluent(reachedAtoms.function(SnapActions.DURATION.function()), new int[0]);
        task = new DurativeTask(assemble(schemas, timers), durativeActions(durative), timedEffects(timed), duration);
    }

    /**
     * Grounds a user's task, with durative actions and timed literals compiled into processes and events. A task that
     * does not fit in memory is reported as bad input rather than as a search limit.
     */
    public static Grounder of(LiftedTask lifted, Limits limits) {
        TemporalCompiler.Compiled compiled = TemporalCompiler.compile(lifted);
        return guarded(compiled.task(), compiled.timers(), limits);
    }

    /** The same, but durative actions and timed literals stay as they are, in {@link #durativeTask}. */
    public static Grounder keepingDurations(LiftedTask lifted, Limits limits) {
        return guarded(lifted, Set.of(), limits);
    }

    private static Grounder guarded(LiftedTask lifted, Set<Name> timers, Limits limits) {
        try {
            return new Grounder(lifted, timers, limits);
        } catch (LimitException | OutOfMemoryError stop) {
            if (stop instanceof LimitException limit && limit.reason() != Limits.Reason.MEMORY) {
                throw limit;
            }
            throw HeapGuard.tooSmall(lifted.problemFile(), "the grounded task", "use fewer objects");
        } catch (StackOverflowError deep) {
            throw new InputException(
                    lifted.domainFile(), "quantifiers are nested too deeply to be grounded", "Flatten the formula.");
        }
    }

    /** Grounds a task that the program itself has generated. Running out of memory is then an ordinary limit. */
    public static GroundTask ground(LiftedTask lifted, Limits limits) {
        TemporalCompiler.Compiled compiled = TemporalCompiler.compile(lifted);
        return new Grounder(compiled.task(), compiled.timers(), limits).task();
    }

    public GroundTask task() {
        return task.base();
    }

    public DurativeTask durativeTask() {
        return task;
    }

    /** The actions, events and processes that were grounded, by name. */
    public Map<Name, Operator> schemas() {
        Map<Name, Operator> schemas = new LinkedHashMap<>();
        for (Operator operator : lifted.domain().operators()) {
            if (operator.kind() != Operator.Kind.AXIOM) {
                schemas.merge(operator.name(), operator, Operator::preferAction);
            }
        }
        for (DurativeAction action : lifted.domain().durativeActions()) {
            List<Operator> parts = SnapActions.of(action, lifted.domainFile());
            schemas.put(
                    action.name(),
                    new Operator(
                            Operator.Kind.ACTION,
                            action.name(),
                            action.parameters(),
                            new Condition.And(parts.subList(0, 3).stream()
                                    .map(Operator::precondition)
                                    .toList()),
                            new Effect.All(
                                    List.of(parts.get(0).effect(), parts.get(2).effect()))));
        }
        return schemas;
    }

    private GroundTask assemble(List<OperatorSchema> schemas, Set<Name> timers) {
        List<Condition> constraints = new ArrayList<>();
        for (List<GlobalConstraint> declared :
                List.of(lifted.domain().constraints(), lifted.problem().constraints())) {
            declared.forEach(constraint ->
                    constraints.add(new Condition.Forall(constraint.parameters(), constraint.condition())));
        }
        Formula constraint = closed(new Condition.And(constraints));
        Formula goal = closed(lifted.problem().goal());
        Problem.Metric given = lifted.problem().metric();
        GroundTask.Metric metric = given == null
                ? null
                : new GroundTask.Metric(
                        new ConditionCompiler(reachedAtoms, true)
                                .term(given.expression(), false)
                                .ground(new int[0]),
                        given.minimise());
        return new GroundTask(
                lifted.domainFile(),
                reachedAtoms.variables(timers),
                instances(schemas, Operator.Kind.ACTION),
                instances(schemas, Operator.Kind.EVENT),
                instances(schemas, Operator.Kind.PROCESS),
                constraint,
                reachability.neverHolds(goal) ? Formula.FALSE : goal,
                metric,
                axioms(schemas));
    }

    private List<GroundAxiom> axioms(List<OperatorSchema> schemas) {
        Map<Name, Integer> strata = Stratification.of(lifted.domain()).strata();
        List<GroundAxiom> axioms = new ArrayList<>();
        for (GroundOperator rule : instances(schemas, Operator.Kind.AXIOM)) {
            axioms.add(new GroundAxiom(
                    rule.effects()[0].adds()[0],
                    rule.precondition(),
                    strata.getOrDefault(rule.symbol().name(), 0)));
        }
        if (!axioms.isEmpty()) {
            axioms.sort(Comparator.comparingInt(GroundAxiom::stratum));
        }
        return axioms;
    }

    private static List<GroundDurativeAction> durativeActions(List<OperatorSchema> schemas) {
        List<GroundDurativeAction> actions = new ArrayList<>();
        for (OperatorSchema schema : schemas) {
            for (GroundOperator[] parts : schema.instances()) {
                actions.add(new GroundDurativeAction(parts[0], parts[1], parts[2], parts[3].precondition()));
            }
        }
        return actions;
    }

    private List<DurativeTask.TimedEffect> timedEffects(List<OperatorSchema> schemas) {
        List<DurativeTask.TimedEffect> effects = new ArrayList<>();
        for (OperatorSchema schema : schemas) {
            effects.add(new DurativeTask.TimedEffect(
                    lifted.problem().timedEffects().get(effects.size()).time(),
                    schema.instances().get(0)[0]));
        }
        if (!effects.isEmpty()) {
            effects.sort(Comparator.comparingDouble(DurativeTask.TimedEffect::time));
        }
        return effects;
    }

    private Formula closed(Condition condition) {
        ConditionCompiler compiler = new ConditionCompiler(reachedAtoms, true);
        return compiler.formula(condition, true).ground(compiler.emptyBinding());
    }

    private static List<GroundOperator> instances(List<OperatorSchema> schemas, Operator.Kind kind) {
        List<GroundOperator> operators = new ArrayList<>();
        for (OperatorSchema schema : schemas) {
            if (schema.kind() == kind) {
                schema.instances().forEach(parts -> operators.add(parts[0]));
            }
        }
        return operators;
    }

    /** The first part of the goal that can never hold, if that is why the ground goal is false. */
    public Optional<Condition> unreachableGoal() {
        return ConditionCompiler.conjuncts(lifted.problem().goal()).stream()
                .filter(part -> reachability.neverHolds(closed(part)))
                .findFirst();
    }

    /** Says why one of the {@link #schemas} has no instance for these arguments. */
    public String whyNoInstance(Operator operator, List<Name> arguments) {
        return new MissingInstance(reachedAtoms, reachability, operator).explain(arguments);
    }
}
