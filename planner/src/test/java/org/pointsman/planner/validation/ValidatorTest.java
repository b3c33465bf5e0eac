package org.pointsman.planner.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.planner.Tasks;

class ValidatorTest {
    private final List<Diagnostic> warnings = new ArrayList<>();

    private Verdict validate(String domain, String problem, String plan) {
        return Validator.validate(
                Tasks.lifted(domain, problem),
                PddlReader.plan(new Source("plan", plan)),
                1,
                Limits.none(),
                warnings::add);
    }

    private Verdict tank(String plan) {
        return validate(Tasks.TANK, "(:init (= (level) 0)) (:goal (corked)) (:metric minimize (level))", plan);
    }

    private String roads(String plan) {
        return ((Verdict.Invalid) validate(Tasks.ROADS, Tasks.MAP + "(:goal (at c))", plan)).message();
    }

    @Test
    void acceptsAPlanBetweenTheSteps() {
        assertThat(tank("1: (open-tap)\n4.25: (CORK)")).isEqualTo(new Verdict.Valid(2, 4.25, 6.5));
    }

    @Test
    void namesTheFirstFailingStepAndCondition() {
        assertThat(tank("0: (open-tap)\n\n2: (cork)"))
                .isEqualTo(new Verdict.Invalid(
                        2,
                        3,
                        2,
                        "step 2, (cork) at time 2: its precondition (>= (level) 6) does not hold: (level) is 4"));
    }

    @Test
    void anEventOnTheWayCanSpoilAStep() {
        assertThat(((Verdict.Invalid) tank("0: (open-tap)\n10: (cork)")).message())
                .contains("(open) does not hold");
    }

    @Test
    void namesTheGoalThatIsMissed() {
        assertThat(((Verdict.Invalid) tank("0: (open-tap)")).message()).contains("the goal (corked) does not hold");
    }

    @Test
    void takesStepsInTheOrderOfTheirTimes() {
        assertThat(tank("4.25: (cork)\n1: (open-tap)")).isEqualTo(new Verdict.Valid(2, 4.25, 6.5));
        assertThat(((Verdict.Invalid) tank("5: (open-tap)\n4: (cork)")).message())
                .startsWith("step 2, (cork) at time 4");
    }

    @Test
    void explainsStepsThatGroundingHasDropped() {
        assertThat(roads("(walk a c)")).contains("(road ?a ?b) never holds with ?a = a, ?b = c");
        assertThat(roads("(look bridge)")).contains("bridge is no object that ?t can stand for");
        assertThat(roads("(walk a)")).contains("takes 2 arguments, not 1");
        assertThat(roads("(wakl a b)")).contains("Did you mean \"walk\"?");
    }

    @Test
    void warnsOnceWhenTheOrderOfEventsMatters() {
        String domain = Tasks.domain(
                """
                (:predicates (p) (q)) (:functions (x))
                (:action go :parameters () :effect (and (p) (q)))
                (:event twice :parameters () :precondition (p) :effect (and (not (p)) (scale-up (x) 2)))
                (:event more :parameters () :precondition (q) :effect (and (not (q)) (increase (x) 1)))
                """);
        assertThat(validate(domain, "(:init (= (x) 1)) (:goal (= (x) 7))", "(go)\n(go)"))
                .isInstanceOf(Verdict.Valid.class);
        assertThat(warnings).singleElement().asString().contains("(twice) and (more)");
    }

    @Test
    void warnsOfAFluentThatStartsFromZero() {
        String domain = Tasks.domain("(:functions (x)) (:action go :parameters () :effect (increase (x) 1))");
        assertThat(validate(domain, "(:init) (:goal (= (x) 1))", "(go)")).isInstanceOf(Verdict.Valid.class);
        assertThat(warnings).singleElement().asString().contains("starts from 0");
    }
}
