package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small tasks on which a verdict is easy to get wrong, each with its right result. */
class PddlVerdictsTest {
    /** Runs a command line in which the names of files are those of one folder of cases. */
    private static Call run(String folder, String line) {
        return Call.of(Arrays.stream(line.split(" ", -1))
                .map(word -> word.matches(".*\\.(pddl|plan)")
                        ? "src/test/resources/pddl-faults/" + folder + "/" + word
                        : word)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            blow-up             | validate domain.pddl problem.pddl a.plan --accurate        | 1 | (e) diverges
            blow-up             | validate domain.pddl problem.pddl b.plan --accurate        | 1 | (e) diverges
            blow-up             | plan domain.pddl problem.pddl                              | 0 | fails in continuous time
            derived             | plan domain.pddl problem.pddl                              | 0 | (solder mains lamp)
            enhsp-reads-it      | -o domain.pddl -f problem.pddl                             | 0 | Plan-Length:1
            enhsp-reads-it      | -o metric-domain.pddl -f metric-problem.pddl               | 0 | Metric (Search):3.0
            enhsp-reads-it      | plan domain.pddl problem.pddl                              | 2 | must be of type tea
            mutex-accepted      | validate domain.pddl problem.pddl same.plan                | 0 | interfere on (key)
            mutex-accepted      | validate domain.pddl problem.pddl same.plan --strict       | 1 | interfere on (key)
            mutex-accepted      | plan domain.pddl problem.pddl                              | 0 | 0.01: (lose) [2.0]
            mutex-accepted      | plan assign-domain.pddl assign-problem.pddl                | 3 | there is no plan
            off-grid-unsolvable | -o domain.pddl -f problem.pddl                             | 0 | 2.21: (cross) [5.0]
            off-grid-unsolvable | plan open-domain.pddl open-problem.pddl                    | 0 | (fill) [2.5]
            optimal-never-ends  | plan domain.pddl problem.pddl --optimal                    | 0 | optimal: 2 actions, makespan 0, metric 2
            problem-constraints | plan domain.pddl problem.pddl                              | 0 | 2 actions
            rounded-duration    | validate domain.pddl problem.pddl popf.plan                | 0 | valid: 1 action
            rounded-duration    | validate domain.pddl problem.pddl popf.plan --tolerance 1e-6 | 1 | step 1, (fly) at time 0: the duration must be 3.333333333, not 3.333
            self-overlap        | plan domain.pddl problem.pddl                              | 0 | 2 actions, makespan 4
            self-overlap        | -o opt-domain.pddl -f opt-problem.pddl -no-self-overlap    | 0 | Elapsed Time: 8.01
            self-overlap        | validate domain.pddl problem.pddl a.plan                   | 0 | makespan 5
            self-overlap        | plan opt-domain.pddl opt-problem.pddl --optimal            | 0 | if no action overlaps itself or lasts 0: 2 actions, makespan 4
            self-overlap        | -o opt-domain.pddl -f opt-problem.pddl -planner opt-blind  | 4 | only if no action overlaps itself
            sequential-makespan | plan domain.pddl problem.pddl                              | 0 | 4 actions, makespan 10
            temporal-search     | plan domain.pddl problem.pddl                              | 0 | 19 actions, makespan 108
            time-limit          | plan domain.pddl problem.pddl                              | 0 | 6 actions, makespan 5
            tiny-goal           | plan domain.pddl problem.pddl                              | 0 | 3 actions
            tiny-goal           | plan domain.pddl problem.pddl --tolerance 0.001            | 0 | 0 actions
            trading             | plan domain.pddl problem.pddl                              | 0 | feasible
            two-types           | plan domain.pddl problem.pddl                              | 0 | 2 actions
            undefined-effect    | plan domain.pddl problem.pddl                              | 0 | 2 actions, makespan 0, metric 42
            undefined-effect    | validate domain.pddl problem.pddl wiped.plan               | 1 | reads (toll birch birch), which is undefined
            undefined-effect    | -o goal-domain.pddl -f goal-problem.pddl                   | 0 | Problem unsolvable
            unordered-plan      | validate domain.pddl problem.pddl unordered.plan           | 0 | makespan 6
            zero-duration       | plan domain.pddl problem.pddl                              | 0 | 0.0: (hop) [0.0]
            zero-duration       | validate domain.pddl problem.pddl a.plan                   | 0 | valid: 1 action
            """)
    void theVerdictIsRight(String folder, String line, int exit, String words) {
        Call call = run(folder, line).expect(exit);
        assertThat(call.out() + call.err()).contains(words);
    }

    @Test
    void aPlanCarriesTheSmallerStepThatItNeeds(@TempDir Path folder) throws IOException {
        Path plan = folder.resolve("plan.txt");
        run("blow-up", "plan domain.pddl problem.pddl -o " + plan).expect(0);
        assertThat(Files.readString(plan)).contains("; integration step 0.");
        run("blow-up", "validate domain.pddl problem.pddl " + plan).expect(0);
        run("blow-up", "validate domain.pddl problem.pddl " + plan + " --step 1")
                .expect(1);
    }

    @Test
    void aFirstPlanIsShortenedInTime() throws IOException {
        assertThat(run("slow-plan", "plan domain.pddl problem.pddl --json")
                        .json()
                        .get("makespan")
                        .asDouble())
                .isBetween(40.0, 45.0);
    }

    @Test
    void aVerdictForOneGridIsNoProofInEnhspMode(@TempDir Path folder) throws IOException {
        Path domain = Files.writeString(
                folder.resolve("d.pddl"),
                """
                (define (domain d) (:requirements :adl :fluents :time) (:predicates (done)) (:functions (x))
                  (:process rise :parameters () :precondition (< (x) 1) :effect (increase (x) (* #t 3)))
                  (:action stop :parameters () :precondition (= (x) 0.5) :effect (done)))
                """);
        Path problem = Files.writeString(
                folder.resolve("p.pddl"), "(define (problem p) (:domain d) (:init (= (x) 0)) (:goal (done)))");
        Call call = Call.of("-o", domain, "-f", problem).expect(3);
        assertThat(call.out()).doesNotContain("unsolvable");
        assertThat(call.err()).contains("time step of 1, nor with one of 0.001");
    }

    @Test
    void anOptimumForOneGridIsNoProofToUnifiedPlanning() {
        String command = "-o domain.pddl -f problem.pddl -planner opt-blind";
        assertThat(run("slow-plan", command).expect(0).err()).contains("optimal for a time step of 1");
        assertThat(run("slow-plan", command + " -npm").expect(4).out()).contains("Problem Solved");
    }
}
