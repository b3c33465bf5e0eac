package org.pointsman.line.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.line.model.Operation.NEVER;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.LineResult.Status;
import org.pointsman.line.solver.portfolio.Rescheduler;
import org.pointsman.line.solver.portfolio.SolverChoice;
import org.pointsman.line.testing.ExhaustiveScheduler;
import org.pointsman.line.testing.RandomProblems;

class RepairPropertiesTest {
    private static final int SEEDS = 60;
    private static final Duration AMPLE = Duration.ofMinutes(1);

    @Test
    void theFullRepairIsTheOptimumOfTheUncutProblem() {
        forIncidents(NEVER, (seed, incident) -> {
            OptionalLong optimum = ExhaustiveScheduler.optimum(uncut(incident));
            LineResult result = repair(incident, Scope.FULL).result();

            assertThat(result.status()).as(seed).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            optimum.ifPresent(cost -> assertThat(result.cost()).as(seed).isEqualTo(cost));
        });
    }

    @Test
    void everyScopeKeepsThePastAndTheRules() {
        forIncidents(3, (seed, incident) -> {
            LineRepair full = repair(incident, Scope.FULL);
            Malfunction malfunction = incident.malfunction();
            for (Scope scope : Scope.values()) {
                LineResult result = repair(incident, scope).result();
                assertThat(result.schedule().isPresent())
                        .as(seed)
                        .isEqualTo(full.result().schedule().isPresent());
                if (result.schedule().isEmpty()) {
                    continue;
                }
                Schedule schedule = result.schedule().get();
                assertThat(ScheduleChecker.check(malfunction.relax(incident.problem()), schedule))
                        .isEmpty();
                assertThat(past(schedule, malfunction))
                        .containsExactlyInAnyOrderElementsOf(past(incident.old(), malfunction));
                if (full.widenings().isEmpty()) {
                    assertThat(full.result().cost()).as(seed).isBetween(result.lowerBound(), result.cost());
                    assertThat(!scope.isOffline() || result.status() == Status.OPTIMAL)
                            .as(seed)
                            .isTrue();
                }
            }
        });
    }

    private static void forIncidents(int window, BiConsumer<String, LineIncident> test) {
        int tested = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            LineProblem problem = RandomProblems.of(seed);
            Optional<Schedule> old = new Rescheduler(
                            SolverChoice.BRANCH, 0, Limits.none().within(AMPLE), result -> {})
                    .solve(problem)
                    .schedule();
            if (old.isPresent()) {
                Random random = new Random(seed * 7919L);
                Event event =
                        old.get().events().get(random.nextInt(old.get().events().size()));
                Malfunction malfunction =
                        new Malfunction(event.train(), event.time() - random.nextInt(3), 1 + random.nextInt(8));
                test.accept(
                        "seed " + seed,
                        new LineIncident(problem, old.get(), malfunction, new RepairWeights(2, 3, window)));
                tested++;
            }
        }
        assertThat(tested).isGreaterThan(SEEDS / 3);
    }

    /** The repair as a problem with every train and every operation, and with nothing propagated. */
    private static LineProblem uncut(LineIncident incident) {
        LineProblem relaxed = incident.malfunction().relax(incident.problem());
        List<LineTrain> trains = new ArrayList<>();
        for (OriginalRun original : incident.originals()) {
            LineTrain train = relaxed.train(trains.size());
            List<Integer> route = original.run().stream().map(Event::operation).toList();
            List<Operation> operations = new ArrayList<>();
            for (Operation operation : train.operations()) {
                int number = operations.size();
                int position = route.indexOf(number);
                boolean settled = position >= 0 && position < original.settled();
                int time = settled ? original.run().get(position).time() : (int) original.resumes();
                List<DelayCost> costs = number == train.exit()
                        ? List.of(DelayCost.linear(original.end(), 2))
                        : original.isDeviation(number) ? List.of(DelayCost.toll(3)) : List.of();
                operations.add(new Operation(
                        Math.max(time, operation.earliest()),
                        settled && position < original.past() ? time : operation.latest(),
                        operation.leastDuration(),
                        (settled && position == original.past() - 1 ? train : original.train())
                                .operation(number)
                                .greatestDuration(),
                        operation.uses(),
                        settled && position + 1 < original.settled()
                                ? List.of(route.get(position + 1))
                                : operation.successors(),
                        costs));
            }
            trains.add(new LineTrain(train.name(), operations, List.of()));
        }
        return new LineProblem(trains, relaxed.resources(), relaxed.connections());
    }

    private static List<Event> past(Schedule schedule, Malfunction malfunction) {
        return schedule.events().stream()
                .filter(event -> event.time() <= malfunction.time())
                .toList();
    }

    private static LineRepair repair(LineIncident incident, Scope scope) {
        return new LineRepairer(incident, 0, Limits.none().within(AMPLE), result -> {}).repair(scope, AMPLE);
    }
}
