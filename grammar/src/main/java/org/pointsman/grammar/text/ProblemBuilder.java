package org.pointsman.grammar.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.grammar.syntax.PddlParser;
import org.pointsman.grammar.syntax.PddlParser.InitialFormContext;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.TypedName;

/** Parses a problem into its tree. The domain tells functions from objects, and names from keywords. */
final class ProblemBuilder {
    private final List<TypedName> objects = new ArrayList<>();
    private final List<Condition.Atom> facts = new ArrayList<>();
    private final List<Condition.Atom> falseFacts = new ArrayList<>();
    private final List<Problem.Value> values = new ArrayList<>();
    private final List<Problem.TimedEffect> timedEffects = new ArrayList<>();
    private final List<GlobalConstraint> constraints = new ArrayList<>();
    private final Set<Name> declared = new HashSet<>();
    private final FileDiagnostics diagnostics;
    private final ExpressionBuilder expressions;
    private Name domainName;
    private @Nullable Condition goal;
    private Problem.@Nullable Metric metric;

    private ProblemBuilder(Domain domain, FileDiagnostics diagnostics) {
        this.diagnostics = diagnostics;
        domainName = domain.name();
        for (Signature function : domain.functions()) {
            declared.add(function.name());
        }
        expressions = new ExpressionBuilder(new HashSet<>(declared), diagnostics);
        for (Signature predicate : domain.predicates()) {
            declared.add(predicate.name());
        }
    }

    static Problem parse(Source source, Domain domain, FileDiagnostics diagnostics) {
        return new ProblemBuilder(domain, diagnostics).build(source);
    }

    private Problem build(Source source) {
        SectionParser sections = new SectionParser(source, declared, diagnostics);
        try {
            Name name = ContextualLexer.name(
                    sections.parser().problemHeader().name().getStart());
            while (sections.hasNext()) {
                add(sections.parser().problemSection().problemPart());
            }
            if (goal == null) {
                throw diagnostics.fatal(name, "the problem has no goal", "Add (:goal CONDITION).");
            }
            refuseContradictions();
            return new Problem(
                    name, domainName, objects, facts, values, timedEffects, requireNonNull(goal), metric, constraints);
        } catch (ParseCancellationException e) {
            throw sections.explain(e);
        }
    }

    private void add(PddlParser.ProblemPartContext section) {
        if (section instanceof PddlParser.DomainNameContext domain) {
            domainName = ContextualLexer.name(domain.name().getStart());
        } else if (section instanceof PddlParser.ObjectsContext list) {
            objects.addAll(TypedLists.names(list.typedList(), diagnostics));
        } else if (section instanceof PddlParser.InitContext init) {
            for (PddlParser.InitialContext initial : init.initial()) {
                addInitial(initial.initialForm());
            }
        } else if (section instanceof PddlParser.ProblemConstraintsContext list) {
            for (PddlParser.ConditionContext constraint : list.condition()) {
                new FormulaBuilder(expressions, diagnostics).addInvariants(constraint, List.of(), constraints);
            }
        } else if (section instanceof PddlParser.GoalContext node && goal == null) {
            goal = new FormulaBuilder(expressions, diagnostics).condition(node.condition(), FormulaContext.INSTANT);
        } else if (section instanceof PddlParser.MetricContext node && metric == null) {
            metric = metric(node);
        } else if (section instanceof PddlParser.MetricContext node
                && metric(node).equals(metric)) {
            diagnostics.warn(
                    ContextualLexer.name(node.getStart()), "the problem states its metric twice", "Remove one.");
        } else if (section.getStart().getType() != PddlParser.REQUIREMENTS) {
            Name keyword = ContextualLexer.name(section.getStart());
            diagnostics.error(keyword, "the problem has a second " + keyword, "Join the two, or remove one.");
        }
    }

    private Problem.Metric metric(PddlParser.MetricContext node) {
        return new Problem.Metric(minimises(node), expressions.value(node.expression(), FormulaContext.METRIC));
    }

