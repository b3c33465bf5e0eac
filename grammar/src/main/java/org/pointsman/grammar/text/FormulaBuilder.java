package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.grammar.syntax.PddlParser;
import org.pointsman.grammar.syntax.PddlParser.AtomContext;
import org.pointsman.grammar.syntax.PddlParser.ConditionContext;
import org.pointsman.grammar.syntax.PddlParser.EffectContext;
import org.pointsman.grammar.syntax.PddlParser.MomentContext;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.grammar.tree.TimeSpecifier;
import org.pointsman.grammar.tree.TypedName;

/** Builds conditions and effects from the parse tree, and checks that each may stand where it does. */
final class FormulaBuilder {
    static final Condition TRUE = new Condition.And(List.of());
    static final Effect NOTHING = new Effect.All(List.of());

    private final ExpressionBuilder expressions;
    private final FileDiagnostics diagnostics;

    FormulaBuilder(ExpressionBuilder expressions, FileDiagnostics diagnostics) {
        this.expressions = expressions;
        this.diagnostics = diagnostics;
    }

    static Condition.Atom atom(AtomContext node) {
        return new Condition.Atom(ContextualLexer.name(node.getStart()), ExpressionBuilder.arguments(node));
    }

    Condition condition(ConditionContext node, FormulaContext context) {
        PddlParser.ConditionFormContext form = node.conditionForm();
        if (form == null) {
            return TRUE;
        }
        int keyword = form.getStart().getType();
        if (context == FormulaContext.DURATIVE
                && (keyword == PddlParser.NAME || form instanceof PddlParser.ComparisonContext)) {
            diagnostics.error(
                    ContextualLexer.name(form.getStart()),
                    "a condition of a durative action does not say when it must hold",
                    "Put it in (at start ...), (over all ...) or (at end ...).");
        }
        if (form instanceof PddlParser.AtomConditionContext fact) {
            return atom(fact.atom());
        }
        if (form instanceof PddlParser.ComparisonContext comparison) {
            return comparison(comparison, context);
        }
        if (form instanceof PddlParser.JunctionContext junction) {
            List<Condition> parts = new ArrayList<>();
            for (ConditionContext part : junction.condition()) {
                parts.add(condition(part, context));
            }
            return keyword == PddlParser.AND ? new Condition.And(parts) : new Condition.Or(parts);
        }
        if (form instanceof PddlParser.NegationContext not) {
            return new Condition.Not(condition(not.condition(), context));
        }
        if (form instanceof PddlParser.ImplicationContext imply) {
            return new Condition.Imply(condition(imply.condition(0), context), condition(imply.condition(1), context));
        }
        if (form instanceof PddlParser.QuantifiedContext quantified) {
            List<TypedName> variables = TypedLists.variables(quantified.typedList(), diagnostics);
            Condition body = condition(quantified.condition(), context);
            return keyword == PddlParser.FORALL
                    ? new Condition.Forall(variables, body)
                    : new Condition.Exists(variables, body);
        }
        if (form instanceof PddlParser.TimedConditionContext timed) {
            return new Condition.Timed(
                    moment(timed.moment(), context), condition(timed.condition(), FormulaContext.TIMED));
        }
        diagnostics.error(
                ContextualLexer.name(form.getStart()),
                "\"always\" is not supported here",
                "Put it in a section of its own: (:constraints (always CONDITION)).");
        return TRUE;
    }

    private Condition comparison(PddlParser.ComparisonContext node, FormulaContext context) {
        PddlParser.ExpressionContext left = node.expression(0);
        PddlParser.ExpressionContext right = node.expression(1);
        Relation relation =
                switch (node.getStart().getType()) {
                    case PddlParser.LESS -> Relation.LESS;
                    case PddlParser.AT_MOST -> Relation.AT_MOST;
                    case PddlParser.AT_LEAST -> Relation.AT_LEAST;
                    case PddlParser.GREATER -> Relation.GREATER;
                    default -> Relation.EQUAL;
                };
        if (relation == Relation.EQUAL && expressions.areObjects(left, right, context)) {
            return new Condition.Same(ContextualLexer.name(left.getStart()), ContextualLexer.name(right.getStart()));
        }
        return new Condition.Comparison(relation, expressions.value(left, context), expressions.value(right, context));
    }

    private TimeSpecifier moment(MomentContext node, FormulaContext context) {
        if (context != FormulaContext.DURATIVE && context != FormulaContext.DURATION) {
            diagnostics.error(
                    ContextualLexer.name(node.getStart()),
                    "\"" + node.getStart().getText() + " " + node.getStop().getText() + "\" stands "
                            + (context == FormulaContext.TIMED ? "inside another moment" : "outside a durative action"),
                    "Remove it.");
        }
        return switch (node.getStop().getType()) {
            case PddlParser.START -> TimeSpecifier.AT_START;
            case PddlParser.END -> TimeSpecifier.AT_END;
            default -> TimeSpecifier.OVER_ALL;
        };
    }

