package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutCommandsTest {
    private static final Path OAKMERE = Path.of("../instances/oakmere");

    @TempDir
    Path folder;

    private Call importMap(Object... options) {
        return Call.of(Stream.concat(
                        Stream.of(
                                "import",
                                "osm",
                                OAKMERE.resolve("map.osm"),
                                "--station",
                                "Oakmere",
                                "-o",
                                folder.resolve("layout.json")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aMapAndABoardLeadToAPlanWithNoFileEdited() throws IOException {
        assertThat(importMap().expect(0).out()).contains("4 platforms", "Guessed: signal position (1)");
        assertThat(Call.of("build", folder.resolve("layout.json"), "-o", folder.resolve("station.json"))
                        .expect(0)
                        .out())
                .contains("estimates for planning");
        Call.of(
                        "import",
                        "board",
                        OAKMERE.resolve("board.csv"),
                        "--station",
                        folder.resolve("station.json"),
                        "-o",
                        folder.resolve("day.csv"))
                .expect(0);
        JsonNode plan = Call.of(
                        "optimise",
                        folder.resolve("station.json"),
                        folder.resolve("day.csv"),
                        "--json",
                        "-o",
                        folder.resolve("plan.json"))
                .expect(0)
                .json();
        assertThat(plan.get("status").asText()).isEqualTo("optimal");
        assertThat(plan.findValues("departureLateness")).hasSize(17).allMatch(lateness -> lateness.asInt() == 0);
        Call.of("validate", folder.resolve("layout.json"), folder.resolve("day.csv"), folder.resolve("plan.json"))
                .expect(0);
    }

    @Test
    void aSecondImportKeepsCorrectionsUnlessItIsFresh() throws IOException {
        importMap().expect(0);
        Path layout = folder.resolve("layout.json");
        Files.writeString(layout, Files.readString(layout).replace("\"sighting\": 12", "\"sighting\": 7"));
        assertThat(importMap().expect(0).out()).contains("1 correction kept");
        assertThat(layout).content().contains("\"sighting\": 7");
        importMap("--fresh").expect(0);
        assertThat(layout).content().contains("\"sighting\": 12");
    }

    @Test
    void anImportReplacesNoLayoutThatWasWrittenByHand() throws IOException {
        Files.copy(OAKMERE.resolve("layout.json"), folder.resolve("layout.json"));
        assertThat(importMap().expect(2).err()).contains("--fresh");
        assertThat(folder.resolve("layout.json")).hasSameTextualContentAs(OAKMERE.resolve("layout.json"));
    }

    @Test
    void withoutAStationTheMapsStationsAreListed() throws IOException {
        assertThat(Call.of("import", "osm", OAKMERE.resolve("map.osm"), "--json")
                        .expect(0)
                        .json()
                        .findValuesAsText("name"))
                .containsExactly("Fenn End", "Harwold", "Millbeck", "Oakmere");
    }

    @Test
    void aRailtoolkitTrainHasARunningTimeAndBecomesACategory() throws IOException {
        assertThat(Call.of("runtime", OAKMERE.resolve("railcar.yaml"), OAKMERE.resolve("branch.yaml"), "--json")
                        .expect(0)
                        .json()
                        .get("seconds")
                        .asDouble())
                .as("more than at the speed limits throughout")
                .isBetween(178.0, 230.0);
        assertThat(Call.of(
                                "build",
                                OAKMERE.resolve("layout.json"),
                                "--class",
                                OAKMERE.resolve("railcar.yaml"),
                                "--json")
                        .expect(0)
                        .json()
                        .at("/itineraries/0/categories")
                        .fieldNames())
                .toIterable()
                .contains("railcar", "railcar-nonstop", "regional");
    }

    @ParameterizedTest
    @CsvSource({"through,3,1,false", "through,1,2,true", "terminus,4,1,true", "terminus,2,2,false"})
    void initsLayoutRunsInitsTimetable(String kind, int platforms, int lines, boolean single) {
        Call.of("init", folder, "--kind", kind, "--platforms", platforms, "--lines", lines, "--single-track=" + single)
                .expect(0);
        for (String station : List.of("layout.json", "station.json")) {
            Call.of(
                            "plan",
                            folder.resolve(station),
                            folder.resolve("timetable.csv"),
                            "--disruption",
                            folder.resolve("disruption.json"))
                    .expect(0);
        }
        assertThat(Call.of("validate", folder.resolve("layout.json")).expect(0).out())
                .contains("0 errors, 0 warnings");
    }
}
