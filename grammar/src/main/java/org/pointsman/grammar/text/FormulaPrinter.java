package org.pointsman.grammar.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TimeSpecifier;
import org.pointsman.grammar.tree.TypedName;

/** Turns conditions, effects and expressions into S-expressions for printing. */
final class FormulaPrinter {
    private FormulaPrinter() {}

    static SExpression of(Condition condition) {
        if (condition instanceof Condition.Atom atom) {
            return SExpression.text(applied(atom.predicate(), atom.arguments()));
        }
        if (condition instanceof Condition.Same same) {
            return SExpression.text("(= " + same.left() + " " + same.right() + ")");
        }
        if (condition instanceof Condition.Comparison comparison) {
            return SExpression.list(comparison.relation().symbol(), of(comparison.left()), of(comparison.right()));
        }
        if (condition instanceof Condition.And and) {
            return SExpression.list("and", conditions(and.parts()));
        }
        if (condition instanceof Condition.Or or) {
            return SExpression.list("or", conditions(or.parts()));
        }
        if (condition instanceof Condition.Not not) {
            return SExpression.list("not", of(not.body()));
        }
        if (condition instanceof Condition.Imply imply) {
            return SExpression.list("imply", of(imply.premise()), of(imply.conclusion()));
        }
        if (condition instanceof Condition.Forall forall) {
            return SExpression.list("forall " + variables(forall.variables()), of(forall.body()));
        }
        if (condition instanceof Condition.Exists exists) {
            return SExpression.list("exists " + variables(exists.variables()), of(exists.body()));
        }
        Condition.Timed timed = (Condition.Timed) condition;
        return SExpression.list(words(timed.moment()), of(timed.body()));
    }

    static SExpression of(Effect effect) {
        if (effect instanceof Effect.Literal literal) {
            return literal.positive() ? of(literal.atom()) : SExpression.list("not", of(literal.atom()));
        }
        if (effect instanceof Effect.Update update) {
            return SExpression.list(update.assignment().keyword(), of(update.fluent()), of(update.value()));
        }
        if (effect instanceof Effect.All all) {
            List<SExpression> parts = new ArrayList<>();
            for (Effect part : all.parts()) {
                parts.add(of(part));
            }
            return SExpression.list("and", parts);
        }
        if (effect instanceof Effect.When when) {
            return SExpression.list("when", of(when.condition()), of(when.body()));
        }
        if (effect instanceof Effect.Forall forall) {
            return SExpression.list("forall " + variables(forall.variables()), of(forall.body()));
        }
        Effect.Timed timed = (Effect.Timed) effect;
        return SExpression.list(words(timed.moment()), of(timed.body()));
    }

    static SExpression of(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return SExpression.text(PddlPrinter.number(constant.value()));
        }
        if (expression instanceof Expression.Fluent fluent) {
            return SExpression.text(applied(fluent.function(), fluent.arguments()));
        }
        if (expression instanceof Expression.Operation operation) {
            return SExpression.list(operation.operator().symbol(), operands(operation));
        }
        return SExpression.text(
                switch ((Expression.Time) expression) {
                    case STEP -> "#t";
                    case DURATION -> "?duration";
                    case TOTAL -> "(total-time)";
                });
    }

    /** Other tools read only binary sums and products, so a chain is flattened only when it nears the nesting limit. */
    private static List<SExpression> operands(Expression.Operation operation) {
        Arithmetic operator = operation.operator();
        Deque<Expression> chain = new ArrayDeque<>();
        Expression left = operation;
        while ((operator == Arithmetic.ADD || operator == Arithmetic.MULTIPLY)
                && left instanceof Expression.Operation link
                && link.operator() == operator) {
            chain.addFirst(link.operands().get(1));
            left = link.operands().get(0);
        }
        chain.addFirst(left);
        List<SExpression> forms = new ArrayList<>();
        for (Expression operand : chain.size() > ContextualLexer.MAX_NESTING / 8 ? chain : operation.operands()) {
            forms.add(of(operand));
        }
        return forms;
    }

    private static List<SExpression> conditions(List<Condition> conditions) {
        List<SExpression> forms = new ArrayList<>();
        for (Condition condition : conditions) {
            forms.add(of(condition));
        }
        return forms;
    }

    private static String words(TimeSpecifier moment) {
        return switch (moment) {
            case AT_START -> "at start";
            case OVER_ALL -> "over all";
            case AT_END -> "at end";
        };
    }

    static String applied(Name head, List<Name> arguments) {
        StringBuilder text = new StringBuilder("(").append(head.text());
        for (Name argument : arguments) {
            text.append(' ').append(argument.text());
        }
        return text.append(')').toString();
    }

    static String variables(List<TypedName> variables) {
        return "(" + String.join(" ", groups(variables)) + ")";
    }

    /** Groups consecutive names of one type as {@code a b - type}. A long group is split into several. */
    static List<String> groups(List<TypedName> names) {
        int typedUpTo = names.size();
        while (typedUpTo > 0 && names.get(typedUpTo - 1).types().isEmpty()) {
            typedUpTo--;
        }
        List<String> groups = new ArrayList<>();
        StringBuilder group = new StringBuilder();
        for (int i = 0; i < names.size(); i++) {
            List<Name> types = names.get(i).types();
            group.append(group.isEmpty() ? "" : " ").append(names.get(i).name().text());
            if (i + 1 == names.size() || !names.get(i + 1).types().equals(types) || group.length() > 70) {
                groups.add(i < typedUpTo ? group + " - " + type(types) : group.toString());
                group.setLength(0);
            }
        }
        return groups;
    }

    static String type(List<Name> types) {
        if (types.size() > 1) {
            return applied(Name.of("either"), types);
        }
        return types.isEmpty() ? "object" : types.get(0).text();
    }
}
