package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.testing.Halt;

class PlanFileTest {
    private final Scenario scenario = Halt.scenario(
            "'id': 'A', 'type': 'origin', 'exit': 'E-', 'departure': 9, 'platforms': ['1']",
            "'id': 'B', 'type': 'transit', 'entry': 'W+', 'exit': 'E-', 'entryTime': 0",
            "'id': 'C', 'type': 'transit', 'entry': 'W+', 'exit': 'W-', 'entryTime': 0");

    @Test
    void writesATrainALineInTimetableOrderAndReadsItBack() {
        Plan plan = Halt.plan(scenario, "B - app@0 stranded", "A 1 out1@11", "C");
        String text = PlanWriter.json(scenario, new Solution(plan, Objective.COST, true, 12, 9, 12, 21));
        assertThat(text)
                .isEqualTo(
                        """
                {
                  "format": "pointsman-plan/1",
                  "status": "optimal",
                  "objective": "cost",
                  "trainsLate": 1,
                  "lateness": 2,
                  "platformChanges": 0,
                  "cost": 12,
                  "ideal": 9,
                  "delay": 3,
                  "quality": 1.3333,
                  "lowerBound": 12,
                  "makespan": 21,
                  "trains": [
                    {"id": "A", "platform": "1", "departure": 11, "departureLateness": 2, "moves": [{"itinerary": "out1", "start": 11}], "end": 21},
                    {"id": "B", "moves": [{"itinerary": "app", "start": 0}], "stranded": true}
                  ],
                  "unserved": [
                    {"id": "C", "reason": "no route"}
                  ]
                }
                """);
        assertThat(read(text))
                .isEqualTo(new PlanFile(
                        new DisruptedScenario(scenario),
                        Halt.plan(scenario, "A 1 out1@11", "B - app@0 stranded", "C"),
                        12L));
    }

    @Test
    void leavesBrokenRulesToTheChecker() {
        PlanFile file =
                read("{'trains': [{'id': 'B', 'platform': null, 'moves': [{'itinerary': 'back', 'start': '0:01'}]}]}");
        assertThat(file)
                .isEqualTo(new PlanFile(new DisruptedScenario(scenario), Halt.plan(scenario, "B - back@60"), null));
    }

    @Test
    void refusesAPlanForOtherFiles() {
        assertThatThrownBy(
                        () -> read("{'trains': [{'id': 'Z', 'moves': []}, {'id': 'A', 'platform': '9', 'moves': []}]}"))
                .hasMessageContainingAll(
                        "does not fit the timetable: unknown train \"Z\"",
                        "does not fit the station: unknown platform \"9\"");
    }

    private PlanFile read(String text) {
        return PlanReader.read(Halt.json(text), scenario, Halt.NO_WARNINGS);
    }
}
