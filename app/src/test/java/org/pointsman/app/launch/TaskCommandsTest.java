package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskCommandsTest {
    @TempDir
    Path folder;

    private Path domain;
    private Path problem;

    @BeforeEach
    void writeTask() throws IOException {
        domain = Files.writeString(
                folder.resolve("first"),
                """
                ; A tank fills while its tap is open.
                (define (domain tanks)
                  (:requirements :typing :fluents :time :negative-preconditions)
                  (:types tank)
                  (:predicates (open ?t - tank) (full ?t - tank) (leaky ?t - tank))
                  (:functions (level ?t - tank))
                  (:action start :parameters (?t - tank) :precondition (not (open ?t)) :effect (open ?t))
                  (:action stop :parameters (?t - tank)
                    :precondition (and (open ?t) (>= (level ?t) 5)) :effect (and (not (open ?t)) (full ?t)))
                  (:process fill :parameters (?t - tank) :precondition (open ?t) :effect (increase (level ?t) (* #t 2))))
                """);
        problem = problem("(full a)");
    }

    @Test
    void plansOnTheGridOfTheStep() throws IOException {
        Path csv = folder.resolve("plan.csv");

        JsonNode plan = Call.of("plan", domain, problem, "--step", 0.5, "--json", "-o", csv)
                .expect(0)
                .json();

        assertThat(plan.get("status").asText()).isEqualTo("feasible");
        assertThat(plan.at("/steps/1").toString())
                .isEqualTo("{\"time\":2.5,\"action\":\"stop\",\"arguments\":[\"a\"]}");
        assertThat(plan.get("makespan").asDouble()).isEqualTo(2.5);
        assertThat(plan.get("metric").isNull()).isTrue();
        assertThat(plan.get("expanded").asLong()).isPositive();
        assertThat(csv).hasContent("time,action,arguments,duration\n0,start,a,\n2.5,stop,a,\n");
    }

    @Test
    void whatItPrintsIsAPlanFile() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan"),
                Call.of("plan", domain, problem).expect(0).out());

        assertThat(Call.of("validate", domain, problem, plan).expect(0).out())
                .isEqualTo("valid: 2 actions, makespan 3\n");
    }

    @Test
    void namesTheFirstFailingStep() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.txt"), "0: (start a)\n1: (stop a)\n");

        assertThat(Call.of("validate", domain, problem, plan).expect(1).out())
                .contains("plan.txt:2: step 2", "(level a) is 2");
        JsonNode verdict =
                Call.of("validate", domain, problem, plan, "--json").expect(1).json();
        assertThat(verdict.get("valid").asBoolean()).isFalse();
        assertThat(verdict.get("step").asInt()).isEqualTo(2);
    }

    @Test
    void anUnreachableGoalIsUnsolvable() throws IOException {
        JsonNode outcome = Call.of("plan", domain, problem("(leaky a)"), "--json")
                .expect(3)
                .json();

        assertThat(outcome.get("status").asText()).isEqualTo("unsolvable");
        assertThat(outcome.get("message").asText()).contains("(leaky a)");
    }

    @Test
    void refusesFilesAndOptionsThatDoNotFit() {
        assertThat(Call.of("plan", problem, domain).expect(2).err()).contains("this is a problem, not a domain");
        assertThat(Call.of("plan", Call.STATION, problem).expect(2).err()).contains("this is PDDL, but");
        assertThat(Call.of("encode", domain, problem, "-o", folder).expect(2).err())
                .contains("needs a station");
        assertThat(Call.of("plan", domain, problem, "--domain", domain)
                        .expect(2)
                        .err())
                .contains("does not apply");
        assertThat(Call.of("validate", domain, problem, Call.SMALL).expect(2).err())
                .contains("needs a PDDL+ plan");
        assertThat(Call.of("validate", Call.STATION, Call.SMALL, problem)
                        .expect(2)
                        .err())
                .contains("plan is JSON");
    }

    private Path problem(String goal) throws IOException {
        return Files.writeString(
                folder.resolve("second"),
                "(define (problem one) (:domain tanks) (:objects a - tank) (:init (= (level a) 0)) (:goal " + goal
                        + "))");
    }
}
