package org.pointsman.grammar.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.TypedName;

/** Prints the tree as PDDL that {@link PddlReader} reads back to an equal tree. */
public final class PddlPrinter {
    private PddlPrinter() {}

    /** A whole file, indented. */
    public static String print(Domain domain) {
        List<SExpression> sections = new ArrayList<>();
        if (!domain.requirements().isEmpty()) {
            sections.add(SExpression.text(FormulaPrinter.applied(Name.of(":requirements"), domain.requirements())));
        }
        addNames(sections, ":types", domain.types());
        addNames(sections, ":constants", domain.constants());
        addSignatures(sections, ":predicates", domain.predicates());
        addSignatures(sections, ":functions", domain.functions());
        for (Operator operator : domain.operators()) {
            if (operator.kind() == Operator.Kind.AXIOM) {
                sections.add(SExpression.list(
                        ":derived",
                        signature(operator.name(), operator.parameters()),
                        FormulaPrinter.of(operator.precondition())));
                continue;
            }
            sections.add(SExpression.block(
                    ":" + operator.kind().name().toLowerCase(Locale.ROOT) + " " + operator.name(),
                    List.of(
                            parameters(operator.parameters()),
                            FormulaPrinter.of(operator.precondition()).after(":precondition"),
                            FormulaPrinter.of(operator.effect()).after(":effect"))));
        }
        for (DurativeAction action : domain.durativeActions()) {
            sections.add(SExpression.block(
                    ":durative-action " + action.name(),
                    List.of(
                            parameters(action.parameters()),
                            FormulaPrinter.of(action.duration()).after(":duration"),
                            FormulaPrinter.of(action.condition()).after(":condition"),
                            FormulaPrinter.of(action.effect()).after(":effect"))));
        }
        for (GlobalConstraint constraint : domain.constraints()) {
            sections.add(SExpression.block(
                    ":constraint " + constraint.name(),
                    List.of(
                            parameters(constraint.parameters()),
                            FormulaPrinter.of(constraint.condition()).after(":condition"))));
        }
        return SExpression.block("define (domain " + domain.name() + ")", sections)
                .indented();
    }

    /** A whole file, indented. */
    public static String print(Problem problem) {
        List<SExpression> sections = new ArrayList<>();
        sections.add(SExpression.text("(:domain " + problem.domain() + ")"));
        addNames(sections, ":objects", problem.objects());
        sections.add(SExpression.block(":init", initialState(problem)));
        sections.add(SExpression.list(":goal", FormulaPrinter.of(problem.goal())));
        List<SExpression> constraints = new ArrayList<>();
        for (GlobalConstraint constraint : problem.constraints()) {
            SExpression always = SExpression.list("always", FormulaPrinter.of(constraint.condition()));
            constraints.add(
                    constraint.parameters().isEmpty()
                            ? always
                            : SExpression.list("forall " + FormulaPrinter.variables(constraint.parameters()), always));
        }
        if (!constraints.isEmpty()) {
            sections.add(SExpression.list(":constraints", SExpression.list("and", constraints)));
        }
        Problem.Metric metric = problem.metric();
        if (metric != null) {
            String head = metric.minimise() ? ":metric minimize" : ":metric maximize";
            sections.add(SExpression.list(head, FormulaPrinter.of(metric.expression())));
        }
        return SExpression.block("define (problem " + problem.name() + ")", sections)
                .indented();
    }

    /** One step a line. A plan that takes time has a time on each step, and a last {@code @PlanEND} line. */
    public static String print(PddlPlan plan) {
        boolean timed = plan.end() > 0;
        for (PddlPlan.Step step : plan.steps()) {
            timed |= step.time() > 0 || step.durative();
        }
        StringBuilder text = new StringBuilder();
        for (PddlPlan.Step step : plan.steps()) {
            text.append(timed ? time(step.time()) + ": " : "")
                    .append(FormulaPrinter.applied(step.operator(), step.arguments()))
                    .append(step.durative() ? " [" + time(step.duration()) + "]\n" : "\n");
        }
        return text.append(timed ? time(plan.end()) + ": @PlanEND\n" : "").toString();
    }

    /** On one line. */
    public static String print(Condition condition) {
        return FormulaPrinter.of(condition).oneLine();
    }

    /** On one line. */
    public static String print(Expression expression) {
        return FormulaPrinter.of(expression).oneLine();
    }

    /** On one line. */
    public static String print(Effect effect) {
        return FormulaPrinter.of(effect).oneLine();
    }

    /** Digits that read back as the same number, with no exponent and no trailing ".0". */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    private static String time(double value) {
        return value == Math.rint(value) ? number(value) + ".0" : number(value);
    }

    private static List<SExpression> initialState(Problem problem) {
        List<SExpression> forms = new ArrayList<>();
        for (Condition.Atom fact : problem.facts()) {
            forms.add(FormulaPrinter.of(fact));
        }
        for (Problem.Value value : problem.values()) {
            forms.add(
                    SExpression.list("=", FormulaPrinter.of(value.fluent()), SExpression.text(number(value.value()))));
        }
        for (Problem.TimedEffect timed : problem.timedEffects()) {
            SExpression change = timed.effect() instanceof Effect.Update update
                            && update.assignment() == Assignment.ASSIGN
                    ? SExpression.list("=", FormulaPrinter.of(update.fluent()), FormulaPrinter.of(update.value()))
                    : FormulaPrinter.of(timed.effect());
            forms.add(SExpression.list("at " + number(timed.time()), change));
        }
        return forms;
    }

    private static SExpression parameters(List<TypedName> parameters) {
        return SExpression.text(":parameters " + FormulaPrinter.variables(parameters));
    }

    private static void addNames(List<SExpression> sections, String keyword, List<TypedName> names) {
        List<SExpression> groups = new ArrayList<>();
        for (String group : FormulaPrinter.groups(names)) {
            groups.add(SExpression.text(group));
        }
        if (!groups.isEmpty()) {
            sections.add(SExpression.list(keyword, groups));
        }
    }

    private static void addSignatures(List<SExpression> sections, String keyword, List<Signature> signatures) {
        List<SExpression> forms = new ArrayList<>();
        for (Signature signature : signatures) {
            forms.add(signature(signature.name(), signature.parameters()));
        }
        if (!forms.isEmpty()) {
            sections.add(SExpression.block(keyword, forms));
        }
    }

    private static SExpression signature(Name name, List<TypedName> parameters) {
        List<String> words = FormulaPrinter.groups(parameters);
        words.add(0, name.text());
        return SExpression.text("(" + String.join(" ", words) + ")");
    }
}
