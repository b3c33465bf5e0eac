package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairCommandsTest {
    private static final Path DISRUPTION = Path.of("../instances/five-platforms/disruption.json");

    @TempDir
    Path folder;

    private Path planned() {
        Path plan = folder.resolve("plan.json");
        Call.of("plan", Call.STATION, Call.SMALL, "-o", plan).expect(0);
        return plan;
    }

    @ParameterizedTest
    @CsvSource({"anchor,pddl", "anchor,moves", "replan,pddl", "replan,moves"})
    void aRepairedPlanCarriesItsDisruptionsAndCanBeRepairedAgain(String strategy, String engine) throws IOException {
        Path once = folder.resolve("once.json");
        Path twice = folder.resolve("twice.json");
        Call first = Call.of(
                        "repair",
                        Call.STATION,
                        Call.SMALL,
                        planned(),
                        "--disruption",
                        DISRUPTION,
                        "--strategy",
                        strategy,
                        "--engine",
                        engine,
                        "-o",
                        once)
                .expect(0);
        assertThat(first.out())
                .containsPattern("R202 +rerouted +4 -> [35] .* platform 4 is blocked")
                .containsPattern("S404 .* 190 s late");
        JsonNode second = Call.of(
                        "repair", Call.STATION, Call.SMALL, once, "--block-platform", "3", "--json", "-o", twice)
                .expect(0)
                .json();
        assertThat(second.at("/disruption/blocked").findValuesAsText("platform"))
                .containsExactly("4", "3");
        assertThat(second.at("/disruption/now").asText()).isEqualTo("08:01:00");
        assertThat(second.at("/trains/3/platform").asText()).isEqualTo("5");
        Call.of("validate", Call.STATION, Call.SMALL, twice).expect(0);
    }

    @Test
    void validateShowsWhatAnOutageBreaks() {
        assertThat(Call.of("validate", Call.STATION, Call.SMALL, planned(), "--disruption", DISRUPTION)
                        .expect(1)
                        .out())
                .contains("while platform 4 is blocked", "S404");
    }

    @Test
    void trainsWithoutARouteAreNamedAndTheRestPlanned() throws IOException {
        JsonNode plan = Call.of(
                        "plan", Call.STATION, Call.SMALL, "--block-platform", "1", "--block-platform", "2", "--json")
                .expect(3)
                .json();
        assertThat(plan.get("unserved").findValuesAsText("id")).containsExactly("S404", "S405");
        assertThat(plan.at("/unserved/0/reason").asText()).contains("platform 1 and platform 2 are blocked");
        assertThat(plan.get("trains")).hasSize(4);
    }

    @Test
    void anAddedTrainIsFittedIntoTheEmittedTask() throws IOException {
        Path extra = Files.writeString(
                folder.resolve("extra.json"),
                "{\"id\": \"X9\", \"type\": \"transit\", \"entry\": \"West-in\", \"exit\": \"East-out\", \"entryTime\": \"8:20\"}");
        Path task = folder.resolve("task");
        Path steps = folder.resolve("steps.txt");
        assertThat(Call.of(
                                "repair",
                                Call.STATION,
                                Call.SMALL,
                                planned(),
                                "--add-train",
                                extra,
                                "--emit-pddl",
                                task,
                                "-o",
                                steps)
                        .expect(0)
                        .out())
                .contains("1 train changed, distance 2");
        assertThat(Files.readString(task.resolve("domain.pddl")))
                .contains("(:event entersStation_t-IC20")
                .doesNotContain("(:action entersStation_t-IC20");
        Call.of("validate", task.resolve("domain.pddl"), task.resolve("problem.pddl"), steps)
                .expect(0);
    }

    @Test
    void badUsageIsRefused() {
        Path plan = planned();
        assertThat(Call.of("repair", Call.STATION, Call.SMALL, plan, "--block-segment", "p4x")
                        .expect(2)
                        .err())
                .contains("Did you mean");
        assertThat(Call.of("repair", Call.STATION, Call.SMALL, plan, "--keep", "x")
                        .expect(2)
                        .err())
                .contains("does not apply");
        assertThat(Call.of("repair", Call.STATION, Call.SMALL, plan, "--change-penalty", "-1")
                        .expect(2)
                        .err())
                .contains("from 0");
        assertThat(Call.of("repair", Call.STATION, Call.SMALL.resolveSibling("busy.json"), plan)
                        .expect(2)
                        .err())
                .contains("does not fit");
    }

    @Test
    void criticalityRanksEverySegmentAndPlatform() throws IOException {
        Path csv = folder.resolve("ranking.csv");
        JsonNode ranking = Call.of("criticality", Halt.station(folder), Halt.twoTrains(folder), "--json", "-o", csv)
                .expect(0)
                .json();
        assertThat(ranking.get("segments").findValuesAsText("trainsUnserved")).containsExactly("2", "2", "2");
        assertThat(Files.readAllLines(csv)).contains("platform,1,1,true,1,2,0,0,W-1");
    }
}
