package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustCommandsTest {
    @TempDir
    Path folder;

    private Path domain;
    private Path problem;

    /** x grows as e to the t. Euler's method with step 1 has it double instead. */
    private void growth(String window) throws IOException {
        domain = Files.writeString(
                folder.resolve("domain.pddl"),
                """
                (define (domain growth) (:requirements :fluents :time :negative-preconditions)
                  (:predicates (reaped)) (:functions (x))
                  (:process grow :parameters () :precondition (< (x) 100) :effect (increase (x) (* #t (x))))
                  (:action reap :parameters () :precondition (and %s) :effect (reaped)))
                """
                        .formatted(window));
        problem = Files.writeString(
                folder.resolve("problem.pddl"),
                "(define (problem p) (:domain growth) (:init (= (x) 1)) (:goal (reaped)))");
    }

    @Test
    void refiningFindsAPlanThatSurvives() throws IOException {
        growth("(>= (x) 7) (<= (x) 9)");
        Path plan = folder.resolve("plan.txt");
        Call.of("plan", domain, problem, "-o", plan).expect(0);
        Call.of("validate", domain, problem, plan).expect(0);
        assertThat(Call.of("validate", domain, problem, plan, "--accurate")
                        .expect(1)
                        .out())
                .contains("(x) is 20.0855369");
        assertThat(Call.of("plan", domain, problem, "--refine", "-o", plan)
                        .expect(0)
                        .out())
                .startsWith("2.0: (reap)");
        Call.of("validate", domain, problem, plan, "--accurate").expect(0);
    }

    @Test
    void refiningShrinksThePlanningStepToo() throws IOException {
        growth("(>= (x) 4) (<= (x) 5)");
        Call call = Call.of("plan", domain, problem, "--refine").expect(0);
        assertThat(call.out()).startsWith("1.5: (reap)");
        assertThat(call.err()).contains("planning step 0.5");
    }

    @Test
    void refiningSaysWhenNoPlanSurvives() throws IOException {
        growth("(= (x) 8)");
        assertThat(Call.of("plan", domain, problem, "--refine").expect(1).err())
                .contains("no plan that was found survives");
    }

    @Test
    void aTraceIsATableOrAPlot() throws Exception {
        growth("(>= (x) 4)");
        Path plan = Files.writeString(folder.resolve("plan.txt"), "2: (reap)");
        Call.of("validate", domain, problem, plan, "--trace", folder.resolve("x.csv"))
                .expect(0);
        assertThat(folder.resolve("x.csv")).hasContent("time,(x)\n0,1\n1,2\n2,4\n");
        Path plot = folder.resolve("x.svg");
        Call.of("validate", domain, problem, plan, "--accurate", "--trace", plot)
                .expect(0);
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(plot.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("(x)", "7.3891");
        assertThat(Call.of("validate", domain, problem, plan, "--trace", folder.resolve("x.png"))
                        .expect(2)
                        .err())
                .contains(".csv or .svg");
    }

    @Test
    void aStationsSeparatedPlanIsAPlanOfItsEncoding() {
        Path plan = folder.resolve("plan.txt");
        Call.of("encode", Call.STATION, Call.SMALL, "-o", folder).expect(0);
        Call.of("plan", Call.STATION, Call.SMALL, "--separate", "0.01", "-o", plan)
                .expect(0);
        assertThat(plan).content().doesNotContain("@PlanEND").endsWith("(closesPlan)\n");
        Call.of("validate", folder.resolve("domain.pddl"), folder.resolve("problem.pddl"), plan, "--accurate")
                .expect(0);
        Call.of("plan", Call.STATION, Call.SMALL, "--separate", "0.01").expect(2);
    }
}
