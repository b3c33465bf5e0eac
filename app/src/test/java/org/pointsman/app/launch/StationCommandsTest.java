package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationCommandsTest {
    @TempDir
    Path folder;

    private Path halt;

    @BeforeEach
    void writeStation() throws IOException {
        halt = Halt.station(folder);
    }

    @Test
    void printsATableInOrderOfTime() throws IOException {
        Call call = Call.of("plan", halt, Halt.twoTrains(folder)).expect(0);

        assertThat(call.out())
                .startsWith(
                        """
                Train  Platform  Arrival   Departure  Itineraries  Start     End       Delay  Waited for
                A      1         00:00:10  00:00:30   W-1 1-E      00:00:00  00:00:40      0
                B      1         00:00:45  00:01:05   W-1 1-E      00:00:35  00:01:15     34  A (34 s at portal in)

                0 trains late, 0 platform changes, 0 cancelled
                optimal: 2 trains, cost 114, ideal 80, delay 34, quality 1.425, bound 114, makespan 00:01:15,""");
    }

    @ParameterizedTest
    @CsvSource({"five-platforms,small", "five-platforms,busy", "wrenfield-cross,small", "wrenfield-cross,busy"})
    void plansAndValidatesTheExamples(String name, String timetable) throws IOException {
        Path station = Path.of("../instances", name, "station.json");
        Path trains = station.resolveSibling(timetable + ".json");
        Path file = folder.resolve("new/plan.json");

        Call plan = Call.of("plan", station, trains, "--json", "-o", file).expect(0);
        JsonNode verdict =
                Call.of("validate", station, trains, file, "--json").expect(0).json();

        assertThat(file).hasContent(plan.out());
        assertThat(plan.err()).isEmpty();
        assertThat(verdict.get("valid").asBoolean()).isTrue();
        assertThat(verdict.get("cost")).isEqualTo(plan.json().get("cost"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--no-delta-queue", "--no-heuristic", "--no-max-times"})
    void findsThePlanWithoutAnAid(String flag) throws IOException {
        Call call = Call.of("plan", halt, Halt.twoTrains(folder), flag, "--json", "--stats", "--seed", 7)
                .expect(0);

        assertThat(call.json().get("cost").asInt()).isEqualTo(114);
        assertThat(call.err())
                .matches("(?s).*stats: expanded=[1-9]\\d* evaluated=\\d+ solveMillis=\\d+ peakHeapBytes=\\d+\n");
    }

    @Test
    void theEncodedTaskHasTheSamePlan() throws IOException {
        Path direct = folder.resolve("direct.txt");
        Path encoded = folder.resolve("encoded.txt");
        Call.of("plan", Call.STATION, Call.SMALL, "-o", direct).expect(0);
        JsonNode files = Call.of("encode", Call.STATION, Call.SMALL, "-o", folder, "--json")
                .expect(0)
                .json();
        String domain = files.get("domain").asText();
        String problem = files.get("problem").asText();

        Call.of(
                        "plan",
                        domain,
                        problem,
                        "--heuristic-file",
                        files.get("heuristic").asText(),
                        "-o",
                        encoded)
                .expect(0);

        // Independent moves of one instant may come in either order.
        assertThat(Files.readAllLines(encoded))
                .hasSize(10)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(direct));
        assertThat(Call.of("validate", domain, problem, direct).expect(0).out()).startsWith("valid: 9 actions");
    }

    @Test
    void aLongerOverlapInTheDomainDelaysTheSecondTrain() throws IOException {
        Path domain = withOverlap("(+ (timeToOverlap) 20)");

        Call call = Call.of("plan", halt, Halt.twoTrains(folder), "--domain", domain, "--json")
                .expect(0);

        assertThat(call.json().at("/trains/0/moves/0/start").asInt()).isEqualTo(55);
    }

    @Test
    void aShorterOverlapInTheDomainBreaksTheRules() throws IOException {
        Path domain = withOverlap("(- (timeToOverlap) 3)");

        Call call = Call.of("plan", halt, Halt.twoTrains(folder), "--domain", domain, "--json")
                .expect(1);

        assertThat(call.err()).contains("A and B both hold segment p from 00:00:32 to 00:00:35");
        assertThat(call.json().at("/violations/0/segment").asText()).isEqualTo("p");
    }

    @Test
    void namesEveryConflictOfAPlan() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.json"),
                """
                {"format": "pointsman-plan/1", "trains": [
                  {"id": "A", "platform": "1", "moves": [{"itinerary": "W-1", "start": 0}, {"itinerary": "1-E", "start": 30}]},
                  {"id": "B", "platform": "1", "moves": [{"itinerary": "W-1", "start": 6}, {"itinerary": "1-E", "start": 36}]}]}
                """);
        Path csv = folder.resolve("faults.csv");

        JsonNode verdict = Call.of("validate", halt, Halt.twoTrains(folder), plan, "--json", "-o", csv)
                .expect(1)
                .json();

        assertThat(verdict.get("valid").asBoolean()).isFalse();
        assertThat(verdict.get("violations").get(0).toString())
                .startsWith(
                        "{\"rule\":\"conflict\",\"trains\":[\"A\",\"B\"],\"segment\":\"p\",\"from\":6,\"until\":35,");
        assertThat(Files.readAllLines(csv)).hasSize(3).last().asString().startsWith("conflict,A B,e,36,40,");
    }

    @Test
    void aWrongCostMakesAPlanInvalid() throws IOException {
        Path trains = Halt.twoTrains(folder);
        String text = Call.of("plan", halt, trains, "--json").out().replace("\"cost\": 114", "\"cost\": 100");

        Call call = Call.of("validate", halt, trains, Files.writeString(folder.resolve("plan.json"), text));

        assertThat(call.expect(1).out()).contains("claims a cost of 100, but its cost is 114");
    }

    @Test
    void plansTheRestWhenATrainIsUnserved() throws IOException {
        Path trains = Halt.timetable(folder, Halt.stop("A", 0, "out"), Halt.stop("Lost", 1, "north"));
        Path plan = folder.resolve("plan.json");

        Call call = Call.of("plan", halt, trains, "-o", plan).expect(3);

        assertThat(call.out()).contains("unserved: Lost: no route", "1 of 2 trains, cost 40");
        assertThat(Call.of("validate", halt, trains, plan).expect(0).out()).startsWith("valid: 1 train, 1 unserved");
        assertThat(Call.of("encode", halt, trains, "-o", folder).expect(3).out())
                .contains("unserved: Lost");
    }

    @Test
    void saysSoWhenTrainsShutOneAnotherOut() throws IOException {
        String stays =
                "{\"id\": \"D\", \"type\": \"destination\", \"entry\": \"in\", \"entryTime\": 0, \"stays\": true}";

        Call call = Call.of("plan", halt, Halt.timetable(folder, stays, Halt.stop("A", 5, "out")), "--json");

        assertThat(call.expect(3).json().get("status").asText()).isEqualTo("unsolvable");
    }

    @Test
    void idsStayHarmlessText() throws IOException {
        Path trains = Halt.timetable(
                folder, Halt.stop("=1+1,\\\"Zürich\\\"", 0, "out"), Halt.stop("x\\u001b[2J\\n\\u009b", 99, "out"));
        Path csv = folder.resolve("plan.csv");

        Call call = Call.of("plan", halt, trains, "-o", csv).expect(0);

        assertThat(call.out()).contains("=1+1,\"Zürich\"", "x\\u001b[2J\\u000a\\u009b");
        assertThat(Files.readAllLines(csv).get(1))
                .isEqualTo("\"'=1+1,\"\"Zürich\"\"\",served,1,W-1 1-E,00:00:00,00:00:10,00:00:30,00:00:40,0,,,,,,,,,");
        assertThat(Call.of("plan", halt, trains, "--json")
                        .json()
                        .at("/trains/1/id")
                        .asText())
                .isEqualTo("x\033[2J\n\u009b");
    }

    @Test
    void oneDznFileStandsForThePair() throws IOException {
        Path dzn = Path.of(
                System.getProperty("pointsman.shared", "../../shared"), "data/five-platforms/dzn/1TrainNoStop.dzn");
        assumeTrue(Files.exists(dzn));
        Path plan = folder.resolve("plan.json");

        Call.of("plan", dzn, "-o", plan).expect(0);

        assertThat(Call.of("validate", dzn, plan).expect(0).out()).contains("cost 10,");
    }

    private Path withOverlap(String overlap) throws IOException {
        String standard = Files.readString(Path.of("../domains/in-station.pddl"));
        String edited = standard.replace("(overlapSince ?t ?i) (timeToOverlap)", "(overlapSince ?t ?i) " + overlap);
        assertThat(edited).isNotEqualTo(standard);
        return Files.writeString(folder.resolve("edited.pddl"), edited);
    }
}
