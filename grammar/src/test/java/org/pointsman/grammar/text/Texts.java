package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;

/** Small domains and problems for the tests, and what reading them reports. */
final class Texts {
    static final String DECLARATIONS =
            """
            (:requirements :adl :fluents :time :durative-actions)
            (:types express - train train platform)
            (:constants p1 - platform)
            (:predicates (at ?t - train ?p - platform) (open))
            (:functions (speed ?t - train) (clock))
            """;

    final List<Diagnostic> warnings = new ArrayList<>();

    /** The operators start on line 7. */
    static String yard(String operators) {
        return "(define (domain yard)\n" + DECLARATIONS + operators + ")";
    }

    static String action(String precondition, String effect) {
        return yard("(:action go :parameters (?t - train ?p - platform) :precondition " + precondition + " :effect "
                + effect + ")");
    }

    static String problem(String sections) {
        return "(define (problem one) (:domain yard) (:objects t1 - express)\n" + sections + ")";
    }

    Domain domain(String text) {
        return PddlReader.domain(new Source("d.pddl", text), warnings::add);
    }

    LiftedTask task(String domain, String problem) {
        return PddlReader.task(new Source("d.pddl", domain), new Source("p.pddl", problem), warnings::add);
    }

    List<String> warningCauses() {
        return warnings.stream().map(Diagnostic::cause).toList();
    }

    static List<Diagnostic> errors(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            return e.diagnostics();
        }
        throw new AssertionError("the text was accepted");
    }

    static Diagnostic error(String domain) {
        List<Diagnostic> errors = errors(() -> new Texts().domain(domain));
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    static Expression.Fluent fluent(String function, String... arguments) {
        return new Expression.Fluent(
                Name.of(function), Stream.of(arguments).map(Name::of).toList());
    }

    static Condition.Atom atom(String predicate, String... arguments) {
        return new Condition.Atom(
                Name.of(predicate), Stream.of(arguments).map(Name::of).toList());
    }
}
