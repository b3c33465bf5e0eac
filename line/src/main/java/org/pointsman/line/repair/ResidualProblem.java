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
 * What is left to decide within a leeway, as a problem of its own with the repair's costs. Closed operations are left
 * out, and so is the past where it binds nothing.
 */
final class ResidualProblem {
    private final Incident incident;
    private final List<LineTrain> trains = new ArrayList<>();
    private final int[] trainNumbers;
    private final int[][] operationNumbers;
    private final List<Source> sources = new ArrayList<>();

    /** Where a train and its operations stand in the whole problem. */
    private record Source(int train, int[] operations) {}

    private ResidualProblem(Incident incident) {
        this.incident = incident;
        trainNumbers = new int[incident.courses().size()];
        operationNumbers = new int[trainNumbers.length][];
    }

    /** For the given trains alone. Nothing if some train has no route left, even with the line to itself. */
    static Optional<ResidualProblem> of(Incident incident, ReducedScope leeway, BitSet trains) {
        ResidualProblem remainder = new ResidualProblem(incident);
        List<BitSet> connected = connected(incident.problem());
        for (int train = 0; train < incident.courses().size(); train++) {
            OriginalRun course = incident.courses().get(train);
            remainder.operationNumbers[train] = new int[course.train().exit() + 1];
            Arrays.fill(remainder.operationNumbers[train], -1);
            int first = remainder.firstThatBinds(course, connected.get(train));
            if (trains.get(train) && first < course.run().size()) {
                RepairWindows windows = leeway.windows(incident, train);
                if (windows.isEmpty()) {
                    return Optional.empty();
                }
                remainder.add(train, windows, course.run().get(first).operation());
            }
        }
        return Optional.of(remainder);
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
    private int firstThatBinds(OriginalRun course, BitSet connected) {
        List<Event> run = course.run();
        for (int position = 0; position < course.past(); position++) {
            boolean exit = position == run.size() - 1;
            long end = exit ? Operation.NEVER : run.get(position + 1).time();
            boolean binds = connected.get(run.get(position).operation()) || (!exit && position == course.past() - 1);
            for (ResourceUse use : course.operation(position).uses()) {
                binds |= end + use.release() > incident.malfunction().time() + 1;
            }
            if (binds) {
                return position;
            }
        }
        return course.past();
    }

    private void add(int train, RepairWindows windows, int first) {
        OriginalRun course = incident.courses().get(train);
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
            Operation operation = course.train().operation(kept[i]);
            List<Integer> successors = windows.successors(kept[i]);
            successors.replaceAll(next -> numbers[next]);
            operations.add(new Operation(
                    windows.earliest(kept[i]),
                    windows.latest(kept[i]),
                    operation.leastDuration(),
                    greatestDuration(train, kept[i]),
                    operation.uses(),
                    successors,
                    costs(course, kept[i])));
        }
        trainNumbers[train] = trains.size();
        trains.add(new LineTrain(course.train().name(), operations, List.of()));
        sources.add(new Source(train, kept));
    }

    /** The broken train may overstay where it has stopped. */
    private int greatestDuration(int train, int number) {
        OriginalRun course = incident.courses().get(train);
        Operation operation = course.train().operation(number);
        boolean stopped = train == incident.malfunction().train()
                && course.past() > 0
                && course.run().get(course.past() - 1).operation() == number
                && !Malfunction.isMarker(operation);
        return stopped ? incident.malfunction().extend(operation.greatestDuration()) : operation.greatestDuration();
    }

    private List<DelayCost> costs(OriginalRun course, int operation) {
        if (operation == course.train().exit()) {
            return List.of(DelayCost.linear(course.end(), incident.terms().lateness()));
        }
        return course.isTurning(operation)
                ? List.of(DelayCost.toll(incident.terms().routeChange()))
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
