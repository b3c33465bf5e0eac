package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.template.StarterFiles;
import org.pointsman.station.template.TemplateShape;
import org.pointsman.station.testing.Halt;

class SchemasTest {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static final Map<String, String> TRAINS = Map.of(
            "stop", "'entry': 'W+', 'exit': 'E-', 'entryTime': 5",
            "transit", "'entry': 'W+', 'exit': 'E-', 'entryTime': 5",
            "destination", "'entry': 'W+', 'arrival': '8:00'",
            "origin", "'exit': 'E-', 'departure': '8:00', 'fromYard': true");
    private static final List<String> FIELDS = List.of(
            "'entry': 'W+'",
            "'exit': 'E-'",
            "'entryTime': 9",
            "'arrival': '25:00'",
            "'departure': '8:00:30'",
            "'minDwell': 5",
            "'platforms': [1]",
            "'plannedPlatform': '2'",
            "'stays': true",
            "'fromYard': true",
            "'weight': 2",
            "'category': 'freight'",
            "'weight': 0",
            "'departure': '8:60'",
            "'platforms': []",
            "'minDwel': 5");

    private static boolean fits(String kind, String json) {
        return SCHEMAS.getSchema(SchemaLocation.of("classpath:org/pointsman/schemas/" + kind + ".schema.json"))
                .validate(json, InputFormat.JSON)
                .isEmpty();
    }

    private static boolean reads(String kind, Source source) {
        Scenario scenario = Halt.scenario("'id': 'A', 'type': 'transit', " + TRAINS.get("transit"));
        try {
            switch (kind) {
                case "station" -> StationReader.read(source, Halt.NO_WARNINGS);
                case "timetable" -> TimetableReader.read(source, scenario.station(), Halt.NO_WARNINGS);
                case "plan" -> PlanReader.read(source, scenario, Halt.NO_WARNINGS);
                default -> DisruptionReader.read(source, scenario.station(), Halt.NO_WARNINGS);
            }
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop", "transit", "destination", "origin"})
    void schemaAndReaderAgreeOnEachFieldOfEachType(String type) {
        for (String field : FIELDS) {
            String base = TRAINS.get(type);
            String more = base.contains(field.substring(0, field.indexOf(':'))) ? "" : ", " + field;
            Source source = Halt.timetable("'id': 'A', 'type': '" + type + "', " + base + more);

            assertThat(fits("timetable", source.text())).as(source.text()).isEqualTo(reads("timetable", source));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            true  | disruption | {'now': '8:00', 'blocked': [{'platform': 1, 'until': 40000}], 'trains': [{'id': 'A', 'arrival': null}], 'cancel': ['A'], 'held': [{'train': 'A', 'until': 5}]}
            false | disruption | {'blocked': [{'platform': 1, 'segment': 'a'}]}
            false | disruption | {'held': [{'train': 'A'}]}
            false | disruption | {'now': '0815'}
            true  | plan       | {'trains': [{'id': 'A', 'platform': null, 'moves': [{'itinerary': 'app', 'start': '8:00'}]}], 'disruption': {'now': 3}}
            false | plan       | {'trains': [{'id': 'A', 'moves': [{'itinerary': 'app'}]}]}
            false | plan       | {'trains': [], 'disruption': {'now': 'soon'}}
            false | plan       | {'format': 'pointsman-station/1', 'trains': []}
            false | timetable  | {'trains': [{'id': 'A', 'type': 'stop', 'entry': 'W+', 'exit': 'E-'}]}
            false | station    | {'segments': [{'id': ' '}], 'flags': [], 'portals': [], 'itineraries': []}
            false | station    | {'segments': [], 'flags': [{'id': 'a', 'at': [1]}], 'portals': [], 'itineraries': []}
            false | station    | {'segments': [], 'flags': [], 'portals': []}
            """)
    void schemaAndReaderAgree(boolean valid, String kind, String json) {
        assertThat(fits(kind, Halt.json(json).text())).isEqualTo(valid);
        assertThat(reads(kind, Halt.json(json))).isEqualTo(valid);
    }

    @Test
    void theExamplesAndWhatIsWrittenFit() throws IOException {
        for (String folder : List.of("five-platforms", "wrenfield-cross")) {
            for (String file : List.of("station", "busy", "disruption")) {
                String json = Files.readString(Path.of("../instances", folder, file + ".json"));
                assertThat(fits(file.replace("busy", "timetable"), json))
                        .as(file)
                        .isTrue();
            }
        }
        Map<String, String> files = StarterFiles.files("A", new TemplateShape(false, 3, 2));
        assertThat(List.of("station", "timetable", "disruption"))
                .allMatch(kind -> fits(kind, files.get(kind + ".json")));
        Scenario scenario = Halt.scenario("'id': 'A', 'type': 'transit', " + TRAINS.get("transit"));
        Solution solution =
                new Solution(Halt.plan(scenario, "A - app@5 in1@15 out1@35"), Objective.COST, true, 40, 40, 40, 45);
        assertThat(fits("plan", PlanWriter.json(scenario, solution))).isTrue();
    }
}
