package org.pointsman.line.format.rsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.check.ScheduleViolation;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.testing.ExhaustiveScheduler;

class RspFileTest {
    /** Starts at 1 or 2, and ends at 3 or goes on to 4. */
    private static final String FORK =
            """
            train(t). start(t,1). start(t,2). end(t,3). end(t,4).
            edge(t,1,3). edge(t,2,3). edge(t,3,4). edge(t,3,nowhere).
            m((1,3),2). w(t,(1,3),1). m((2,3),5).
            """;

    private static final String FEEDER = "train(u). start(u,a). end(u,b). edge(u,a,b). e(u,a,10).";

    @Test
    void theGoodsTrainTakesTheLoop() {
        RspFile file = RspFile.read(Facts.read(Source.read(Path.of("../instances/passing-loop/routes.lp"))));

        assertThat(ExhaustiveScheduler.optimum(file.problem())).hasValue(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            potlate(t,3,3,7). potlate(t,3,3,7). potlate(t,3,2,1).             | 8
            penalty(t,(1,3),4). penalty((2,3),3). penalty((1,3),1).           | 3
            delayatearliest(t,3,6). minimumrunningtime(t,0).                  | 6
            minimumrunningtime(t,1). e(t,3,50).                               | 2
            minimumrunningtime(t,3). l(t,1,0). l(t,2,0). e(t,3,33).           | 30
            minimumrunningtime(t,3). l(t,1,0). l(t,2,0). e(t,3,34).           | 5030
            potlate(t,3,5,1). &diff{0-(t,1)} <= -2.                           | 1
            potlate(t,3,5,1). &diff{(t,1)-(t,3)} <= -5.                       | 1
            potlate(t,3,6,1). connection(u,(a,b),t,(1,3),0).                  | 0
            potlate(t,3,6,1). connection(u,(a,b),t,(1,3),0). l(t,2,-1).       | 1
            potlate(t,3,6,1). connection(u,(a,b),t,(1,3),-5). l(t,2,-1).      | 0
            """)
    void hasTheKnownOptimum(String facts, long optimum) {
        assertThat(ExhaustiveScheduler.optimum(read(FORK + FEEDER + facts).problem()))
                .hasValue(optimum);
    }

    @Test
    void equalStepsToTheEndOfAWindowBecomeARate() {
        StringBuilder facts = new StringBuilder("train(t). start(t,1). end(t,1). l(t,1,9). potlate(t,1,2,5).");
        for (int time = 4; time <= 9; time++) {
            facts.append("potlate(t,1,").append(time).append(",2).");
        }
        Operation end = read(facts.toString()).problem().train(0).operation(1);

        assertThat(end.costs()).hasSize(2);
        assertThat(List.of(1, 2, 3, 4, 5, 9)).map(end::costAt).containsExactly(0L, 5L, 5L, 7L, 9L, 17L);
    }

    @Test
    void writesWhatItReads() {
        RspFile file = read(FORK + FEEDER + "connection(u,(a,b),t,(2,3),0).");
        String solution = "dl((t,2),1).\ndl((t,3),10).\ndl((t,4),10).\ndl((u,a),10).\ndl((u,b),11).\n";
        Schedule schedule = file.read(new Source("s", solution));

        assertThat(ScheduleChecker.check(file.problem(), schedule)).isEmpty();
        assertThat(file.write(schedule)).isEqualTo(solution);
        assertThat(check(file, solution.replace("3),10", "3),9"))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            dl((t,1),0)                              | stops at 1, which is not an end
            dl((t,3),0)                              | begins at 3, which is not a start
            dl((t,1),0) dl((t,4),9)                  | has no edge from 1 to 4
            dl((t,1),5) dl((t,3),4)                  | is at 3 before it is at 1
            dl((t,1),0) dl((t,1),1)                  | has two times at 1
            dl((t,1),0) dl((t,3),4) dl((t,nowhere),5)| on none of its routes
            dl((t,1),0) dl((t,3),4) dl((x,1),5)      | train x is not in the problem
            """)
    void aSolutionMustBeOnePath(String solution, String fault) {
        assertThatThrownBy(() -> read(FORK).read(new Source("s", solution)))
                .isInstanceOf(InvalidSolutionException.class)
                .hasMessageContaining(fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            edge(t,4,1).           | closes a cycle
            train(v). start(v,1).  | no path leads v
            e(x,1,0).              | unknown train x
            m((1,3),4).            | contradicts an earlier
            m(edge,4).             | not a pair
            potlate(t,3,1,-1).     | cannot be -1
            """)
    void refusesFactsThatDoNotFit(String fact, String message) {
        assertThatThrownBy(() -> read(FORK + fact))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            dummy | dl((t1,(t1,1)),0) dl((t1,(t1,4)),1) | dl((t1,(t1,1)),0) dl((t1,(t1,4)),0)
            dummy_forced | dl((t1,1),2) dl((t1,4),4) | dl((t1,1),3) dl((t1,4),5)
            dummy_two_agents \
            | dl((t2,(t2,4)),0) dl((t2,(t2,1)),1) dl((t1,(t1,1)),6) dl((t1,(t1,4)),8) \
            | dl((t2,(t2,4)),0) dl((t2,(t2,1)),1) dl((t1,(t1,1)),5) dl((t1,(t1,4)),8)
            dummy_two_agents_minimize_sum_of_running_times \
            | dl((t2,4),0) dl((t2,2),2) dl((t2,3),4) dl((t1,1),2) dl((t1,2),4) dl((t1,3),6) \
            | dl((t2,4),0) dl((t2,2),2) dl((t2,3),4) dl((t1,1),1) dl((t1,2),3) dl((t1,3),5)
            """)
    void acceptsThePublishedTimesAlone(String name, String expected, String wrong) {
        RspFile file = RspFile.read(Facts.read(Source.read(SharedData.path("data/rsp/" + name + ".lp"))));

        assertThat(check(file, expected)).isEmpty();
        assertThat(file.problem().cost(file.read(new Source("s", expected)))).isZero();
        assertThat(check(file, wrong)).isNotEmpty();
    }

    private static List<ScheduleViolation> check(RspFile file, String solution) {
        return ScheduleChecker.check(file.problem(), file.read(new Source("s", solution)));
    }

    private static RspFile read(String text) {
        return RspFile.read(Facts.read(new Source("f.lp", text)));
    }
}
