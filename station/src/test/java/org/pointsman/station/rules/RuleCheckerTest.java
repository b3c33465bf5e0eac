package org.pointsman.station.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;
import org.pointsman.station.testing.SerialPlans;

class RuleCheckerTest {
    private static final String STOP =
            "'id': 'S', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'entryTime': 5, 'minDwell': 7";
    private static final String TRANSIT = "'id': 'T', 'type': 'transit', 'entry': 'W+', 'exit': 'E-', 'entryTime': 5";
    private static final String DESTINATION =
            "'id': 'D', 'type': 'destination', 'entry': 'W+', 'entryTime': 0, 'minDwell': 10";
    private static final String ORIGIN = "'id': 'O', 'type': 'origin', 'exit': 'E-', 'departure': 30";

    private static List<String> check(Scenario scenario, String... runs) {
        return RuleChecker.check(scenario, Halt.plan(scenario, runs)).stream()
                .map(Violation::message)
                .toList();
    }

    @Test
    void holdsFollowReleasesOverlapAndEnd() {
        Scenario scenario = Halt.scenario(STOP);
        assertThat(Reservations.of(scenario, Halt.plan(scenario, "S 1 app@5 in1@16 out1@50")))
                .map(held -> held.segment().id() + " " + held.from() + "-" + held.until() + " #" + held.move())
                .containsExactly("a 5-18 #0", "x 16-24 #1", "p1 16-31 #1", "q1 16-52 #1", "e 50-60 #2");
    }

    @Test
    void listsEveryConflictWithBothTrains() {
        Scenario scenario = Halt.scenario(STOP, TRANSIT);
        assertThat(check(scenario, "S 1 app@5 in1@15 out1@42", "T - app@17 in2@27 out2@52"))
                .isEmpty();
        assertThat(check(scenario, "S 1 app@5 in1@15 out1@42", "T - app@10 in2@20 out2@45"))
                .containsExactly(
                        "S and T both hold segment a from 00:00:10 to 00:00:17",
                        "S and T both hold segment x from 00:00:20 to 00:00:23",
                        "S and T both hold segment e from 00:00:45 to 00:00:52");
    }