    Effect effect(EffectContext node, FormulaContext context) {
        PddlParser.EffectFormContext form = node.effectForm();
        if (form == null) {
            return NOTHING;
        }
        if (form instanceof PddlParser.AdditionContext addition) {
            return literal(addition.atom(), true, context);
        }
        if (form instanceof PddlParser.DeletionContext deletion) {
            return literal(deletion.atom(), false, context);
        }
        if (form instanceof PddlParser.UpdateContext update) {
            return update(update, context);
        }
        if (form instanceof PddlParser.AllEffectsContext all) {
            List<Effect> parts = new ArrayList<>();
            for (EffectContext part : all.effect()) {
                parts.add(effect(part, context));
            }
            return new Effect.All(parts);
        }
        if (form instanceof PddlParser.ConditionalContext when) {
            return new Effect.When(condition(when.condition(), context), effect(when.effect(), context));
        }
        if (form instanceof PddlParser.UniversalContext forall) {
            return new Effect.Forall(
                    TypedLists.variables(forall.typedList(), diagnostics), effect(forall.effect(), context));
        }
        PddlParser.TimedEffectContext timed = (PddlParser.TimedEffectContext) form;
        TimeSpecifier moment = moment(timed.moment(), context);
        if (moment == TimeSpecifier.OVER_ALL) {
            diagnostics.error(
                    ContextualLexer.name(form.getStart()),
                    "an effect cannot be \"over all\"",
                    "Write a continuous effect by itself: (increase (f) (* #t RATE)).");
            return NOTHING;
        }
        return new Effect.Timed(moment, effect(timed.effect(), FormulaContext.TIMED));
    }

    private Effect literal(AtomContext node, boolean positive, FormulaContext context) {
        Condition.Atom atom = atom(node);
        if (context.isContinuous()) {
            refuseDiscrete(atom.predicate(), context);
        }
        return new Effect.Literal(atom, positive);
    }

    private Effect update(PddlParser.UpdateContext node, FormulaContext context) {
        Assignment assignment =
                switch (node.getStart().getType()) {
                    case PddlParser.INCREASE -> Assignment.INCREASE;
                    case PddlParser.DECREASE -> Assignment.DECREASE;
                    case PddlParser.SCALE_UP -> Assignment.SCALE_UP;
                    case PddlParser.SCALE_DOWN -> Assignment.SCALE_DOWN;
                    default -> Assignment.ASSIGN;
                };
        Expression.Fluent fluent = expressions.fluent(node.fluent());
        if (!context.isContinuous()) {
            return new Effect.Update(assignment, fluent, expressions.value(node.expression(), context));
        }
        Expression change = expressions.change(node.expression(), context);
        boolean additive = assignment == Assignment.INCREASE || assignment == Assignment.DECREASE;
        if (!additive || !ExpressionBuilder.containsTimeStep(change)) {
            refuseDiscrete(fluent.function(), context);
        }
        return new Effect.Update(assignment, fluent, change);
    }

    private void refuseDiscrete(Name target, FormulaContext context) {
        if (context == FormulaContext.PROCESS) {
            diagnostics.error(
                    target,
                    "a process changes \"" + target + "\" at an instant",
                    "Move the effect to an event, or give a rate: (increase (f) (* #t RATE)).");
        } else {
            diagnostics.error(
                    target,
                    "a durative action does not say when it changes \"" + target + "\"",
                    "Put the effect in (at start ...) or (at end ...), or give a rate with #t.");
        }
    }

    /** Each {@code always} under {@code and} and {@code forall} becomes a global constraint. */
    void addInvariants(ConditionContext node, List<TypedName> parameters, List<GlobalConstraint> constraints) {
        PddlParser.ConditionFormContext form = node.conditionForm();
        if (form == null) {
            return;
        }
        Name keyword = ContextualLexer.name(form.getStart());
        if (form instanceof PddlParser.InvariantContext always) {
            Name name = new Name("always-" + (constraints.size() + 1), keyword.line(), keyword.column());
            constraints.add(
                    new GlobalConstraint(name, parameters, condition(always.condition(), FormulaContext.INSTANT)));
        } else if (form instanceof PddlParser.JunctionContext and && and.AND() != null) {
            for (ConditionContext part : and.condition()) {
                addInvariants(part, parameters, constraints);
            }
        } else if (form instanceof PddlParser.QuantifiedContext forall && forall.FORALL() != null) {
            List<TypedName> more = new ArrayList<>(parameters);
            more.addAll(TypedLists.variables(forall.typedList(), diagnostics));
            addInvariants(forall.condition(), more, constraints);
        } else {
            diagnostics.error(
                    keyword, "\"" + keyword + "\" is not supported in :constraints", "Write (always CONDITION).");
        }
    }
}
