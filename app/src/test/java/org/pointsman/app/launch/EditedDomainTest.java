package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.api.Pointsman;
import org.pointsman.api.Stop;
import org.pointsman.common.time.Times;

/** An edited station domain decides what a plan may do and what it costs. */
class EditedDomainTest {
    private static final Path TIMETABLE = Path.of("src/test/resources/pddl-faults/edited-domain/timetable.json");
    private static final String TOLL = "(when (= ?p p-4) (increase (totalCost) 5000))";
    private static final String ARRIVES = "(assign (stoppedAt ?t) (time))";
    private static final String ENTERS = "(trainIsAtEntryPoint ?t) (mayEnterBy ?t ?i)";

    @TempDir
    Path folder;

    private Path edit(String old, String replacement) throws IOException {
        String standard = Files.readString(Path.of("../domains/in-station.pddl"));
        assertThat(standard).contains(old);
        return Files.writeString(folder.resolve("edited.pddl"), standard.replace(old, replacement));
    }

    /** The edit that comes with the product, applied hunk by hunk. */
    private Path toll() throws IOException {
        String text = Files.readString(Path.of("../domains/in-station.pddl"));
        String[] hunks =
                Files.readString(Path.of("../domains/platform-toll.patch")).split("(?m)^@@.*\n", -1);
        for (String hunk : Arrays.asList(hunks).subList(1, hunks.length)) {
            String before = hunk.replaceAll("(?m)^\\+.*\n", "").replaceAll("(?m)^ ", "");
            assertThat(text).contains(before);
            text = text.replace(before, hunk.replaceAll("(?m)^[ +]", ""));
        }
        return Files.writeString(folder.resolve("toll.pddl"), text);
    }

    private static String outcome(JsonNode plan) {
        return plan.get("status").asText() + " " + plan.get("metric") + " at "
                + plan.at("/trains/0/platform").asText();
    }

    private static JsonNode plan(Path domain) throws IOException {
        return Call.of("plan", Call.STATION, TIMETABLE, "--domain", domain, "--json")
                .expect(0)
                .json();
    }

    @Test
    void aTollMovesTheTrain() throws IOException {
        assertThat(outcome(plan(toll()))).isEqualTo("optimal 262 at 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "goals", "preconditions", "constraint", "dynamic", "gradient", "combined"})
    void everyStrategyFollowsTheToll(String strategy) throws IOException {
        assertThat(outcome(Call.of(
                                "optimise",
                                Call.STATION,
                                TIMETABLE,
                                "--domain",
                                toll(),
                                "--strategy",
                                strategy,
                                "--json")
                        .expect(0)
                        .json()))
                .isEqualTo("optimal 262 at 3");
    }

    @Test
    void aTollThatIsWorthPayingIsReported() throws IOException {
        JsonNode plan = plan(edit(ARRIVES, ARRIVES + TOLL.replace("5000", "10")));
        assertThat(outcome(plan)).isEqualTo("optimal 214 at 4");
        assertThat(plan.get("cost").asInt()).isEqualTo(204);
    }

    @Test
    void aTrainWaitsForATollToEnd() throws IOException {
        // It is due at 08:02:20, and has time to spare before its departure.
        JsonNode plan = plan(
                edit(
                        "(not (trainIsAtEntryPoint ?t))\n      (trainHasEnteredStation ?t)",
                        "(not (trainIsAtEntryPoint ?t)) (trainHasEnteredStation ?t) (when (< (time) 28950) (increase (totalCost) 900))"));
        assertThat(outcome(plan)).isEqualTo("optimal 204 at 4");
        assertThat(plan.at("/trains/0/moves/0/start").asInt()).isGreaterThanOrEqualTo(28950);
    }

    @Test
    void aRewardIsTakenButNothingIsClaimed() throws IOException {
        assertThat(outcome(plan(edit(ARRIVES, ARRIVES + "(when (= ?p p-3) (decrease (totalCost) 100))"))))
                .isEqualTo("feasible 162 at 3");
    }

    @Test
    void aRepairKeepsToTheDomain() throws IOException {
        Path old = folder.resolve("old.json");
        Call.of("plan", Call.STATION, TIMETABLE, "-o", old).expect(0);
        for (Path domain : List.of(toll(), edit(ENTERS, ENTERS + " (not (= ?h p-4))"))) {
            assertThat(outcome(Call.of(
                                    "repair",
                                    Call.STATION,
                                    TIMETABLE,
                                    old,
                                    "--block-platform",
                                    "5",
                                    "--domain",
                                    domain,
                                    "--json")
                            .expect(0)
                            .json()))
                    .endsWith("at 3");
        }
    }

    @Test
    void anEditMayNameATrainThatHasLeft() throws IOException {
        Path timetable = Path.of("../instances/five-platforms/small.json");
        Path old = folder.resolve("old.json");
        JsonNode first = Call.of("plan", Call.STATION, timetable, "-o", old, "--json")
                .expect(0)
                .json()
                .at("/trains/0");
        String id = first.get("id").asText();
        Path domain = edit(ARRIVES, ARRIVES + "(when (= ?t t-" + id + ") (increase (totalCost) 7))");
        String now = Times.clock(first.get("end").asInt() + 60);
        Call repair = Call.of("repair", Call.STATION, timetable, old, "--now", now, "--domain", domain, "--json")
                .expect(0);
        assertThat(repair.err()).doesNotContain("warning");
        assertThat(Call.of(
                                "plan",
                                Call.STATION,
                                timetable,
                                "--domain",
                                edit(ARRIVES, ARRIVES + TOLL.replace("p-4", "p-44")))
                        .expect(2)
                        .err())
                .contains("unknown object p-44");
    }

    @Test
    void theMetricOfARepairCountsATrainOnItsLastMove() throws IOException {
        Path old = folder.resolve("old.json");
        Call.of("plan", Call.STATION, Call.SMALL, "-o", old).expect(0);
        // A reward that nobody earns leaves the metric equal to the cost.
        Path domain = edit(ARRIVES, ARRIVES + "(when (< (time) 0) (decrease (totalCost) 100))");
        JsonNode repair = Call.of(
                        "repair",
                        Call.STATION,
                        Call.SMALL,
                        old,
                        "--now",
                        "08:02:10",
                        "--domain",
                        domain,
                        "--engine",
                        "pddl",
                        "--json")
                .expect(0)
                .json();
        assertThat(repair.get("metric").asInt())
                .isEqualTo(repair.get("cost").asInt())
                .isEqualTo(1557);
    }

    @Test
    void theJavaApiTakesADomain() throws IOException {
        org.pointsman.api.Plan plan = Pointsman.load(Call.STATION, TIMETABLE, warning -> {})
                .withDomain(toll())
                .plan(Stop.onCancel());
        assertThat(plan.metric()).isEqualTo(262);
        assertThat(plan.isOptimal()).isTrue();
    }

    @Test
    void theEncodedClockCanStartAtTheFirstTrain() throws IOException {
        Call.of("encode", Call.STATION, TIMETABLE, "--from-first-train", "-o", folder)
                .expect(0);
        JsonNode plan = Call.of(
                        "plan",
                        folder.resolve("domain.pddl"),
                        folder.resolve("problem.pddl"),
                        "--heuristic-file",
                        folder.resolve("heuristic.json"),
                        "--json")
                .expect(0)
                .json();
        assertThat(plan.at("/steps/0/time").asInt()).isEqualTo(1);
        assertThat(plan.get("metric").asInt()).isEqualTo(204);
    }
}
