package org.pointsman.planner.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.Tasks;

class AccurateReplayTest {
    private static final String FUNCTIONS = "(:predicates (done)) (:functions (x) (v) (t) (at))";
    private static final String CLOCK =
            "(:process tick :parameters () :precondition (and) :effect (increase (t) (* #t 1)))";

    private static Verdict replay(String operators, double x, double v, String metric, double end, Trace trace) {
        LiftedTask task = Tasks.lifted(
                Tasks.domain(FUNCTIONS + CLOCK + operators),
                "(:init (= (x) " + x + ") (= (v) " + v + ") (= (t) 0) (= (at) -1)) (:goal (and)) (:metric minimize "
                        + metric + ")");
        return Validator.validate(
                task,
                PddlReader.plan(new Source("plan", end + ": @PlanEND")),
                Integration.accurate(1),
                Validator.Interference.ALLOW,
                trace,
                Limits.none(),
                Warnings.ignored());
    }

    private static double value(String operators, double x, double v, String metric, double end) {
        return ((Verdict.Valid) replay(operators, x, v, metric, end, null)).metric();
    }

    private static String flow(String condition, String rateOfX, String rateOfV) {
        return "(:process flow :parameters () :precondition " + condition + " :effect (and (increase (x) (* #t "
                + rateOfX + ")) (increase (v) (* #t " + rateOfV + "))))";
    }

    private static String stamp(String condition) {
        return "(:event stamp :parameters () :precondition (and (not (done)) " + condition
                + ") :effect (and (done) (assign (at) (t))))";
    }

    @Property(tries = 15, seed = "1")
    void decayFollowsTheExponential(@ForAll @IntRange(min = 1, max = 200) int rate) {
        assertThat(value(flow("(and)", "(* -" + rate / 10.0 + " (x))", "0"), 5, 0, "(x)", 1.5))
                .isCloseTo(5 * Math.exp(-0.15 * rate), within(1e-8));
    }

    @Test
    void anOscillatorKeepsItsPhase() {
        assertThat(value(flow("(and)", "(v)", "(- 0 (x))"), 0, 1, "(x)", 50)).isCloseTo(Math.sin(50), within(1e-7));
    }

    @Property(tries = 15, seed = "2")
    void aFallEndsAtItsExactTime(@ForAll @IntRange(min = 1, max = 400) int height) {
        assertThat(value(flow("(and)", "(v)", "-9.81") + stamp("(<= (x) 0)"), height, 0, "(at)", 10))
                .isCloseTo(Math.sqrt(2 * height / 9.81), within(1e-8));
    }

    @Test
    void anEqualityIsMetInsideAStep() {
        assertThat(value(flow("(and)", "3", "0") + stamp("(= (x) 1)"), 0, 0, "(at)", 1000))
                .isCloseTo(1 / 3.0, within(1e-9));
    }

    @Test
    void aProcessStopsInsideAStep() {
        assertThat(value(flow("(< (x) 2)", "(x)", "1"), 1, 0, "(v)", 5)).isCloseTo(Math.log(2), within(1e-8));
    }

    @Test
    void aTankDrainsToTheEdgeOfItsSquareRoot() {
        assertThat(value(flow("(> (x) 0)", "(- 0 (^ (x) 0.5))", "1"), 4, 0, "(v)", 9))
                .isCloseTo(4, within(3e-3));
    }

    @Test
    void aConstraintBreaksBetweenTwoWholeTimes() {
        Verdict verdict = replay(
                flow("(and)", "(v)", "-8") + "(:constraint low :parameters () :condition (<= (x) 0.75))",
                0,
                4,
                "(x)",
                1,
                null);
        assertThat(((Verdict.Invalid) verdict).time()).isCloseTo(0.25, within(1e-5));
    }

    @Test
    void processesThatUndoEachOtherSlideAlongTheThreshold() {
        String leak = "(:process leak :parameters () :precondition (and) :effect (decrease (x) (* #t 1)))";
        assertThat(value(flow("(< (x) 1)", "2", "0") + leak, 0, 0, "(x)", 4)).isCloseTo(1, within(2e-3));
    }

    @Test
    void aTraceHasBothSidesOfAJump() {
        Trace trace = new Trace();
        replay(flow("(and)", "2", "0") + stamp("(>= (x) 1)"), 0, 0, "(x)", 2, trace);
        int at = trace.names().indexOf("(at)") + 1;
        assertThat(trace.samples().stream().map(sample -> (float) sample[0] + " " + (float) sample[at]))
                .containsExactly("0.0 -1.0", "0.5 -1.0", "0.5 0.5", "2.0 0.5");
    }
}
