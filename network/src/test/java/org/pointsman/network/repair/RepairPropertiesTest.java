package org.pointsman.network.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.network.model.Operation.NEVER;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.check.ScheduleChecker;
import org.pointsman.network.model.DelayCost;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Operation;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.model.Train;
import org.pointsman.network.search.Result;
import org.pointsman.network.search.Result.Status;
import org.pointsman.network.solve.Method;
import org.pointsman.network.solve.Rescheduler;
import org.pointsman.network.testing.BruteForce;
import org.pointsman.network.testing.RandomProblems;

class RepairPropertiesTest {
    private static final int SEEDS = 60;
    private static final Duration AMPLE = Duration.ofMinutes(1);

    @Test
    void theFullRepairIsTheOptimumOfTheUncutProblem() {
        forIncidents(NEVER, (seed, incident) -> {
            OptionalLong optimum = BruteForce.optimum(uncut(incident));
            Result result = repair(incident, Scope.FULL).result();

            assertThat(result.status()).as(seed).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            optimum.ifPresent(cost -> assertThat(result.cost()).as(seed).isEqualTo(cost));
        });
    }

    @Test
    void everyScopeKeepsThePastAndTheRules() {
        forIncidents(3, (seed, incident) -> {
            Repair full = repair(incident, Scope.FULL);
            Malfunction malfunction = incident.malfunction();
            for (Scope scope : Scope.values()) {
                Result result = repair(incident, scope).result();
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

    private static void forIncidents(int window, BiConsumer<String, Incident> test) {
        int tested = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomProblems.of(seed);
            Optional<Schedule> old = new Rescheduler(
                            Method.BRANCH, 0, Limits.none().within(AMPLE), result -> {})
                    .solve(problem)
                    .schedule();
            if (old.isPresent()) {
                Random random = new Random(seed * 7919L);
                Event event =
                        old.get().events().get(random.nextInt(old.get().events().size()));
                Malfunction malfunction =
                        new Malfunction(event.train(), event.time() - random.nextInt(3), 1 + random.nextInt(8));
                test.accept("seed " + seed, new Incident(problem, old.get(), malfunction, new Terms(2, 3, window)));
                tested++;
            }
        }
        assertThat(tested).isGreaterThan(SEEDS / 3);
    }

    /** The repair as a problem with every train and every operation, and with nothing propagated. */
    private static Problem uncut(Incident incident) {
        Problem relaxed = incident.malfunction().relax(incident.problem());
        List<Train> trains = new ArrayList<>();
        for (Course course : incident.courses()) {
            Train train = relaxed.train(trains.size());
            List<Integer> route = course.run().stream().map(Event::operation).toList();
            List<Operation> operations = new ArrayList<>();
            for (Operation operation : train.operations()) {
                int number = operations.size();
                int position = route.indexOf(number);
                boolean settled = position >= 0 && position < course.settled();
                int time = settled ? course.run().get(position).time() : (int) course.resumes();
                List<DelayCost> costs = number == train.exit()
                        ? List.of(DelayCost.linear(course.end(), 2))
                        : course.isTurning(number) ? List.of(DelayCost.toll(3)) : List.of();
                operations.add(new Operation(
                        Math.max(time, operation.earliest()),
                        settled && position < course.past() ? time : operation.latest(),
                        operation.leastDuration(),
                        (settled && position == course.past() - 1 ? train : course.train())
                                .operation(number)
                                .greatestDuration(),
                        operation.uses(),
                        settled && position + 1 < course.settled()
                                ? List.of(route.get(position + 1))
                                : operation.successors(),
                        costs));
            }
            trains.add(new Train(train.name(), operations, List.of()));
        }
        return new Problem(trains, relaxed.resources(), relaxed.connections());
    }

    private static List<Event> past(Schedule schedule, Malfunction malfunction) {
        return schedule.events().stream()
                .filter(event -> event.time() <= malfunction.time())
                .toList();
    }

    private static Repair repair(Incident incident, Scope scope) {
        return new Repairer(incident, 0, Limits.none().within(AMPLE), result -> {}).repair(scope, AMPLE);
    }
}
