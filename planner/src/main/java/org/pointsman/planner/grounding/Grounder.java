package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.TypedName;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.temporal.TemporalCompiler;

/**
 * Grounds a task. An operator is instantiated only for objects that meet its static conditions, and only once the facts
 * that it requires can be reached when deletes and numbers are ignored.
 */
public final class Grounder {
    /** Stops grounding before it exhausts memory. No task with this many operators could be searched. */
    public static final int MAX_OPERATORS = 3_000_000;

    private final LiftedTask lifted;
    private final Set<Name> timers;
    private final ReachedAtoms reachedAtoms;
    private final BitSet reached;
    private final IntArrayList queue = new IntArrayList();
    private final Map<TupleTable, List<Trigger>> triggers = new HashMap<>();
    private final Int2ObjectOpenHashMap<List<PendingSchema>> waiting = new Int2ObjectOpenHashMap<>();
    private final GroundTask task;
    private int operators;

    private record Trigger(OperatorSchema schema, int atom) {}

    /** A schema that is not instantiated until the variable-free atoms of its precondition have been reached. */
    private static final class PendingSchema {
        private final OperatorSchema schema;
        private int missing;

        PendingSchema(OperatorSchema schema) {
            this.schema = schema;
        }
    }

    /** Grounds the task at once. */
    private Grounder(LiftedTask source, Limits limits) {
        TemporalCompiler.Compiled compiled = TemporalCompiler.compile(source);
        this.lifted = compiled.task();
        this.timers = compiled.timers();
        this.reachedAtoms = new ReachedAtoms(lifted, new JoinBudget(lifted.domainFile(), limits));
        this.reached = reachedAtoms.initialFacts();

        List<OperatorSchema> schemas = new ArrayList<>();
        lifted.domain().operators().forEach(operator -> schemas.add(new OperatorSchema(reachedAtoms, operator)));
        explore(schemas);
        this.task = assemble(schemas);
    }

