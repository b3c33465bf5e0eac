package org.pointsman.planner.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pointsman.common.input.InputException;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.TypedName;

/** Turns ground forms back into syntax, for files and for messages. */
public final class TaskExport {
    private static final Name OBJECT_TYPE = Name.of("entity");
    private static final List<String> REQUIREMENTS = List.of(":typing", ":adl", ":fluents", ":time");

    /** VAL cannot read an empty conjunction in an event or a process. */
    private static final Condition ALWAYS =
            new Condition.Comparison(Relation.AT_LEAST, new Expression.Constant(1), new Expression.Constant(0));

    private final Variables variables;
    /** PDDL allows {@code total-time} only in a metric, so conditions on it need a clock of their own. */
    private final boolean declaresClock;

    public TaskExport(Variables variables) {
        this(variables, false);
    }

    private TaskExport(Variables variables, boolean declaresClock) {
        this.variables = variables;
        this.declaresClock = declaresClock;
    }

    /** A domain whose operators have no parameters, and its problem. Grounding them gives the same task. */
    public static LiftedTask of(GroundTask task, String name) {
        if (!task.axioms().isEmpty()) {
            throw new InputException(
                    task.file(),
                    "derived predicates cannot be written as a grounded task",
                    "Replace each by its definition.");
        }
        TaskExport export = new TaskExport(task.variables(), task.readsClock());
        return new LiftedTask(export.domain(task, Name.of(name)), export.problem(task, Name.of(name)), name, name);
    }

    /** The same with one more action, which needs the goal and changes nothing: VAL tests the goal at a plan's last action. */
    public static LiftedTask withClosingAction(GroundTask task, String name) {
        List<GroundOperator> actions = new ArrayList<>(task.actions());
        actions.add(new GroundOperator(new Symbol(Name.of("closesPlan"), List.of()), task.goal(), new GroundEffect[0]));
        return of(
                new GroundTask(
                        task.file(),
                        task.variables(),
                        actions,
                        task.events(),
                        task.processes(),
                        task.constraint(),
                        task.goal(),
                        task.metric(),
                        task.axioms()),
                name);
    }

    private Domain domain(GroundTask task, Name name) {
        List<Symbol> fluents = variables
                .fluents()
                .subList(declaresClock ? 0 : 1, variables.fluents().size());
        Set<Name> objects = new LinkedHashSet<>();
        variables.facts().forEach(fact -> objects.addAll(fact.arguments()));
        fluents.forEach(fluent -> objects.addAll(fluent.arguments()));
        List<Operator> operators = new ArrayList<>();
        task.actions().forEach(action -> operators.add(operator(Operator.Kind.ACTION, action)));
        task.events().forEach(event -> operators.add(operator(Operator.Kind.EVENT, event)));
        task.processes().forEach(process -> operators.add(operator(Operator.Kind.PROCESS, process)));
        if (declaresClock) {
            Effect tick = new Effect.Update(Assignment.INCREASE, fluent(Variables.CLOCK), Expression.Time.STEP);
            operators.add(
                    new Operator(Operator.Kind.PROCESS, Name.of("incrementElapsedTime"), List.of(), ALWAYS, tick));
        }
        return new Domain(
                name,
                REQUIREMENTS.stream().map(Name::of).toList(),
                List.of(new TypedName(OBJECT_TYPE, List.of())),
                objects.stream().map(TaskExport::typed).toList(),
                signatures(variables.facts()),
                signatures(fluents),
                operators,
                List.of(),
                task.constraint().isTrue()
                        ? List.of()
                        : List.of(new GlobalConstraint(Name.of("invariant"), List.of(), condition(task.constraint()))));
    }

    private Problem problem(GroundTask task, Name domain) {
        List<Condition.Atom> facts = IntStream.range(0, variables.facts().size())
                .filter(variables::initially)
                .mapToObj(this::atom)
                .toList();
        List<Problem.Value> values = IntStream.range(
                        declaresClock ? 0 : 1, variables.fluents().size())
                .filter(fluent -> !Double.isNaN(variables.initialValue(fluent)))
                .mapToObj(fluent -> new Problem.Value(fluent(fluent), variables.initialValue(fluent)))
                .toList();
        GroundTask.Metric metric = task.metric();
        return new Problem(
                Name.of(domain + "-problem"),
                domain,
                List.of(),
                facts,
                values,
                List.of(),
                condition(task.goal()),
                metric == null ? null : new Problem.Metric(metric.minimise(), expression(metric.term())));
    }

    private static TypedName typed(Name name) {
        return new TypedName(name, List.of(OBJECT_TYPE));
    }

    private static List<Signature> signatures(List<Symbol> symbols) {
        Map<Name, Signature> signatures = new LinkedHashMap<>();
        for (Symbol symbol : symbols) {
            signatures.computeIfAbsent(
                    symbol.name(),
                    name -> new Signature(
                            name,
                            IntStream.rangeClosed(1, symbol.arguments().size())
                                    .mapToObj(place -> typed(Name.of("?x" + place)))
                                    .toList()));
        }
        return List.copyOf(signatures.values());
    }

