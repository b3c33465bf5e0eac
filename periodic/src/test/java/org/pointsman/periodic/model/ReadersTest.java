package org.pointsman.periodic.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;

class ReadersTest {
    private static final Warnings QUIET = warning -> {};
    private static final String NETWORK =
            Source.read(Path.of("../instances/three-dales/network.json")).text();
    private static final String TIMETABLE =
            Source.read(Path.of("../instances/three-dales/timetable.json")).text();

    private static Network network(String text) {
        return NetworkReader.read(new Source("n.json", text), QUIET);
    }

    private static PeriodicTimetable timetable(String text) {
        return PeriodicTimetableReader.read(new Source("t.json", text), network(NETWORK), QUIET);
    }

    private static boolean fits(String kind, String json) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Path.of("../schemas", kind + ".schema.json").toUri())
                .validate(json, InputFormat.JSON)
                .isEmpty();
    }

    private static boolean reads(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    @Test
    void derivesRunningTimesAndKeepsTheConstantsThatAreNotOverridden() {
        Network network = network(NETWORK);
        assertThat(network.rules()).isEqualTo(new NetworkParameters(2, 6, 10_000, 10, 240, 1200, 240));
        assertThat(network.tracks().get(4)).isEqualTo(new Network.Track(2, 5, 1, 1, 7));
        assertThat(PeriodicTimetable.evenGaps(network).arrivals().get(2)).containsExactly(26, 36, 47, 64, 75, 85);
    }

    @Test
    void schemaAndReaderAgreeOnEveryNumberOfANetwork() {
        String full = NETWORK.replace(
                "\"dwell_min\"",
                "\"following_distance_m\": 900, \"tolerated_delay_per_line_min\": 5, \"latest_arrival_min\": 300, \"dwell_min\"");
        assertThat(fits("network", full)).isTrue();
        for (String field : List.of(
                "capacity",
                "max_speed_m_per_s",
                "acceleration_m_per_s2",
                "dwell_min",
                "turnaround_min",
                "following_distance_m",
                "tolerated_delay_per_line_min",
                "latest_arrival_min",
                "platforms",
                "peak_passengers_per_hour",
                "destination_factor",
                "x",
                "length_m",
                "rails")) {
            for (String value : List.of("-1", "0", "0.5", "1", "11", "101", "1440", "1e6", "1e10", "[]")) {
                String text = full.replaceFirst("(\"" + field + "\": )[\\d.]+", "$1" + value);
                assertThat(reads(() -> network(text))).as(field + " " + value).isEqualTo(fits("network", text));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "82,83,true",
        "82,82.5,false",
        "[0,[-1,false",
        "82,1440,false",
        "timetable/1,plan/1,false",
        "\"timetable\":,\"times\":,false"
    })
    void schemaAndReaderAgreeOnTimetables(String old, String changed, boolean valid) {
        String text = TIMETABLE.replace(old, changed);
        assertThat(fits("periodic-timetable", text)).isEqualTo(valid);
        assertThat(reads(() -> timetable(text))).isEqualTo(valid);
    }

    @Test
    void aBareListIsATimetable() {
        PeriodicTimetable timetable = timetable(TIMETABLE);
        assertThat(timetable(timetable.arrivals().toString())).isEqualTo(timetable);
        assertThat(fits("periodic-timetable", timetable.arrivals().toString())).isTrue();
    }

    @Test
    void namesAllFaultsOfANetworkAtOnce() {
        String text = NETWORK.replace("\"capacity\": 420", "\"capacity\": 0")
                .replace("\"Owlcote\", \"platforms\": 2", "\"Owlcote\", \"platforms\": 0")
                .replace("[\"Brackwith\", \"Kirk Cross\"", "[\"Brackwith\", \"Kirk Cros\"")
                .replace("\"Millgate\", \"Kirk Cross\"], \"unload", "\"Kirk Cross\"], \"unload");
        assertThatThrownBy(() -> network(text))
                .isInstanceOfSatisfying(InputException.class, refusal -> assertThat(refusal.diagnostics())
                        .hasSize(5))
                .hasMessageContainingAll(
                        "n.json:4",
                        "train.capacity",
                        "stations[6].platforms",
                        "unknown station \"Kirk Cros\"",
                        "no track joins \"Saltby\" and \"Kirk Cross\"",
                        "3 factors for 2 stations");
    }

    @Test
    void namesAllFaultsOfATimetableAtOnce() {
        assertThatThrownBy(() -> timetable(
                        TIMETABLE.replace("82", "241").replace("62", "2").replace("30, ", "")))
                .hasMessageContainingAll(
                        "t.json:4", "241 is out of range", "minute 2 follows minute 55", "needs 6 times, not 5");
    }
}