    private boolean minimises(PddlParser.MetricContext node) {
        Name direction = ContextualLexer.name(node.NAME().getSymbol());
        if (!List.of("minimize", "minimise", "maximize", "maximise").contains(direction.key())) {
            diagnostics.unknown(direction, "direction", List.of(Name.of("minimize"), Name.of("maximize")));
        }
        return direction.key().startsWith("min");
    }

    private void addInitial(InitialFormContext form) {
        if (form instanceof PddlParser.FactContext fact) {
            facts.add(FormulaBuilder.atom(fact.atom()));
        } else if (form instanceof PddlParser.ValueContext node) {
            Problem.Value value = value(node);
            // The length of the plan starts from 0 by itself.
            if (!expressions.isTotalTime(value.fluent()) || value.value() != 0) {
                values.add(value);
            }
        } else if (form instanceof PddlParser.FalseFactContext fact) {
            falseFacts.add(FormulaBuilder.atom(fact.atom()));
        } else {
            PddlParser.TimedInitialContext timed = (PddlParser.TimedInitialContext) form;
            double time = expressions.number(timed.NUMBER().getSymbol());
            if (time < 0) {
                diagnostics.error(
                        ContextualLexer.name(timed.NUMBER().getSymbol()), "this time is negative", "Time starts at 0.");
            }
            timedEffects.add(
                    new Problem.TimedEffect(time, change(timed.initial().initialForm())));
        }
    }

    private Effect change(InitialFormContext form) {
        if (form instanceof PddlParser.FactContext fact) {
            return new Effect.Literal(FormulaBuilder.atom(fact.atom()), true);
        }
        if (form instanceof PddlParser.FalseFactContext fact) {
            return new Effect.Literal(FormulaBuilder.atom(fact.atom()), false);
        }
        if (form instanceof PddlParser.ValueContext node) {
            Problem.Value value = value(node);
            return new Effect.Update(Assignment.ASSIGN, value.fluent(), new Expression.Constant(value.value()));
        }
        diagnostics.error(ContextualLexer.name(form.getStart()), "one \"at\" stands inside another", "Give one time.");
        return FormulaBuilder.NOTHING;
    }

    private Problem.Value value(PddlParser.ValueContext node) {
        Expression.Fluent fluent = expressions.fluent(node.fluent());
        double value = fold(expressions.value(node.expression(), FormulaContext.INSTANT)) + 0.0;
        if (!Double.isFinite(value)) {
            diagnostics.error(
                    ContextualLexer.name(node.expression().getStart()),
                    "the initial value of \"" + fluent.function() + "\" is not a number",
                    "Write a number, such as 2.5.");
        }
        return new Problem.Value(fluent, value);
    }

    /** The value of plain arithmetic on numbers, such as {@code (- 5)} or {@code (/ 1 3)}; otherwise NaN. */
    private static double fold(Expression expression) {
        if (!(expression instanceof Expression.Operation operation)) {
            return expression instanceof Expression.Constant constant ? constant.value() : Double.NaN;
        }
        List<Expression> operands = operation.operands();
        double left = fold(operands.get(0));
        return switch (operation.operator()) {
            case NEGATE -> -left;
            case ADD -> left + fold(operands.get(1));
            case SUBTRACT -> left - fold(operands.get(1));
            case MULTIPLY -> left * fold(operands.get(1));
            case DIVIDE -> left / fold(operands.get(1));
            default -> Double.NaN;
        };
    }

    private void refuseContradictions() {
        if (falseFacts.isEmpty()) {
            return;
        }
        Set<List<Name>> trueFacts = new HashSet<>();
        for (Condition.Atom fact : facts) {
            trueFacts.add(SymbolTable.key(fact.predicate(), fact.arguments()));
        }
        for (Condition.Atom fact : falseFacts) {
            if (trueFacts.contains(SymbolTable.key(fact.predicate(), fact.arguments()))) {
                diagnostics.error(
                        fact.predicate(), PddlPrinter.print(fact) + " is both true and false in :init", "Remove one.");
            }
        }
    }
}
