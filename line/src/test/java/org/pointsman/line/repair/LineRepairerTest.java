package org.pointsman.line.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointsman.line.model.Operation.NEVER;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.rsp.RspFile;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult.Status;

class LineRepairerTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    /** Trains a and b follow one another, and b can go round by a loop. Train c comes much later. */
    private static final RspFile LINE = RspFile.read(
            Facts.read(
                    new Source(
                            "line.lp",
                            """
            train(a). start(a,1). end(a,3). edge(a,1,2). edge(a,2,3). l(a,3,20).
            train(b). start(b,0). end(b,3). edge(b,0,2). edge(b,2,3). edge(b,2,loop). edge(b,loop,3).
            train(c). start(c,1). end(c,3). edge(c,1,2). edge(c,2,3). edge(c,2,loop). edge(c,loop,3).
            m((0,2),2). m((1,2),2). m((2,3),4). m((2,loop),3). m((loop,3),3).
            resource(main,(2,3)). b(main,1).
            """)));

    private static final Schedule OLD = LINE.read(
            new Source(
                    "old.lp",
                    """
            dl((a,1),0) dl((a,2),2) dl((a,3),6)
            dl((b,0),8) dl((b,2),10) dl((b,3),14)
            dl((c,1),300) dl((c,2),302) dl((c,3),306)
            """));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            a,3,3    | 3  | 1 | the gap takes the delay
            a,3,10   | 17 | 2 | b waits for 7
            a,3,50   | 82 | 2 | b takes the loop, for 30 and 2 late
            a,1,50   | 50 | 1 | b goes first
            b,0,12   | 4  | 1 | b has not started, and is held until 12
            a,6,50   | 0  | 0 | a has arrived
            """)
    void findsTheKnownRepair(String malfunction, long cost, int changed, String why) {
        LineIncident incident = incident(malfunction, RepairWeights.USUAL);
        for (Scope scope : List.of(Scope.FULL, Scope.CHAINS, Scope.PERFECT, Scope.WEAK)) {
            LineRepair repair = repair(incident, scope);

            assertThat(repair.result().cost()).as(why).isEqualTo(cost);
            assertThat(incident.changes(repair.result().schedule().orElseThrow()))
                    .hasSize(changed);
            assertThat(repair.widenings()).isEmpty();
        }
    }

    @Test
    void aChainEndsWhereTheGapTakesTheDelay() {
        assertThat(TransmissionChains.reached(incident("a,3,3", RepairWeights.USUAL)).stream())
                .containsExactly(0);
        assertThat(TransmissionChains.reached(incident("a,3,4", RepairWeights.USUAL)).stream())
                .containsExactly(0, 1);
        assertThat(TransmissionChains.reached(incident("a,3,290", RepairWeights.USUAL)).stream())
                .containsExactly(0, 1);
        assertThat(TransmissionChains.reached(incident("a,3,291", RepairWeights.USUAL)).stream())
                .containsExactly(0, 1, 2);
    }

    @Test
    void onlyTheFullProblemsProofCounts() {
        LineIncident incident = incident("a,3,10", RepairWeights.USUAL);

        assertThat(repair(incident, Scope.FULL).result().status()).isEqualTo(Status.OPTIMAL);
        assertThat(repair(incident, Scope.CHAINS).result().status()).isEqualTo(Status.FEASIBLE);
        assertThat(repair(incident, Scope.CHAINS).result().lowerBound()).isEqualTo(10);
    }

    @Test
    void aScopeWithoutARepairWidens() {
        LineRepair repair = repair(incident("a,3,10", new RepairWeights(1, 30, 1)), Scope.CHAINS);

        assertThat(repair.widenings())
                .containsExactly(
                        "there is no repair within the scope and windows of 1;"
                                + " trying with all trains free and windows of 1",
                        "there is no repair with all trains free and windows of 1;"
                                + " trying with all trains free and windows of 4");
        assertThat(repair.result().cost()).isEqualTo(42);
        assertThat(repair.result().status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void withoutTimeItPostponesTheTrains() {
        Limits over = Limits.none().within(Duration.ZERO);
        LineRepair repair = new LineRepairer(incident("a,3,100", RepairWeights.USUAL), 0, over, result -> {})
                .repair(Scope.FULL, Duration.ZERO);

        assertThat(repair.result().cost()).isEqualTo(100 + 97);
        assertThat(repair.result().status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void windowsRunFromTheEarliestTimeAndEndWithTheHorizon() {
        LineIncident incident = incident("a,1,50", new RepairWeights(1, 30, 10));
        LineProblem narrow = ResidualProblem.of(incident, ReducedScope.full(incident, 10), incident.allTrains())
                .orElseThrow()
                .problem();
        LineProblem wide = ResidualProblem.of(incident, ReducedScope.full(incident, NEVER), incident.allTrains())
                .orElseThrow()
                .problem();

        assertThat(narrow.train(0).operations())
                .map(operation -> operation.earliest() + ".." + operation.latest())
                .containsExactly("0..0", "52..62", "56..66");
        assertThat(wide.train(0).operations())
                .map(operation -> operation.latest())
                .containsExactly(0, 66, 70);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            a,3       | three parts
            d,3,5     | no train d
            a,soon,5  | the time cannot be "soon"
            a,3,0     | the duration cannot be "0"
            """)
    void refusesAMalformedMalfunction(String text, String message) {
        assertThatThrownBy(() -> Malfunction.parse(text, LINE.problem()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static LineIncident incident(String malfunction, RepairWeights weights) {
        return new LineIncident(LINE.problem(), OLD, Malfunction.parse(malfunction, LINE.problem()), weights);
    }

    private static LineRepair repair(LineIncident incident, Scope scope) {
        return new LineRepairer(incident, 0, Limits.none().within(AMPLE), result -> {}).repair(scope, AMPLE);
    }
}
