package org.pointsman.line.format.displib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointsman.line.model.Operation.NEVER;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.testing.ExhaustiveScheduler;
import org.pointsman.line.testing.RandomProblems;

class ConversionTest {
    private record Bare(LineProblem problem) implements LineFile {
        @Override
        public String format() {
            return "bare";
        }

        @Override
        public String write(Schedule schedule) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Schedule read(Source solution) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void theWrittenProblemHasTheSameOptimumAndOneCostToAnOperation() {
        int converted = 0;
        for (int seed = 0; seed < 600; seed++) {
            LineProblem problem = RandomProblems.of(seed);
            if (problem.connections().isEmpty()
                    && problem.trains().stream()
                            .allMatch(train -> train.runningCosts().isEmpty())
                    && all(
                            problem,
                            step -> step.greatestDuration() == NEVER
                                    && step.costs().stream().noneMatch(CostComponents::isPeriodic))) {
                Source written = new Source(
                        "converted",
                        DisplibConversion.of("p", new Bare(problem)).json());
                LineProblem read = DisplibFile.read(written, warning -> {
                            throw new AssertionError(warning);
                        })
                        .problem();

                assertThat(written.text()).doesNotContain(": -");
                assertThat(ExhaustiveScheduler.optimum(read))
                        .as("seed %d", seed)
                        .isEqualTo(ExhaustiveScheduler.optimum(problem));
                converted++;
            }
        }
        assertThat(converted).isGreaterThan(50);
    }

    @Test
    void stepsAreExactAsFarAsPromisedAndNeverTooCheap() {
        DelayCost rounded = new DelayCost(-500, 1, 3, 7);
        List<DelayCost> components = CostComponents.of(List.of(rounded), -20, 30);

        for (int time = -20; time < 3000; time++) {
            int shifted = time + 30;
            long cost = components.stream().mapToLong(part -> part.at(shifted)).sum();
            boolean promised = rounded.at(time) < rounded.at(-20) + 3 * CostComponents.MOST_STEPS;
            assertThat(cost).isBetween(rounded.at(time), promised ? rounded.at(time) : Long.MAX_VALUE);
        }
    }

    @Test
    void namesAllThatCannotBeExpressed() {
        LineTrain train = new LineTrain(
                "R7",
                List.of(
                        new Operation(0, NEVER, 1, 2, List.of(), List.of(1), List.of()),
                        new Operation(0, NEVER, 0, NEVER, List.of(), List.of(), List.of())),
                List.of(DelayCost.linear(0, 1)));
        LineProblem problem =
                new LineProblem(List.of(train), List.of(), List.of(new OperationConnection(0, 0, 0, 1, 1)));

        assertThatThrownBy(() -> DisplibConversion.of("p", new Bare(problem)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("connections", "greatest durations", "costs on running time", "train R7");
    }

    private static boolean all(LineProblem problem, Predicate<Operation> test) {
        return problem.trains().stream()
                .flatMap(train -> train.operations().stream())
                .allMatch(test);
    }
}
