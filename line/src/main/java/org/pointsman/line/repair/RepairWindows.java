package org.pointsman.line.repair;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;

/**
 * When one train can start each of its operations after a malfunction. Earliest times are pushed forwards and latest
 * times backwards; an operation whose window is empty is closed.
 */
final class RepairWindows {
    private final OriginalRun original;
    private final LineTrain train;
    private final int[] earliest;
    private final int[] latest;

    /** Operations that every route must take. Operations are in route order, so no edge may jump over one of these. */
    private final BitSet compulsory = new BitSet();

    RepairWindows(OriginalRun original, Malfunction malfunction) {
        this.original = original;
        train = original.train();
        earliest = new int[train.exit() + 1];
        latest = new int[earliest.length];
        int open = original.settled() == 0
                ? 0
                : original.run().get(original.settled() - 1).operation() + 1;
        Arrays.fill(earliest, 0, open, NEVER);
        for (int position = 0; position < original.settled(); position++) {
            Event event = original.run().get(position);
            compulsory.set(event.operation());
            earliest[event.operation()] = event.time();
            latest[event.operation()] =
                    position < original.past() ? event.time() : malfunction.latest(original.operation(position));
        }
        for (int number = open; number < earliest.length; number++) {
            Operation operation = train.operation(number);
            earliest[number] = (int) Math.min(NEVER, Math.max(operation.earliest(), original.resumes()));
            latest[number] = malfunction.latest(operation);
        }
        propagate();
    }

    /** Cuts every window to a width, on top of the longest wait that the old run has gathered. */
    void truncate(int width) {
        long waited = 0;
        for (Event event : original.run()) {
            waited = Math.max(waited, (long) event.time() - earliest[event.operation()]);
        }
        for (int number = 0; number < latest.length; number++) {
            latest[number] = (int) Math.min(latest[number], earliest[number] + waited + width);
        }
        propagate();
    }

    /**
     * Leaves only the operations of the old run and of another. Those of both are compulsory.
     *
     * @param timed whether the times on which the runs agree are fixed too
     */
    void confine(List<Event> other, boolean timed) {
        BitSet used = new BitSet();
        int[] oldTimes = new int[earliest.length];
        for (Event event : original.run()) {
            used.set(event.operation());
            oldTimes[event.operation()] = event.time();
        }
        for (Event event : other) {
            int number = event.operation();
            if (used.get(number)) {
                compulsory.set(number);
                if (timed && oldTimes[number] == event.time()) {
                    earliest[number] = Math.max(earliest[number], event.time());
                    latest[number] = Math.min(latest[number], event.time());
                }
            }
            used.set(number);
        }
        for (int number = 0; number < earliest.length; number++) {
            earliest[number] = used.get(number) ? earliest[number] : NEVER;
        }
        propagate();
    }

    /** Whether no route is left. */
    boolean isEmpty() {
        return !isOpen(train.exit());
    }

    boolean isOpen(int operation) {
        return earliest[operation] < NEVER && earliest[operation] <= latest[operation];
    }

    int earliest(int operation) {
        return earliest[operation];
    }

    int latest(int operation) {
        return latest[operation];
    }

    /** The successors that the train can still reach in time. */
    List<Integer> successors(int operation) {
        List<Integer> open = new ArrayList<>(2);
        for (Integer next : train.operation(operation).successors()) {
            if (links(operation, next)) {
                open.add(next);
            }
        }
        return open;
    }

    private boolean links(int from, int to) {
        int nextCompulsory = compulsory.nextSetBit(from + 1);
        return (nextCompulsory < 0 || to <= nextCompulsory)
                && isOpen(to)
                && earliest[from] + train.operation(from).leastDuration() <= latest[to];
    }

    private void propagate() {
        pushEarliest();
        pullLatest();
        // What led only to a closed operation is closed now, and what lay behind it is reached later.
        pushEarliest();
    }

    private void pushEarliest() {
        int[] reached = new int[earliest.length];
        Arrays.fill(reached, NEVER);
        reached[0] = earliest[0];
        for (int number = 0; number < earliest.length; number++) {
            earliest[number] = Math.max(earliest[number], reached[number]);
            Operation operation = train.operation(number);
            for (int i = 0; isOpen(number) && i < operation.successors().size(); i++) {
                int next = operation.successors().get(i);
                if (links(number, next)) {
                    reached[next] = Math.min(reached[next], earliest[number] + operation.leastDuration());
                }
            }
        }
    }

    private void pullLatest() {
        for (int number = train.exit() - 1; number >= 0; number--) {
            Operation operation = train.operation(number);
            int leave = -NEVER;
            for (int i = 0; isOpen(number) && i < operation.successors().size(); i++) {
                int next = operation.successors().get(i);
                if (links(number, next)) {
                    leave = Math.max(leave, latest[next] == NEVER ? NEVER : latest[next] - operation.leastDuration());
                }
            }
            latest[number] = Math.min(latest[number], leave);
        }
    }
}