    @Test
    void threeTrainsOnASegmentAreThreeConflicts() {
        Scenario scenario = Halt.scenario(STOP, TRANSIT, DESTINATION);
        assertThat(check(scenario, "D 1 app@5", "S 1 app@6", "T - app@7"))
                .filteredOn(text -> text.contains("both hold"))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            S 1 app@4 in1@15 out1@42          | before its entry time at 00:00:05
            S 1 app@5 in1@14 out1@42          | before the end of app at 00:00:15
            S 1 app@5 in1@15 out1@41          | before the end of its dwell at 00:00:42
            S 1 app@5 in1@15 out2@42          | out2 begins at flag 2R
            S 1 in1@15 out1@42                | does not begin at its entry W+
            S 1 app@5 in1@15 back@42          | does not lead to its exit E-
            S 2 app@5 in1@15 out1@42          | never reaches platform 2
            S - app@5 in1@15 out1@42          | has no platform
            S 1                               | has no move
            S                                 | is left unserved, although it has a route
            S 1 app@5 in1@15 stranded         | is left stranded, although it has a way on
            """)
    void namesTheOneFaultOfARun(String run, String message) {
        assertThat(check(Halt.scenario(STOP), run)).singleElement().asString().contains(message);
    }

    @Test
    void onlyAStopReversesAndItKeepsItsDepartureAndPlatforms() {
        assertThat(check(Halt.scenario(STOP.replace("E-", "W-")), "S 1 app@5 in1@15 back@42"))
                .isEmpty();
        assertThat(check(Halt.scenario(TRANSIT.replace("E-", "W-")), "T - app@5 in1@15 back@42"))
                .hasSize(1);
        assertThat(check(Halt.scenario(STOP + ", 'departure': 50, 'platforms': ['2']"), "S 1 app@5 in1@15 out1@49"))
                .containsExactly(
                        "S may not use platform 1", "S starts out1 at 00:00:49, before its departure at 00:00:50");
    }

    @Test
    void aTransitHasNoPlatformAndADestinationDoesNotRunOn() {
        assertThat(check(Halt.scenario(TRANSIT), "T 1 app@5 in1@15 out1@35"))
                .containsExactly("T is a transit, but is given platform 1");
        assertThat(check(Halt.scenario(DESTINATION), "D 1 app@0 in1@10 out1@40"))
                .containsExactly("D ends at platform 1, but runs on with out1");
    }

    @Test
    void eachTrainIsListedOnceAndTiesEnterInFileOrder() {
        Scenario scenario = Halt.scenario(STOP, TRANSIT);
        String first = "T - app@5 in2@15 out2@40";
        assertThat(check(scenario, first, first))
                .containsExactly("T is in the plan more than once", "S is missing from the plan");
        assertThat(check(scenario, first, "S 1 app@20 in1@30 out1@60"))
                .singleElement()
                .asString()
                .startsWith("T jumps the queue at W+");
    }

    @Test
    void anOriginHoldsItsPlatformFromTheStartOrForItsDwell() {
        String[] runs = {"D 2 app@0 in2@10", "O 2 out2@50"};
        assertThat(check(Halt.scenario(DESTINATION, ORIGIN + ", 'platforms': ['2']"), runs))
                .containsExactly("O and D both hold segment p2 from 00:00:10 to 00:00:45");
        assertThat(check(Halt.scenario(DESTINATION, ORIGIN + ", 'fromYard': true, 'minDwell': 5"), runs))
                .isEmpty();
        assertThat(check(Halt.scenario(DESTINATION, ORIGIN + ", 'fromYard': true, 'minDwell': 6"), runs))
                .hasSize(1);
        assertThat(check(
                        Halt.scenario(DESTINATION + ", 'stays': true", ORIGIN + ", 'fromYard': true, 'minDwell': 5"),
                        runs))
                .hasSize(1);
    }

    @Test
    void aTurnroundLeavesFromItsStocksPlatformWhichStaysHeld() {
        Scenario scenario = Halt.scenario(DESTINATION, ORIGIN + ", 'formedBy': 'D'");
        assertThat(check(scenario, "D 2 app@0 in2@10", "O 2 out2@45")).isEmpty();
        assertThat(check(scenario, "D 2 app@0 in2@10", "O 1 out1@44"))
                .containsExactly(
                        "O leaves from platform 1, but its stock D is at platform 2",
                        "O leaves at 00:00:44, before its stock D is ready at 00:00:45");
        assertThat(Reservations.of(scenario, Halt.plan(scenario, "D 2 app@0 in2@10", "O 2 out2@99")))
                .filteredOn(held -> held.segment().id().equals("p2"))
                .map(Reservation::until)
                .containsExactly(99);
    }

    @Test
    void blockedTrackIsNeitherHeldNorCrossedButAnOldHoldRunsItsCourse() {
        Scenario scenario = Halt.scenario(STOP);
        String run = "S 1 app@5 in1@15 out1@42";
        assertThat(check(Halt.blocked(scenario, 0, "y", 40, 50), run))
                .containsExactly("S uses segment y from 00:00:42 to 00:00:43, while segment y is blocked");
        assertThat(check(Halt.blocked(scenario, 0, "y", 40, 42), run)).isEmpty();
        assertThat(check(Halt.blocked(scenario, 15, "q1", 20, 50), run)).hasSize(1);
        assertThat(check(Halt.blocked(scenario, 16, "q1", 20, 50), run)).isEmpty();
        assertThat(check(Halt.held(scenario, 16, "S", 42), run)).isEmpty();
        assertThat(check(Halt.held(scenario, 16, "S", 43), run))
                .singleElement()
                .asString()
                .contains("is held until");
    }

    @Test
    void trainsWithoutARouteAreGivenUpAndKeepTheirTrack() {
        Scenario scenario =
                Halt.blocked(Halt.scenario(STOP, ORIGIN + ", 'platforms': ['2']"), 20, "e", 20, Times.NEVER);
        assertThat(check(scenario, "S 1 app@5 in1@15 stranded", "O")).isEmpty();
        assertThat(check(scenario, "S 2 app@5 in2@15 stranded", "O"))
                .containsExactly("O and S both hold segment p2 from 00:00:15 for good");
        assertThat(Figures.of(scenario, Halt.plan(scenario, "S 1 app@5 in1@15 stranded", "O")))
                .isEqualTo(new Figures(0, 0, 0, 0, 0, 0, 0, 0, List.of(), 0));
    }

    @Test
    void figuresCountWeightsAndPlatformChanges() {
        Scenario scenario =
                Halt.scenario(STOP + ", 'weight': 3, 'plannedPlatform': '2'", ORIGIN + ", 'platforms': ['2']");
        assertThat(Figures.of(scenario, Halt.plan(scenario, "S 1 app@5 in1@15 out1@42", "O 2 out2@52")))
                .isEqualTo(new Figures(3 * 47 + 32 + 60, 3 * 47 + 32, 1, 62, 1, 22, 0, 22, List.of(), 0));
    }

    @Property(tries = 200, seed = "2")
    void aPlanForAnotherScenarioIsInvalidButNeverThrows(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int trains) {
        Scenario scenario = RandomScenarios.of(seed, trains);
        Plan foreign = SerialPlans.of(RandomScenarios.of(seed + 1, trains + 1), seed);
        assertThat(RuleChecker.check(scenario, foreign))
                .isNotEmpty()
                .noneMatch(violation -> violation.message().isBlank());
        assertThat(TrainReport.of(scenario, foreign)).hasSize(trains);
    }
}
