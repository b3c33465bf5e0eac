package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.json.JsonText;

class FirstStationTest {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"through,1,1", "through,4,1", "through,3,3", "terminus,1,2", "terminus,9,2"})
    void anEmptyFolderLeadsToARepairedPlan(String kind, int platforms, int lines) throws IOException {
        Call.of("init", folder, "--kind", kind, "--platforms", platforms, "--lines", lines)
                .expect(0);

        assertThat(Call.of("validate", file("station.json"), file("timetable.csv"))
                        .expect(0)
                        .out())
                .startsWith("valid: " + platforms + " platform")
                // With one platform, the sample trains are booked too closely, which validate says.
                .contains(platforms == 1 ? "0 errors" : "0 errors, 0 warnings");
        Call.of("plan", file("station.json"), file("timetable.csv"), "-o", file("plan.json"))
                .expect(0);
        JsonNode repaired = Call.of(
                        "repair",
                        file("station.json"),
                        file("timetable.json"),
                        file("plan.json"),
                        "--disruption",
                        file("disruption.json"),
                        "--json")
                .expect(0)
                .json();
        assertThat(repaired.get("distance").asInt()).isPositive();
    }

    @Test
    void initOverwritesNothing() throws IOException {
        Files.writeString(file("timetable.csv"), "mine");

        Call.of("init", folder).expect(2);

        assertThat(file("timetable.csv")).hasContent("mine");
        assertThat(file("station.json")).doesNotExist();
    }

    @Test
    void validateNamesEveryProblemAtOnce() throws IOException {
        Call.of("init", folder).expect(0);
        Files.writeString(
                file("station.json"),
                Files.readString(file("station.json")).replaceAll(".*\"(West|East)-2\", \"from.*\n", ""));
        String rows = "id,type,entry,exit,entryTime,platforms\nlost,stop,West-in,East-out,8:00,2\n";
        Files.writeString(file("lost.csv"), rows);
        Files.writeString(file("bad.csv"), rows + "A,stop,West-in,East-out,soon,\n".repeat(30));

        JsonNode found = Call.of("validate", file("station.json"), file("bad.csv"), "--json")
                .expect(2)
                .json();

        assertThat(found.get("errors")).hasSize(30);
        assertThat(found.at("/warnings/0/message").asText()).startsWith("platform \"2\" is unreachable");
        assertThat(found.at("/unserved/0/id").asText()).isEqualTo("lost");
        Call.of("validate", file("station.json"), file("lost.csv")).expect(3);
        assertThat(Call.of("validate", file("station.json")).expect(0).err()).contains("unreachable");
    }

    @Test
    void aSheetGoesWhereverATimetableDoes() throws IOException {
        Call.of("init", folder, "--platforms", 2).expect(0);
        Path extra = Files.writeString(
                file("extra.tsv"), "ID\tType\tEntry\tExit\tEntry time\n007\ttransit\tWest-in\tEast-out\t8:30 PM\n");

        Call.of("plan", file("station.json"), file("timetable.csv"), "--add-train", extra, "-o", file("plan.json"))
                .expect(0);

        assertThat(file("plan.json")).content().contains("\"007\"", "20:30:00");
        Call.of("validate", file("station.json"), file("timetable.csv"), file("plan.json"))
                .expect(0);
        assertThat(Call.of("criticality", file("station.json"), extra, extra, "--json")
                        .expect(0)
                        .json()
                        .get("timetables")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void anyIdSurvivesPddlAndNoneBecomesAFormula() throws IOException {
        Call.of("init", folder, "--platforms", 2).expect(0);
        List<String> ids = List.of(
                "a b",
                "a-b",
                "a-b-2",
                "A B",
                "(x); y",
                "and",
                "?t",
                "a_b",
                "\u5217\u8eca",
                "\u96fb\u8eca",
                "\u200b",
                "=1+1",
                "\t@x",
                "-2",
                "+",
                "plus",
                "1\n=2",
                "q\",=3",
                "x;=4");
        Files.writeString(
                file("station.json"),
                Files.readString(file("station.json"))
                        .replace("\"p1\"", "\"(not p_1)\"")
                        .replace("\"p2\"", "\"(NOT P_1)\"")
                        .replace("\"West-1\"", "\"=west ;1\""));
        Files.writeString(file("odd.json"), JsonText.write(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("trains");
            for (String id : ids) {
                json.writeStartObject();
                json.writeStringField("id", id);
                json.writeRaw(", \"type\": \"stop\", \"entry\": \"West-in\", \"exit\": \"East-out\", \"entryTime\": "
                        + 100 * ids.indexOf(id));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }));

        JsonNode plan = Call.of("plan", file("station.json"), file("odd.json"), "--json", "-o", file("plan.txt"))
                .expect(0)
                .json();
        Call.of("encode", file("station.json"), file("odd.json"), "-o", folder).expect(0);
        Call.of("validate", file("domain.pddl"), file("problem.pddl"), file("plan.txt"))
                .expect(0);
        JsonNode task = Call.of(
                        "plan",
                        file("domain.pddl"),
                        file("problem.pddl"),
                        "--heuristic-file",
                        file("heuristic.json"),
                        "--json")
                .expect(0)
                .json();
        Call.of("plan", file("station.json"), file("odd.json"), "-o", file("plan.csv"))
                .expect(0);

        assertThat(plan.get("trains").findValuesAsText("id")).isEqualTo(ids);
        assertThat(task.get("metric").asLong()).isEqualTo(plan.get("cost").asLong());
        // A spreadsheet may part cells at semicolons or tabs too, and then sees no quotes around them.
        assertThat(Files.readString(file("plan.csv")))
                .contains("'=1+1", "'-2")
                .doesNotContainPattern("(^|[;\t\n])\"?[-=+@]");
    }
}
