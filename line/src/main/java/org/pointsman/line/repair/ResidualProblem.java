package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

/**
 * What is left to decide within a scope, as an ordinary line problem with the repair's costs. Operations with an empty
 * window are left out, and so are past operations that no longer constrain anything.
 */
final class ResidualProblem {
    private final LineIncident incident;
    private final List<LineTrain> trains = new ArrayList<>();
    private final int[] trainNumbers;
    private final int[][] operationNumbers;
    private final List<Source> sources = new ArrayList<>();

    /** Where a train and its operations stand in the whole problem. */
    private record Source(int train, int[] operations) {}

    private ResidualProblem(LineIncident incident) {
        this.incident = incident;
        trainNumbers = new int[incident.originals().size()];
        operationNumbers = new int[trainNumbers.length][];
    }

    /** For the given trains alone. Nothing if some train has no route left, even with the line to itself. */
    static Optional<ResidualProblem> of(LineIncident incident, ReducedScope reduced, BitSet trains) {
        ResidualProblem residual = new ResidualProblem(incident);
        List<BitSet> connected = connected(incident.problem());
        for (int train = 0; train < incident.originals().size(); train++) {
            OriginalRun original = incident.originals().get(train);
            residual.operationNumbers[train] = new int[original.train().exit() + 1];
            Arrays.fill(residual.operationNumbers[train], -1);
            int first = residual.firstThatBinds(original, connected.get(train));
            if (trains.get(train) && first < original.run().size()) {
                RepairWindows windows = reduced.windows(incident, train);
                if (windows.isEmpty()) {
                    return Optional.empty();
                }
                residual.add(train, windows, original.run().get(first).operation());
            }
        }
        return Optional.of(residual);
    }

    LineProblem problem() {
        List<OperationConnection> connections = new ArrayList<>();
        for (OperationConnection link : incident.problem().connections()) {
            int from = operationNumbers[link.fromTrain()][link.fromOperation()];
            int to = operationNumbers[link.toTrain()][link.toOperation()];
            if (from >= 0 && to >= 0) {
                connections.add(new OperationConnection(
                        trainNumbers[link.fromTrain()], from, trainNumbers[link.toTrain()], to, link.gap()));
            }
        }
        return new LineProblem(trains, incident.problem().resources(), connections);
    }

    /** A whole schedule in this problem's numbers. A train whose route is closed is left out. */
    Schedule narrow(Schedule whole) {
        BitSet closed = new BitSet();
        for (Event event : whole.events()) {
            if (!isPast(event) && operationNumbers[event.train()][event.operation()] < 0) {
                closed.set(event.train());
            }
        }
        List<Event> events = new ArrayList<>();
        for (Event event : whole.events()) {
            int operation = operationNumbers[event.train()][event.operation()];
            if (operation >= 0 && !closed.get(event.train())) {
                events.add(new Event(event.time(), trainNumbers[event.train()], operation));
            }
        }
        return new Schedule(events);
    }

    Schedule withoutBrokenTrain(Schedule part) {
        return new Schedule(part.events().stream()
                .filter(event -> sources.get(event.train()).train()
                        != incident.malfunction().train())
                .toList());
    }

    /** The old schedule's past, followed by the future of a schedule of this problem. */
    Schedule complete(Schedule part) {
        List<Event> events = new ArrayList<>();
        incident.old().events().stream().takeWhile(this::isPast).forEach(events::add);
        for (Event event : part.events()) {
            if (!isPast(event)) {
                Source source = sources.get(event.train());
                events.add(new Event(event.time(), source.train(), source.operations()[event.operation()]));
            }
        }
        return new Schedule(events);
    }

    private boolean isPast(Event event) {
        return event.time() <= incident.malfunction().time();
    }

    /** The position of the first event that still holds a resource or takes part in a connection, or is to come. */
    private int firstThatBinds(OriginalRun original, BitSet connected) {
        List<Event> run = original.run();
        for (int position = 0; position < original.past(); position++) {
            boolean exit = position == run.size() - 1;
            long end = exit ? Operation.NEVER : run.get(position + 1).time();
            boolean binds = connected.get(run.get(position).operation()) || (!exit && position == original.past() - 1);
            for (ResourceUse use : original.operation(position).uses()) {
                binds |= end + use.release() > incident.malfunction().time() + 1;
            }
            if (binds) {
                return position;
            }
        }
        return original.past();
    }

    private void add(int train, RepairWindows windows, int first) {
        OriginalRun original = incident.originals().get(train);
        int[] numbers = operationNumbers[train];
        int[] kept = new int[numbers.length];
        int count = 0;
        for (int number = first; number < numbers.length; number++) {
            if (windows.isOpen(number)) {
                numbers[number] = count;
                kept[count++] = number;
            }
        }
        List<Operation> operations = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Operation operation = original.train().operation(kept[i]);
            List<Integer> successors = windows.successors(kept[i]);
            successors.replaceAll(next -> numbers[next]);
            operations.add(new Operation(
                    windows.earliest(kept[i]),
                    windows.latest(kept[i]),
                    operation.leastDuration(),
                    greatestDuration(train, kept[i]),
                    operation.uses(),
                    successors,
                    costs(original, kept[i])));
        }
        trainNumbers[train] = trains.size();
        trains.add(new LineTrain(original.train().name(), operations, List.of()));
        sources.add(new Source(train, kept));
    }

    /** The broken train may overstay where it has stopped. */
    private int greatestDuration(int train, int number) {
        OriginalRun original = incident.originals().get(train);
        Operation operation = original.train().operation(number);
        boolean stopped = train == incident.malfunction().train()
                && original.past() > 0
                && original.run().get(original.past() - 1).operation() == number
                && !Malfunction.isMarker(operation);
        return stopped ? incident.malfunction().extend(operation.greatestDuration()) : operation.greatestDuration();
    }

    private List<DelayCost> costs(OriginalRun original, int operation) {
        if (operation == original.train().exit()) {
            return List.of(DelayCost.linear(original.end(), incident.weights().lateness()));
        }
        return original.isDeviation(operation)
                ? List.of(DelayCost.toll(incident.weights().routeChange()))
                : List.of();
    }

    private static List<BitSet> connected(LineProblem problem) {
        List<BitSet> connected =
                problem.trains().stream().map(train -> new BitSet()).toList();
        for (OperationConnection connection : problem.connections()) {
            connected.get(connection.fromTrain()).set(connection.fromOperation());
            connected.get(connection.toTrain()).set(connection.toOperation());
        }
        return connected;
    }
}
