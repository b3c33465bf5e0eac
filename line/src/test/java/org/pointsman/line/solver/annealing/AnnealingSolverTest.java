package org.pointsman.line.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.testing.ExhaustiveScheduler;
import org.pointsman.line.testing.RandomProblems;

class AnnealingSolverTest {
    @Test
    void everyScheduleIsValidAndNearlyAllAreOptimal() {
        int solvable = 0;
        int optimal = 0;
        for (int seed = 0; seed < 400; seed++) {
            LineProblem problem = RandomProblems.of(seed);
            OptionalLong optimum = ExhaustiveScheduler.optimum(problem);
            LineResult result = solve(problem, Optional.empty(), 3);

            assertThat(optimum.orElse(SharedIncumbent.NONE))
                    .as("seed %d", seed)
                    .isBetween(result.lowerBound(), result.cost());
            solvable += optimum.isPresent() ? 1 : 0;
            optimal += optimum.equals(OptionalLong.of(result.cost())) ? 1 : 0;
        }
        assertThat(optimal).isGreaterThan(solvable * 95 / 100);
    }

    @Test
    void opposingTrainsCrossAtTheLoop() {
        LineProblem line =
                new CrowdedLine(1).arriving(0, true).arriving(4, false).problem();

        // Each needs 21 s, and the first waits 3 s in the loop.
        assertThat(solve(line, Optional.empty(), 3).cost()).isEqualTo(45);
    }

    @Test
    void trainsThatFaceEachOtherDrawIntoLoops() {
        CrowdedLine line = new CrowdedLine(8);
        for (int place = 0; place < 16; place += 4) {
            line.standing(place, 0, true).standing(place + 2, 0, false);
        }

        assertThat(solve(line.problem(), Optional.empty(), 0).schedule()).isPresent();
    }

    @Test
    void aDeadlockYieldsNoSchedule() {
        LineProblem line = new CrowdedLine(1)
                .standing(1, 0, true)
                .standing(1, 1, true)
                .standing(2, 0, false)
                .problem();

        assertThat(solve(line, Optional.empty(), 2).status()).isEqualTo(LineResult.Status.UNKNOWN);
    }

    @Test
    void theSameSeedGivesTheSameSchedule() {
        assertThat(solve(busyLine(), Optional.empty(), 5)).isEqualTo(solve(busyLine(), Optional.empty(), 5));
    }

    @Test
    void aHintGivesItsOrdersAndNotItsTimes() {
        LineResult good = solve(busyLine(), Optional.empty(), 8);
        Schedule late = new Schedule(good.schedule().orElseThrow().events().stream()
                .map(event -> new Event(2 * event.time(), event.train(), event.operation()))
                .toList());

        assertThat(solve(busyLine(), Optional.empty(), 0).cost()).isGreaterThan(good.cost());
        assertThat(solve(busyLine(), Optional.of(late), 0).cost()).isEqualTo(good.cost());
    }

    @Test
    void aHintThatBreaksTheRulesIsMended() {
        Schedule good = solve(busyLine(), Optional.empty(), 0).schedule().orElseThrow();
        Schedule broken = new Schedule(good.events().stream()
                .filter(event -> event.train() != 3)
                .sorted((a, b) -> Integer.compare(a.operation(), b.operation()))
                .toList());

        assertThat(solve(busyLine(), Optional.of(broken), 0).schedule()).isPresent();
    }

    private static LineProblem busyLine() {
        CrowdedLine line = new CrowdedLine(5);
        for (int train = 0; train < 10; train++) {
            line.arriving(7 * train, train % 3 == 0);
        }
        return line.problem();
    }

    private static LineResult solve(LineProblem problem, Optional<Schedule> hint, int rounds) {
        SharedIncumbent incumbent = new SharedIncumbent(problem, Limits.none(), result -> result.schedule()
                .ifPresent(schedule ->
                        assertThat(ScheduleChecker.check(problem, schedule)).isEmpty()));
        AnnealingSolver anytime = new AnnealingSolver(problem, incumbent, 1);
        anytime.build(hint);
        for (int round = 0; round < rounds; round++) {
            anytime.improve(2);
        }
        return incumbent.result();
    }
}