    /**
     * Grounds a user's task. A task that does not fit in memory is reported as bad input rather than as a search limit.
     */
    public static Grounder of(LiftedTask lifted, Limits limits) {
        try {
            return new Grounder(lifted, limits);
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
        return new Grounder(lifted, limits).task;
    }

    public GroundTask task() {
        return task;
    }

    /** The operators of the domain by name, with those that stand for its durative actions. */
    public Map<Name, Operator> schemas() {
        Map<Name, Operator> schemas = new LinkedHashMap<>();
        lifted.domain()
                .operators()
                .forEach(operator -> schemas.merge(operator.name(), operator, Operator::preferAction));
        return schemas;
    }

    private void explore(List<OperatorSchema> schemas) {
        List<OperatorSchema> ready = new ArrayList<>();
        for (OperatorSchema schema : schemas) {
            PendingSchema pending = new PendingSchema(schema);
            for (int fact : schema.neededFacts().toIntArray()) {
                if (!reached.get(fact)) {
                    pending.missing++;
                    waiting.computeIfAbsent(fact, key -> new ArrayList<>()).add(pending);
                }
            }
            if (pending.missing == 0) {
                ready.add(schema);
            }
        }
        ready.forEach(this::activate);
        for (int next = 0; next < queue.size(); next++) {
            ReachedAtoms.Fact fact = reachedAtoms.fact(queue.getInt(next));
            fact.table().reach(fact.tuple());
            for (Trigger trigger : triggers.getOrDefault(fact.table(), List.of())) {
                trigger.schema.instantiate(trigger.atom, fact.tuple(), this::register);
            }
            for (PendingSchema pending : waiting.getOrDefault(queue.getInt(next), List.of())) {
                if (--pending.missing == 0) {
                    activate(pending.schema);
                }
            }
        }
    }

    private void activate(OperatorSchema schema) {
        for (int atom = 0; atom < schema.openAtoms().size(); atom++) {
            triggers.computeIfAbsent(schema.openAtoms().get(atom).table(), table -> new ArrayList<>())
                    .add(new Trigger(schema, atom));
        }
        schema.instantiate(this::register);
    }

    private void register(@Nullable GroundOperator operator) {
        if (operator == null) {
            return;
        }
        reachedAtoms.budget().creditOperator();
        if (++operators > MAX_OPERATORS) {
            throw reachedAtoms.refusal(
                    operator.symbol().name(),
                    "grounding " + operator.symbol().name() + " passes the limit of " + MAX_OPERATORS + " operators",
                    "Use fewer objects, or restrict the parameters by static preconditions.");
        }
        for (GroundEffect effect : operator.effects()) {
            for (int fact : effect.adds()) {
                if (!reached.get(fact)) {
                    reached.set(fact);
                    queue.add(fact);
                }
            }
        }
    }

    private GroundTask assemble(List<OperatorSchema> schemas) {
        List<Condition> constraints = new ArrayList<>();
        for (GlobalConstraint constraint : lifted.domain().constraints()) {
            constraints.add(new Condition.Forall(constraint.parameters(), constraint.condition()));
        }
        Formula constraint = closed(new Condition.And(constraints));
        Formula goal = closed(lifted.problem().goal());
        Problem.Metric given = lifted.problem().metric();
        GroundTask.Metric metric = given == null
                ? null
                : new GroundTask.Metric(
                        new ConditionCompiler(reachedAtoms)
                                .term(given.expression())
                                .ground(new int[0]),
                        given.minimise());
        return new GroundTask(
                lifted.domainFile(),
                reachedAtoms.variables(timers),
                instances(schemas, Operator.Kind.ACTION),
                instances(schemas, Operator.Kind.EVENT),
                instances(schemas, Operator.Kind.PROCESS),
                constraint,
                isReachable(goal) ? goal : goal.and(Formula.FALSE),
                metric);
    }

    private boolean isReachable(Formula formula) {
        return Arrays.stream(formula.required()).allMatch(reached::get);
    }

    private Formula closed(Condition condition) {
        ConditionCompiler compiler = new ConditionCompiler(reachedAtoms);
        return compiler.formula(condition, true).ground(compiler.emptyBinding());
    }

    private static List<GroundOperator> instances(List<OperatorSchema> schemas, Operator.Kind kind) {
        List<GroundOperator> operators = new ArrayList<>();
        for (OperatorSchema schema : schemas) {
            if (schema.kind() == kind) {
                schema.addInstancesTo(operators);
            }
        }
        return operators;
    }

    /** The first part of the goal that can never hold, if that is why the ground goal is false. */
    public Optional<Condition> unreachableGoal() {
        return ConditionCompiler.conjuncts(lifted.problem().goal()).stream()
                .filter(part -> neverHolds(closed(part)))
                .findFirst();
    }

    private boolean neverHolds(Formula formula) {
        return formula.isFalse() || !isReachable(formula);
    }

    /** Says why an operator of the domain has no instance for these arguments. */
    public String whyNoInstance(Operator operator, List<Name> arguments) {
        List<TypedName> parameters = operator.parameters();
        if (arguments.size() != parameters.size()) {
            return operator.name() + " takes " + parameters.size() + " arguments, not " + arguments.size();
        }
        ConditionCompiler compiler = new ConditionCompiler(reachedAtoms);
        compiler.enter(parameters, List.of(), atom -> false);
        int[] objects =
                arguments.stream().mapToInt(reachedAtoms.universe()::number).toArray();
        StringJoiner values = new StringJoiner(", ", " with ", "").setEmptyValue("");
        for (int place = 0; place < objects.length; place++) {
            TypedName parameter = parameters.get(place);
            if (objects[place] < 0 || !reachedAtoms.universe().range(parameter).get(objects[place])) {
                return arguments.get(place) + " is no object that " + parameter.name() + " can stand for";
            }
            values.add(parameter.name() + " = " + arguments.get(place));
        }
        for (Condition part : ConditionCompiler.conjuncts(operator.precondition())) {
            ConditionCompiler.LiftedFormula formula = compiler.formula(part, true);
            int[] binding = compiler.emptyBinding();
            System.arraycopy(objects, 0, binding, 0, objects.length);
            if (neverHolds(formula.ground(binding))) {
                return "its precondition " + PddlPrinter.print(part) + " never holds" + values;
            }
        }
        return "its precondition never holds";
    }
}
