package org.pointsman.network.displib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointsman.network.model.Operation.NEVER;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.network.formats.LineFile;
import org.pointsman.network.model.Connection;
import org.pointsman.network.model.DelayCost;
import org.pointsman.network.model.Operation;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.model.Train;
import org.pointsman.network.testing.BruteForce;
import org.pointsman.network.testing.RandomProblems;

class ConversionTest {
    private record Bare(Problem problem) implements LineFile {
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
            Problem problem = RandomProblems.of(seed);
            if (problem.connections().isEmpty()
                    && problem.trains().stream()
                            .allMatch(train -> train.runningCosts().isEmpty())
                    && all(
                            problem,
                            step -> step.greatestDuration() == NEVER
                                    && step.costs().stream().noneMatch(Components::isPeriodic))) {
                Source written = new Source(
                        "converted", Conversion.of("p", new Bare(problem)).json());
                Problem read = DisplibFile.read(written, warning -> {
                            throw new AssertionError(warning);
                        })
                        .problem();

                assertThat(written.text()).doesNotContain(": -");
                assertThat(BruteForce.optimum(read)).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
                converted++;
            }
        }
        assertThat(converted).isGreaterThan(50);
    }

    @Test
    void stepsAreExactAsFarAsPromisedAndNeverTooCheap() {
        DelayCost rounded = new DelayCost(-500, 1, 3, 7);
        List<DelayCost> components = Components.of(List.of(rounded), -20, 30);

        for (int time = -20; time < 3000; time++) {
            int shifted = time + 30;
            long cost = components.stream().mapToLong(part -> part.at(shifted)).sum();
            boolean promised = rounded.at(time) < rounded.at(-20) + 3 * Components.MOST_STEPS;
            assertThat(cost).isBetween(rounded.at(time), promised ? rounded.at(time) : Long.MAX_VALUE);
        }
    }

    @Test
    void namesAllThatCannotBeExpressed() {
        Train train = new Train(
                "R7",
                List.of(
                        new Operation(0, NEVER, 1, 2, List.of(), List.of(1), List.of()),
                        new Operation(0, NEVER, 0, NEVER, List.of(), List.of(), List.of())),
                List.of(DelayCost.linear(0, 1)));
        Problem problem = new Problem(List.of(train), List.of(), List.of(new Connection(0, 0, 0, 1, 1)));

        assertThatThrownBy(() -> Conversion.of("p", new Bare(problem)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("connections", "greatest durations", "costs on running time", "train R7");
    }

    private static boolean all(Problem problem, Predicate<Operation> test) {
        return problem.trains().stream()
                .flatMap(train -> train.operations().stream())
                .allMatch(test);
    }
}
