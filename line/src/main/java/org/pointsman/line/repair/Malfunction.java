package org.pointsman.line.repair;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;

/** A train stands still from a time on, for a duration. Events up to and including that time are in the past. */
public record Malfunction(int train, int time, int duration) {
    private static final int MOST_DURATION = 100_000_000;

    /** Reads {@code TRAIN,TIME,DURATION}. A train's name may have commas of its own. */
    public static Malfunction parse(String text, LineProblem problem) {
        int second = text.lastIndexOf(',');
        int first = text.lastIndexOf(',', second - 1);
        if (first < 0) {
            throw fault(text, "it needs three parts", "Write TRAIN,TIME,DURATION, such as 3,40,50.");
        }
        String name = text.substring(0, first).strip();
        List<String> names = problem.trains().stream().map(LineTrain::name).toList();
        if (!names.contains(name)) {
            throw fault(text, "there is no train " + name, Spelling.suggest(name, names));
        }
        int time = number(text, "time", text.substring(first + 1, second), 1 - NEVER, NEVER - 1);
        int duration = number(text, "duration", text.substring(second + 1), 1, MOST_DURATION);
        return new Malfunction(names.indexOf(name), time, duration);
    }

    /**
     * The problem with all latest times, and the broken train's greatest durations, extended by the malfunction's
     * duration.
     */
    LineProblem relax(LineProblem problem) {
        List<LineTrain> trains = new ArrayList<>();
        for (LineTrain old : problem.trains()) {
            List<Operation> operations = new ArrayList<>(old.operations().size());
            for (Operation operation : old.operations()) {
                operations.add(relax(operation, trains.size() == train));
            }
            trains.add(new LineTrain(old.name(), operations, old.runningCosts()));
        }
        return new LineProblem(trains, problem.resources(), problem.connections());
    }

    /** Whether an operation only marks a point of a route: it takes no time, and holds nothing. */
    static boolean isMarker(Operation operation) {
        return operation.uses().isEmpty() && operation.leastDuration() == 0;
    }

    /** A time that the problem has fixed in the past stays fixed. */
    int latest(Operation operation) {
        boolean history = operation.earliest() == operation.latest() && operation.latest() <= time;
        return history ? operation.latest() : extend(operation.latest());
    }

    int extend(int limit) {
        return limit == NEVER ? NEVER : Math.min(NEVER - 1, limit + duration);
    }

    private Operation relax(Operation operation, boolean broken) {
        int latest = latest(operation);
        int greatest = operation.greatestDuration();
        greatest = broken && !isMarker(operation) ? extend(greatest) : greatest;
        if (latest == operation.latest() && greatest == operation.greatestDuration()) {
            return operation;
        }
        return new Operation(
                operation.earliest(),
                latest,
                operation.leastDuration(),
                greatest,
                operation.uses(),
                operation.successors(),
                operation.costs());
    }

    private static int number(String text, String what, String part, int least, int most) {
        String digits = part.strip();
        long value = digits.matches("-?[0-9]{1,18}") ? Long.parseLong(digits) : Long.MIN_VALUE;
        if (value < least || value > most) {
            throw fault(
                    text,
                    "the " + what + " cannot be \"" + digits + "\"",
                    "Give a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    private static InputException fault(String text, String cause, String remedy) {
        return new InputException("", "malfunction " + text + ": " + cause, remedy);
    }
}
