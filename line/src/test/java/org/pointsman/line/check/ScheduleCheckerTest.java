package org.pointsman.line.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.line.check.ScheduleViolation.Rule;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

class ScheduleCheckerTest {
    private static final LineTrain A = new LineTrain(
            "A",
            List.of(
                    new Operation(2, 4, 5, 8, List.of(new ResourceUse(0, 3)), List.of(1), List.of(DelayCost.toll(100))),
                    step(1, 2, new ResourceUse(1, 0)),
                    new Operation(0, NEVER, 0, NEVER, List.of(), List.of(), List.of(new DelayCost(3, 1, 10, 2)))),
            List.of(DelayCost.linear(4, 1000)));
    private static final LineTrain B = new LineTrain(
            "B", List.of(step(0, 1, new ResourceUse(1, 0)), step(0, 2, new ResourceUse(0, 0)), exit()), List.of());
    private static final LineProblem PROBLEM =
            new LineProblem(List.of(A, B), List.of("west", "east"), List.of(new OperationConnection(0, 0, 1, 2, 10)));
    private static final String VALID = "A0@2 A1@7 A2@8 B0@8 B1@10 B2@12";

    @Test
    void aValidScheduleCostsItsTollsStepsAndRunningTime() {
        assertThat(rules(PROBLEM, VALID)).isEmpty();
        assertThat(ScheduleChecker.cost(PROBLEM, schedule(VALID))).isEqualTo(100 + 21 + 2000);
    }

    @ParameterizedTest
    @CsvSource({
        "A0@1 A1@7 A2@8 B0@8 B1@10 B2@12, EARLIEST",
        "A0@5 A1@10 A2@11 B0@11 B1@13 B2@15, LATEST",
        "A0@3 A1@7 A2@8 B0@8 B1@10 B2@13, LEAST_DURATION",
        "A0@2 A1@11 A2@12 B0@12 B1@14 B2@14, GREATEST_DURATION",
        "A0@2 A1@7 B0@8 A2@8 B1@10 B2@12, OCCUPIED",
        "A0@2 A1@7 A2@8 B0@8 B1@9 B2@12, RELEASE",
        "A0@2 A1@7 A2@8 B0@8 B1@10 B2@11, CONNECTION",
        "A0@2 A1@7 A2@9 B0@8 B1@10 B2@12, TIME_ORDER RELEASE",
        "A0@2 A1@7 A2@8 B0@8 B2@12, ROUTE",
        "A0@2 A1@7 A2@8 B1@10 B2@12, ENTRY",
        "A0@2 A1@7 A2@8 B0@8 B1@10, EXIT",
        "A0@2 A1@7 A2@8, MISSING_TRAIN",
        VALID + " B3@12 C0@12, UNKNOWN_OPERATION UNKNOWN_OPERATION"
    })
    void eachFaultBreaksItsOwnRule(String events, String broken) {
        assertThat(rules(PROBLEM, events)).map(Rule::name).containsExactly(broken.split(" ", -1));
    }

    @Test
    void aLongReleaseOutlastsALaterShortOneButSparesItsOwnTrain() {
        LineTrain twice = new LineTrain(
                "A", List.of(step(0, 1, new ResourceUse(0, 9)), step(0, 2, new ResourceUse(0, 0)), exit()), List.of());
        LineProblem problem = new LineProblem(List.of(twice, B), PROBLEM.resources(), List.of());

        assertThat(rules(problem, "A0@0 A1@1 A2@2 B0@2 B1@9 B2@9")).containsExactly(Rule.RELEASE);
        assertThat(rules(problem, "A0@0 A1@1 A2@2 B0@2 B1@10 B2@10")).isEmpty();
    }

    @Test
    void anExitHoldsItsResourcesForGood() {
        LineTrain stays = new LineTrain("A", List.of(exit(new ResourceUse(0, 0))), List.of());
        LineProblem problem = new LineProblem(List.of(stays, B), PROBLEM.resources(), List.of());

        assertThat(rules(problem, "A0@0 B0@0 B1@500 B2@500")).containsExactly(Rule.OCCUPIED);
        assertThat(rules(problem, "B0@0 B1@0 B2@0 A0@0")).isEmpty();
    }

    private static List<Rule> rules(LineProblem problem, String events) {
        return ScheduleChecker.check(problem, schedule(events)).stream()
                .map(ScheduleViolation::rule)
                .toList();
    }

    private static Schedule schedule(String text) {
        List<Event> events = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            events.add(new Event(Integer.parseInt(word.substring(3)), word.charAt(0) - 'A', word.charAt(1) - '0'));
        }
        return new Schedule(events);
    }

    private static Operation step(int duration, int next, ResourceUse use) {
        return new Operation(0, NEVER, duration, NEVER, List.of(use), List.of(next), List.of());
    }

    private static Operation exit(ResourceUse... uses) {
        return new Operation(0, NEVER, 0, NEVER, List.of(uses), List.of(), List.of());
    }
}
