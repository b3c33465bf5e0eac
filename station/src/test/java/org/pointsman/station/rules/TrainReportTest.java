package org.pointsman.station.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.testing.Halt;

class TrainReportTest {
    private static final String STOP =
            "'id': 'S', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'entryTime': 0, 'minDwell': 7, 'departure': 50";
    private static final String DESTINATION =
            "'id': 'D', 'type': 'destination', 'entry': 'W+', 'entryTime': 0, 'minDwell': 10";
    private static final String ORIGIN = "'id': 'O', 'type': 'origin', 'exit': 'E-', 'departure': 30";

    /** The waits of the last run. */
    private static List<String> waits(Scenario scenario, String... runs) {
        return TrainReport.of(scenario, Halt.plan(scenario, runs)).get(runs.length - 1).waits().stream()
                .map(wait -> wait.where() + " " + wait.from() + "-" + wait.until() + " " + wait.cause()
                        + (wait.train() == null ? "" : " " + wait.train().id())
                        + (wait.segment() == null ? "" : " " + wait.segment().id()))
                .toList();
    }

    @Test
    void givesPlatformTimesAndCountsTheTimetableAsNoWait() {
        Scenario scenario = Halt.scenario(STOP, DESTINATION, ORIGIN + ", 'formedBy': 'D'");
        Plan plan = Halt.plan(scenario, "S 1 app@0 in1@10 out1@50", "D 2 app@12 in2@22", "O 2 out2@60");
        assertThat(TrainReport.of(scenario, plan))
                .map(report -> report.arrival() + " " + report.departure() + " " + report.end() + " " + report.waited())
                .containsExactly("30 50 60 0", "47 null 57 12", "null 60 70 30");
    }

    @Test
    void blamesTheTrainWhoseHoldEndedLast() {
        assertThat(waits(Halt.scenario(STOP, DESTINATION), "S 1 app@0 in1@10 out1@50", "D 1 app@12 in1@52"))
                .containsExactly("portal W+ 0-12 TRACK S a", "flag home 22-52 TRACK S q1");
    }

    @Test
    void blamesLateStockOrTheTrainOnAYardTrainsPlatform() {
        assertThat(waits(Halt.scenario(DESTINATION, ORIGIN + ", 'formedBy': 'D'"), "D 2 app@0 in2@10", "O 2 out2@45"))
                .containsExactly("platform 2 30-45 STOCK D");
        assertThat(waits(
                        Halt.scenario(DESTINATION, ORIGIN + ", 'fromYard': true, 'minDwell': 5"),
                        "D 2 app@0 in2@10",
                        "O 2 out2@50"))
                .containsExactly("the yard 30-50 TRACK D p2");
    }

    @Test
    void blamesAnOutageAHoldOrNobody() {
        Scenario scenario = Halt.scenario(STOP);
        String run = "S 1 app@0 in1@10 out1@70";
        assertThat(waits(Halt.blocked(scenario, 0, "y", 40, 70), run)).containsExactly("platform 1 50-70 OUTAGE y");
        assertThat(waits(Halt.held(scenario, 20, "S", 70), run)).containsExactly("platform 1 50-70 HOLD");
        assertThat(waits(scenario, run)).containsExactly("platform 1 50-70 NOBODY");
    }

    @Test
    void blamesTheTrainAheadAtThePortal() {
        String secondLine = "{'id': 'side', 'from': 'in', 'to': '2R', 'segments': ['p2'], 'runTime': 5}, {'id': 'back'";
        Station station =
                StationReader.read(Halt.json(Halt.STATION.replace("{'id': 'back'", secondLine)), Halt.NO_WARNINGS);
        Scenario scenario = new Scenario(
                station, TimetableReader.read(Halt.timetable(STOP, DESTINATION), station, Halt.NO_WARNINGS));
        assertThat(waits(scenario, "S 1 app@9 in1@19 out1@50", "D 2 side@9")).containsExactly("portal W+ 0-9 QUEUE S");
    }
}
