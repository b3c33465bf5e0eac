package org.pointsman.line.format.displib;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.input.InputException;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;

/**
 * A problem restated within DISPLIB's model, with the same least cost.
 *
 * @param notes a sentence for each way in which it differs from the original
 */
public record DisplibConversion(LineProblem problem, List<String> notes) {
    /** Throws an {@link InputException} that names all that DISPLIB cannot express. */
    public static DisplibConversion of(String name, LineFile file) {
        LineProblem original = file.problem();
        List<String> obstacles = obstacles(file);
        if (!obstacles.isEmpty()) {
            throw new InputException(
                    name,
                    "DISPLIB cannot express " + String.join(", nor ", obstacles),
                    "Solve the file as it is, with pointsman line solve.");
        }
        int shift = Math.max(
                0,
                operations(original)
                        .mapToInt(operation -> -Math.min(operation.earliest(), operation.latest()))
                        .max()
                        .orElse(0));
        List<LineTrain> trains =
                original.trains().stream().map(train -> restate(train, shift)).toList();
        LineProblem problem = Magnitudes.checked(name, new LineProblem(trains, original.resources(), List.of()));
        List<String> notes = new ArrayList<>();
        if (shift > 0) {
            notes.add("DISPLIB has no negative times, so " + shift + " is added to every time.");
        }
        if (operations(problem).count() > operations(original).count()) {
            notes.add("DISPLIB's verifier counts one cost to an operation, so each further one has an operation of"
                    + " length 0.");
        }
        if (operations(original)
                .flatMap(operation -> operation.costs().stream())
                .anyMatch(CostComponents::isPeriodic)) {
            notes.add("A cost that rises in steps for ever is exact up to the " + CostComponents.MOST_STEPS
                    + "th that a train can avoid, and too high after it.");
        }
        if (file.costOffset() != 0) {
            notes.add("Add " + file.costOffset() + " to a cost to have that of the original.");
        }
        return new DisplibConversion(problem, List.copyOf(notes));
    }

    public String json() {
        return ProblemWriter.write(problem);
    }

    private static Stream<Operation> operations(LineProblem problem) {
        return problem.trains().stream().flatMap(train -> train.operations().stream());
    }

    private static List<String> obstacles(LineFile file) {
        LineProblem problem = file.problem();
        List<String> obstacles = new ArrayList<>();
        if (!problem.connections().isEmpty()) {
            OperationConnection first = problem.connections().get(0);
            obstacles.add("connections (such as from train "
                    + problem.train(first.fromTrain()).name() + " to train "
                    + problem.train(first.toTrain()).name() + ")");
        }
        problem.trains().stream()
                .filter(train -> train.operations().subList(0, train.exit()).stream()
                        .anyMatch(operation -> operation.greatestDuration() != Operation.NEVER))
                .findFirst()
                .ifPresent(train -> obstacles.add("greatest durations (such as of train " + train.name() + ")"));
        problem.trains().stream()
                .filter(train -> !train.runningCosts().isEmpty())
                .findFirst()
                .ifPresent(train -> obstacles.add("costs on running time (such as of train " + train.name() + ")"));
        return obstacles;
    }

    /**
     * An operation with several components becomes a chain with one each. All but the last may take no time, and a later
     * start never costs less, so the least cost stays as it is.
     */
    private static LineTrain restate(LineTrain train, int shift) {
        List<List<DelayCost>> components = new ArrayList<>();
        for (Operation operation : train.operations()) {
            components.add(CostComponents.of(operation.costs(), operation.earliest(), shift));
        }
        deferToExit(train, components);
        int[] first = new int[components.size() + 1];
        for (int position = 0; position < components.size(); position++) {
            first[position + 1] =
                    first[position] + Math.max(1, components.get(position).size());
        }
        List<Operation> pieces = new ArrayList<>();
        for (int position = 0; position < components.size(); position++) {
            Operation whole = train.operation(position);
            List<DelayCost> costs = components.get(position);
            for (int piece = first[position]; piece < first[position + 1]; piece++) {
                boolean last = piece + 1 == first[position + 1];
                pieces.add(new Operation(
                        whole.earliest() + shift,
                        Math.min(whole.latest() + shift, Operation.NEVER),
                        last ? whole.leastDuration() : 0,
                        Operation.NEVER,
                        whole.uses(),
                        last
                                ? whole.successors().stream()
                                        .map(next -> first[next])
                                        .toList()
                                : List.of(piece + 1),
                        costs.isEmpty() ? costs : List.of(costs.get(piece - first[position]))));
            }
        }
        return new LineTrain(train.name(), pieces, List.of());
    }

    /**
     * Moves the components of the last operation before the exit to the exit, if the train can always exit at once. The
     * chain of operations then holds no resources, where each of them would add conflicts.
     */
    private static void deferToExit(LineTrain train, List<List<DelayCost>> components) {
        int exit = train.exit();
        if (exit == 0 || components.get(exit - 1).size() < 2 || !train.hasOneRoute()) {
            return;
        }
        Operation last = train.operation(exit - 1);
        if (train.operation(exit).uses().isEmpty()
                && train.operation(exit).earliest() <= last.earliest() + last.leastDuration()) {
            for (DelayCost cost : components.set(exit - 1, List.of())) {
                int threshold = Math.min(cost.threshold() + last.leastDuration(), Magnitudes.MOST_TIME);
                components.get(exit).add(new DelayCost(threshold, cost.increment(), cost.rate(), 1));
            }
        }
    }
}
