package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.testing.Halt;

class ActualTimesTest {
    private static final String STOP = "'type': 'stop', 'entry': 'W+', 'exit': 'E-', ";

    private static List<String> read(Scenario scenario, String rows) {
        byte[] bytes = ("train,arrival,departure,platform,cancelled\n" + rows).getBytes(StandardCharsets.UTF_8);
        return ActualTimes.read("actual.csv", bytes, SheetOptions.DEFAULT, scenario, Halt.NO_WARNINGS).stream()
                .map(actual -> actual.train().id() + " "
                        + (actual.cancelled() ? "cancelled" : actual.delay() + "/" + actual.lateness())
                        + (actual.platform() == null
                                ? ""
                                : " at " + actual.platform().id()))
                .toList();
    }

    @Test
    void aRowOfADividedTrainTellsOfItsArrivalAndOfItsOwnDeparture() {
        Scenario split = Halt.scenario(
                "'id': 'A+B', 'type': 'destination', 'entry': 'W+', 'arrival': '9:00'",
                "'id': 'A', 'type': 'origin', 'exit': 'E-', 'departure': '9:05', 'formedBy': 'A+B'",
                "'id': 'B', 'type': 'origin', 'exit': 'E-', 'departure': '9:08', 'formedBy': 'A+B'");

        assertThat(read(split, "A,9:02,9:06,1 A-C,\nB,9:02,,,departure\n"))
                .containsExactly("A+B 120/120 at 1", "A 60/60 at 1", "B cancelled");
    }

    @Test
    void ofTrainsWithOneNameTheNearestIsMeant() {
        Scenario twice = Halt.scenario(
                STOP + "'id': 'S1', 'arrival': '9:00', 'departure': '9:01'",
                STOP + "'id': 'S1#2', 'arrival': '11:00', 'departure': '11:01'");

        assertThat(read(twice, "S1,10:59,11:04,,\n")).containsExactly("S1#2 0/180");
    }

    @Test
    void aTimeAfterMidnightBelongsToTheNightOfItsTrain() {
        Scenario late = Halt.scenario(STOP + "'id': 'N', 'arrival': '23:55', 'departure': '23:58'");

        assertThat(read(late, "N,0:05,0:08,,\n")).containsExactly("N 600/600");
    }
}