    private Operator operator(Operator.Kind kind, GroundOperator operator) {
        List<Effect> effects = new ArrayList<>();
        for (GroundEffect effect : operator.effects()) {
            List<Effect> changes = changes(effect, kind == Operator.Kind.PROCESS);
            if (effect.condition().isTrue()) {
                effects.addAll(changes);
            } else {
                effects.add(new Effect.When(condition(effect.condition()), new Effect.All(changes)));
            }
        }
        Condition precondition =
                operator.precondition().isTrue() ? ALWAYS : new Condition.And(conjuncts(operator.precondition()));
        return new Operator(kind, operator.symbol().flattened(), List.of(), precondition, new Effect.All(effects));
    }

    private List<Effect> changes(GroundEffect effect, boolean continuous) {
        List<Effect> changes = new ArrayList<>();
        for (int fact : effect.deletes()) {
            changes.add(new Effect.Literal(atom(fact), false));
        }
        for (int fact : effect.adds()) {
            changes.add(new Effect.Literal(atom(fact), true));
        }
        for (Update update : effect.updates()) {
            Expression value = expression(update.value());
            changes.add(new Effect.Update(
                    update.assignment(),
                    fluent(update.fluent()),
                    continuous ? operation(Arithmetic.MULTIPLY, Expression.Time.STEP, value) : value));
        }
        return changes;
    }

    public Condition condition(Formula formula) {
        List<Condition> parts = conjuncts(formula);
        return parts.size() == 1 ? parts.get(0) : new Condition.And(parts);
    }

    private List<Condition> conjuncts(Formula formula) {
        List<Condition> parts = new ArrayList<>();
        for (int fact : formula.required()) {
            parts.add(atom(fact));
        }
        for (int fact : formula.forbidden()) {
            parts.add(new Condition.Not(atom(fact)));
        }
        for (Comparison comparison : formula.comparisons()) {
            Condition condition = comparison(comparison);
            parts.add(comparison.positive() ? condition : new Condition.Not(condition));
        }
        for (Formula[] choice : formula.choices()) {
            parts.add(
                    new Condition.Or(Arrays.stream(choice).map(this::condition).toList()));
        }
        return parts;
    }

    /** Puts what is added on the left and what is subtracted on the right, as a person would write it. */
    private Condition comparison(Comparison comparison) {
        if (comparison.difference() instanceof Term.Linear linear) {
            return new Condition.Comparison(comparison.relation(), side(linear, 1), side(linear, -1));
        }
        return new Condition.Comparison(
                comparison.relation(), expression(comparison.difference()), new Expression.Constant(0));
    }

    /** The sum of the summands of one sign, without that sign. */
    private Expression side(Term.Linear linear, int sign) {
        List<Expression> summands = new ArrayList<>();
        for (int i = 0; i < linear.fluents().length; i++) {
            double weight = sign * linear.weights()[i];
            int number = linear.fluents()[i];
            Expression fluent = number == Variables.CLOCK && !declaresClock ? Expression.Time.TOTAL : fluent(number);
            if (weight > 0) {
                summands.add(
                        weight == 1 ? fluent : operation(Arithmetic.MULTIPLY, new Expression.Constant(weight), fluent));
            }
        }
        if (sign * linear.constant() > 0) {
            summands.add(new Expression.Constant(sign * linear.constant()));
        }
        return summands.stream()
                .reduce((sum, summand) -> operation(Arithmetic.ADD, sum, summand))
                .orElse(new Expression.Constant(0));
    }

    private Expression expression(Term term) {
        if (term instanceof Term.Operation operation) {
            Expression left = expression(operation.left());
            return operation.operator().arity() == 1
                    ? operation(operation.operator(), left)
                    : operation(operation.operator(), left, expression(operation.right()));
        }
        Term.Linear linear = (Term.Linear) term;
        if (Double.isNaN(linear.constant())) {
            return operation(Arithmetic.DIVIDE, new Expression.Constant(0), new Expression.Constant(0));
        }
        Expression subtracted = side(linear, -1);
        return subtracted.equals(new Expression.Constant(0))
                ? side(linear, 1)
                : operation(Arithmetic.SUBTRACT, side(linear, 1), subtracted);
    }

    private static Expression operation(Arithmetic operator, Expression... operands) {
        return new Expression.Operation(operator, List.of(operands));
    }

    private Condition.Atom atom(int fact) {
        Symbol symbol = variables.facts().get(fact);
        return new Condition.Atom(symbol.name(), symbol.arguments());
    }

    private Expression.Fluent fluent(int fluent) {
        Symbol symbol = variables.fluents().get(fluent);
        return new Expression.Fluent(symbol.name(), symbol.arguments());
    }
}
