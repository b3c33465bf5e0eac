package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.app.launch.Example.BAKERY;
import static org.pointsman.app.launch.Example.COURIER;
import static org.pointsman.app.launch.Example.LOCK;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchOptionsTest {
    @TempDir
    Path folder;

    @Test
    void everyExampleIsPlannedAndItsPlanValidates() {
        Path plan = folder.resolve("plan.txt");
        for (Example example : List.of(LOCK, BAKERY, COURIER)) {
            Call call = example.plan("-o", plan).expect(0);

            assertThat(call.out()).contains("; feasible: ");
            assertThat(call.err()).isEmpty();
            example.validate(plan).expect(0);
        }
    }

    @Test
    void everySearchWorksWithEveryHeuristic() throws IOException {
        for (String search : List.of("auto", "gbfs", "wastar", "astar")) {
            for (String heuristic : List.of("hadd", "hmax", "hmrp", "aibr", "distance", "blind")) {
                Call call = COURIER.plan("--search", search, "--heuristic", heuristic, "--json");

                assertThat(call.expect(0).json().get("metric").asInt()).isGreaterThanOrEqualTo(9);
            }
        }
        COURIER.plan("--weight", 3, "--helpful").expect(0);
    }

    @Test
    void anOptimalPlanNamesItsStepAndItsDurations() throws IOException {
        Path csv = folder.resolve("plan.csv");

        JsonNode plan = BAKERY.plan("--optimal", "--json", "-o", csv).expect(0).json();

        assertThat(plan.get("status").asText()).isEqualTo("optimal");
        assertThat(plan.get("optimalForStep").asInt()).isEqualTo(1);
        assertThat(plan.get("makespan").asInt()).isEqualTo(10 + 12 + 25);
        assertThat(plan.findValuesAsText("duration")).containsExactlyInAnyOrder("4", "4", "12", "25");
        assertThat(csv).content().startsWith("time,action,arguments,duration\n").contains(",bake,rye,25\n");
        assertThat(LOCK.plan("--optimal").out()).contains("; optimal for a step of 1: ");
    }

    @Test
    void anytimeReportsEachPlanAndEndsAtTheBest() {
        Call call = COURIER.plan("--anytime").expect(0);

        assertThat(call.err()).matches("([\\d.]+ s: \\d+ actions, makespan 0, metric \\d+\n)+");
        assertThat(call.out()).contains("; optimal: ", "metric 9,");
    }

    @Test
    void aFinerIntegrationGivesAPlanForThatStep() {
        Path plan = folder.resolve("plan.txt");

        LOCK.plan("--integration-step", 0.1, "-o", plan).expect(0);

        LOCK.validate(plan, "--step", 0.1).expect(0);
    }

    @Test
    void optionsThatDoNotFitAreRefused() {
        assertThat(LOCK.plan("--integration-step", 0.3).expect(2).err()).contains("0.3 does not divide --step 1");
        assertThat(LOCK.plan("--integration-step", 2).expect(2).err()).contains("does not divide");
        assertThat(LOCK.plan("--search", "gbfs", "--weight", 2).expect(2).err()).contains("other than wastar");
        assertThat(Call.of("plan", Call.STATION, Call.SMALL, "--anytime")
                        .expect(2)
                        .err())
                .contains("pointsman optimise");
        assertThat(Call.of("plan", Call.STATION, Call.SMALL, "--search", "auto")
                        .expect(2)
                        .err())
                .contains("--search does not apply to a station");
    }
}
