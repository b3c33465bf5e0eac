package org.pointsman.line.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

class EventSequencerTest {
    private static final int RESOURCES = 4;

    @Test
    void findsAValidOrderWheneverOneOfAllOrdersIs() {
        int solvable = 0;
        int cases = 1500;
        for (int seed = 0; seed < cases; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<LineTrain> trains = new ArrayList<>();
            List<List<Event>> runs = new ArrayList<>();
            for (int train = 0; train < 3; train++) {
                trains.add(train(random));
                runs.add(run(train, random));
            }
            LineProblem problem = new LineProblem(
                    trains, IntStream.range(0, RESOURCES).mapToObj(r -> "r" + r).toList(), List.of());
            boolean exists = anyOrder(problem, runs, new int[3], new ArrayList<>());
            Schedule schedule = EventSequencer.order(problem, runs);

            assertThat(schedule.byTrain(3)).isEqualTo(runs);
            assertThat(ScheduleChecker.check(problem, schedule).isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(exists);
            solvable += exists ? 1 : 0;
        }
        assertThat(solvable).isBetween(cases / 10, cases * 9 / 10);
    }

    private static LineTrain train(SplittableRandom random) {
        List<Operation> operations = new ArrayList<>();
        for (int position = 0; position < 4; position++) {
            List<ResourceUse> uses = position == 3 && random.nextInt(4) > 0
                    ? List.of()
                    : List.of(new ResourceUse(random.nextInt(RESOURCES), random.nextInt(10) == 0 ? 1 : 0));
            List<Integer> successors = position == 3 ? List.of() : List.of(position + 1);
            operations.add(new Operation(0, NEVER, 0, NEVER, uses, successors, List.of()));
        }
        return new LineTrain("t", operations, List.of());
    }

    private static List<Event> run(int train, SplittableRandom random) {
        int early = random.nextInt(2);
        return IntStream.range(0, 4)
                .mapToObj(position -> new Event(position < early ? 0 : 1, train, position))
                .toList();
    }

    private static boolean anyOrder(LineProblem problem, List<List<Event>> runs, int[] done, List<Event> order) {
        boolean sound = ScheduleChecker.check(problem, new Schedule(order)).stream()
                .allMatch(violation -> switch (violation.rule()) {
                    case EXIT, MISSING_TRAIN -> true;
                    default -> false;
                });
        if (!sound || order.size() == 12) {
            return sound;
        }
        for (int train = 0; train < done.length; train++) {
            if (done[train] < 4) {
                order.add(runs.get(train).get(done[train]++));
                boolean found = anyOrder(problem, runs, done, order);
                order.remove(order.size() - 1);
                done[train]--;
                if (found) {
                    return true;
                }
            }
        }
        return false;
    }
}
