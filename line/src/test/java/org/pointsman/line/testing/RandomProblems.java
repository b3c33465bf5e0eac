package org.pointsman.line.testing;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;

/** Problems small enough for {@link ExhaustiveScheduler}. Each draws its own mix of the model's features; some have no schedule. */
public final class RandomProblems {
    private final SplittableRandom random;
    private final boolean routes;
    private final boolean windows;
    private final boolean greatestDurations;
    private final boolean releases;
    private final int longest;
    private final int resources;
    private final int origin;

    private RandomProblems(long seed, boolean mayRoute) {
        random = new SplittableRandom(seed);
        routes = !oneIn(3) && mayRoute;
        windows = oneIn(3);
        greatestDurations = oneIn(3);
        releases = oneIn(2);
        longest = oneIn(4) ? 1 : 4;
        resources = random.nextInt(2, 6);
        origin = oneIn(5) ? -5 : 0;
    }

    public static LineProblem of(long seed) {
        return new RandomProblems(seed, true).problem();
    }

    public static LineProblem withFixedRoutes(long seed) {
        return new RandomProblems(seed, false).problem();
    }

    private LineProblem problem() {
        int count = random.nextInt(2, 5);
        int running = oneIn(4) ? random.nextInt(1, 3) : 0;
        List<LineTrain> trains = new ArrayList<>();
        for (int train = 0; train < count; train++) {
            trains.add(train("t" + train, random.nextInt(count == 2 ? 1 : 3, 10 - count), train < running));
        }
        List<OperationConnection> connections = new ArrayList<>();
        for (int left = oneIn(3) ? random.nextInt(1, 4) : 0; left > 0; left--) {
            int from = random.nextInt(count);
            int to = random.nextInt(count);
            connections.add(new OperationConnection(
                    from,
                    random.nextInt(trains.get(from).exit() + 1),
                    to,
                    random.nextInt(trains.get(to).exit() + 1),
                    random.nextInt(-4, 4)));
        }
        return new LineProblem(
                trains, IntStream.range(0, resources).mapToObj(r -> "r" + r).toList(), connections);
    }

    private LineTrain train(String name, int size, boolean running) {
        List<List<Integer>> successors = successors(size);
        boolean inside = oneIn(5);
        int start = origin + (inside ? 0 : random.nextInt(4));
        List<Operation> operations = new ArrayList<>();
        for (int position = 0; position < size; position++) {
            boolean exit = position == size - 1;
            int earliest = start + (position > 0 && oneIn(4) ? random.nextInt(8) : 0);
            int latest = windows && oneIn(4) ? earliest + random.nextInt(3 * position + 5) : NEVER;
            int least = random.nextInt(longest + 1);
            boolean holds = exit ? oneIn(12) : position == 0 ? inside || oneIn(4) : !oneIn(6);
            operations.add(new Operation(
                    earliest,
                    position == 0 && inside ? start : latest,
                    least,
                    greatestDurations && oneIn(2) ? least + random.nextInt(3) : NEVER,
                    holds ? uses() : List.of(),
                    successors.get(position),
                    exit || oneIn(4) ? costs(origin) : List.of()));
        }
        return new LineTrain(name, operations, running ? costs(0) : List.of());
    }

    private List<List<Integer>> successors(int size) {
        List<List<Integer>> successors = new ArrayList<>();
        for (int position = 0; position < size; position++) {
            successors.add(new ArrayList<>(position + 1 < size ? List.of(position + 1) : List.of()));
        }
        for (int position = 0; routes && position + 2 < size; position++) {
            if (oneIn(2)) {
                successors.get(position).add(position + 2);
                if (position + 3 < size && !oneIn(3)) {
                    // Two parallel tracks, rather than a short cut.
                    successors.get(++position).set(0, position + 2);
                }
            }
        }
        return successors;
    }

    private List<ResourceUse> uses() {
        return random.ints(oneIn(5) ? 2 : 1, 0, resources).distinct().boxed().toList().stream()
                .map(resource -> new ResourceUse(resource, releases && oneIn(2) ? random.nextInt(1, 4) : 0))
                .toList();
    }

    private List<DelayCost> costs(int from) {
        List<DelayCost> costs = new ArrayList<>();
        for (int left = oneIn(4) ? 2 : 1; left > 0; left--) {
            int threshold = from + random.nextInt(10);
            int amount = random.nextInt(1, 4);
            costs.add(
                    switch (random.nextInt(6)) {
                        case 0 -> DelayCost.toll(amount);
                        case 1 -> DelayCost.step(threshold, amount);
                        case 2 -> new DelayCost(threshold, random.nextInt(3), amount, random.nextInt(1, 4));
                        default -> DelayCost.linear(threshold, amount);
                    });
        }
        return costs;
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
