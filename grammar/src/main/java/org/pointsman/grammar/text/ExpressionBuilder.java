package org.pointsman.grammar.text;

import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.pointsman.grammar.syntax.PddlParser;
import org.pointsman.grammar.syntax.PddlParser.AtomContext;
import org.pointsman.grammar.syntax.PddlParser.ExpressionContext;
import org.pointsman.grammar.syntax.PddlParser.FluentContext;
import org.pointsman.grammar.syntax.PddlParser.TermContext;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;

/** Builds numeric expressions from the parse tree. */
final class ExpressionBuilder {
    /** A long sum becomes a deep tree, which every later stage walks by recursion, so this limit protects the stack. */
    static final int MAX_HEIGHT = 1000;

    static final Name TOTAL_TIME = Name.of("total-time");
    static final Name DURATION = Name.of("?duration");

    private static final Expression FAULTY = new Expression.Constant(0);

    private final Set<Name> functions;
    private final FileDiagnostics diagnostics;

    /** {@code functions} holds those declared so far. */
    ExpressionBuilder(Set<Name> functions, FileDiagnostics diagnostics) {
        this.functions = functions;
        this.diagnostics = diagnostics;
    }

    /** An expression in which {@code #t} may not stand. */
    Expression value(ExpressionContext node, FormulaContext context) {
        return build(node, context, false, 0);
    }

    /** The change that a continuous effect makes in {@code #t}. */
    Expression change(ExpressionContext node, FormulaContext context) {
        return build(node, context, true, 0);
    }

    private Expression build(ExpressionContext node, FormulaContext context, boolean continuous, int depth) {
        Token first = node.getStart();
        if (first.getType() == PddlParser.NUMBER) {
            return new Expression.Constant(number(first));
        }
        if (first.getType() == PddlParser.VARIABLE) {
            return variable(ContextualLexer.name(first), context);
        }
        if (first.getType() == PddlParser.NAME) {
            return fluentOrTotalTime(bare(first), context);
        }
        if (node.atom() != null) {
            return fluentOrTotalTime(fluent(node.atom()), context);
        }
        if (node.arithmetic() != null) {
            return operation(node, context, continuous, depth);
        }
        if (context == FormulaContext.METRIC) {
            diagnostics.errorUnlessEnhsp(
                    ContextualLexer.name(first),
                    "#t stands in the metric, where it can only mean total-time",
                    "Write (total-time).");
            return Expression.Time.TOTAL;
        }
        if (!continuous) {
            diagnostics.error(
                    ContextualLexer.name(first),
                    "#t stands outside a continuous effect",
                    "Use it only to increase or decrease a function in a process or a durative action.");
        }
        return Expression.Time.STEP;
    }

    private Expression variable(Name name, FormulaContext context) {
        if (!name.equals(DURATION)) {
            diagnostics.error(name, "\"" + name + "\" is an object, not a number", "Apply a function to it.");
        } else if (!context.isDurative()) {
            diagnostics.error(name, "?duration stands outside a durative action", "Use a function instead.");
        }
        return Expression.Time.DURATION;
    }

    private Expression fluentOrTotalTime(Expression.Fluent fluent, FormulaContext context) {
        if (!isTotalTime(fluent)) {
            return fluent;
        }
        if (context != FormulaContext.METRIC) {
            diagnostics.error(
                    fluent.function(),
                    "total-time stands outside the metric",
                    "Declare a function, and let a process increase it by #t.");
        }
        return Expression.Time.TOTAL;
    }

    /** A domain that declares {@code total-time} keeps it as a function of its own. */
    boolean isTotalTime(Expression.Fluent fluent) {
        return fluent.function().equals(TOTAL_TIME) && fluent.arguments().isEmpty() && !functions.contains(TOTAL_TIME);
    }

    private Expression operation(ExpressionContext node, FormulaContext context, boolean continuous, int depth) {
        Name symbol = ContextualLexer.name(node.arithmetic().getStart());
        List<ExpressionContext> operands = node.expression();
        int count = operands.size();
        Arithmetic operator = operator(symbol, count);
        boolean chain = operator == Arithmetic.ADD || operator == Arithmetic.MULTIPLY;
        if (count != operator.arity() && !chain) {
            String wanted = operator.arity() == 1 ? "one operand" : "two operands";
            diagnostics.error(symbol, "\"" + symbol + "\" takes " + wanted + ", not " + count, "Check the brackets.");
            return FAULTY;
        }
        if (depth + count > MAX_HEIGHT) {
            diagnostics.error(
                    symbol,
                    "this expression chains more than " + MAX_HEIGHT + " operands",
                    "Group them: (+ (+ a b ...) (+ c d ...)).");
            return FAULTY;
        }
        int below = depth + Math.max(1, count - 1);
        Expression result = build(operands.get(0), context, continuous, below);
        if (operator.arity() == 1) {
            return new Expression.Operation(operator, List.of(result));
        }
        for (int i = 1; i < count; i++) {
            Expression next = build(operands.get(i), context, continuous, depth + count - i);
            result = new Expression.Operation(operator, List.of(result, next));
        }
        return result;
    }

    private static Arithmetic operator(Name symbol, int operands) {
        if (symbol.key().equals("-") && operands == 1) {
            return Arithmetic.NEGATE;
        }
        for (Arithmetic operator : Arithmetic.values()) {
            if (operator.symbol().equals(symbol.key())) {
                return operator;
            }
        }
        throw new IllegalArgumentException("the grammar and Arithmetic disagree on " + symbol);
    }

    double number(Token token) {
        // Adding zero turns -0 into 0, which a record would tell apart.
        double value = Double.parseDouble(token.getText()) + 0.0;
        if (Double.isInfinite(value)) {
            diagnostics.error(ContextualLexer.name(token), "this number is too large", "Keep numbers below 1e308.");
        }
        return value;
    }

    Expression.Fluent fluent(FluentContext node) {
        return node.atom() == null ? bare(node.getStart()) : fluent(node.atom());
    }

    /** PDDL 2.1 lets a function without arguments go without brackets. */
    private static Expression.Fluent bare(Token token) {
        return new Expression.Fluent(ContextualLexer.name(token), List.of());
    }

    private static Expression.Fluent fluent(AtomContext node) {
        return new Expression.Fluent(ContextualLexer.name(node.getStart()), arguments(node));
    }

    static List<Name> arguments(AtomContext node) {
        Name[] arguments = new Name[node.getChildCount() - 1];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = ContextualLexer.name(((TermContext) node.getChild(i + 1)).getStart());
        }
        return List.of(arguments);
    }

    /** Whether {@code (= left right)} compares objects rather than numbers. */
    boolean areObjects(ExpressionContext left, ExpressionContext right, FormulaContext context) {
        return isObject(left.getStart(), context) && isObject(right.getStart(), context);
    }

    private boolean isObject(Token token, FormulaContext context) {
        return switch (token.getType()) {
            case PddlParser.VARIABLE ->
                !(context.isDurative() && ContextualLexer.name(token).equals(DURATION));
            case PddlParser.NAME -> !functions.contains(ContextualLexer.name(token));
            default -> false;
        };
    }

    static boolean containsTimeStep(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            for (Expression operand : operation.operands()) {
                if (containsTimeStep(operand)) {
                    return true;
                }
            }
        }
        return expression == Expression.Time.STEP;
    }
}
