package org.pointsman.line.solver.discretisation;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * Longest paths in the precedence graph: the earliest start of every operation under the arcs that a SAT model switches
 * on. It remembers the arc that set each time, so that critical paths and positive cycles can be read off.
 */
final class EarliestTimes {
    /**
     * If the literal {@code condition} holds, operation {@code to} starts at least {@code gap} after {@code from}.
     *
     * @param ordersEvents whether {@code to} must also come later in the list of events when the times are equal
     */
    record Arc(int condition, int from, int to, int gap, boolean ordersEvents) {}

    private final OperationIndex operationIndex;
    private final List<Arc> conditional = new ArrayList<>();
    private final Arc[][] arcsFrom;
    private final long[] least;
    private final long[] stamps;
    private final @Nullable Arc[] timeCause;
    private final @Nullable Arc[] rankCause;
    private final int[] pushes;
    private final boolean[] queued;
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    private List<Arc> cycle = List.of();

    EarliestTimes(OperationIndex operationIndex) {
        this.operationIndex = operationIndex;
        int size = operationIndex.size();
        arcsFrom = new Arc[size][0];
        least = new long[size];
        stamps = new long[size];
        timeCause = new Arc[size];
        rankCause = new Arc[size];
        pushes = new int[size];
        queued = new boolean[size];
        for (int operation = 0; operation < size; operation++) {
            Operation rules = operationIndex.operations[operation];
            least[operation] = RankedTime.of(rules.earliest());
            if (!rules.successors().isEmpty()) {
                add(new Arc(SatSolver.TRUE, operation, operation + 1, rules.leastDuration(), true));
                if (rules.greatestDuration() < Operation.NEVER) {
                    add(new Arc(SatSolver.TRUE, operation + 1, operation, -rules.greatestDuration(), false));
                }
            }
        }
        for (OperationConnection connection : operationIndex.problem.connections()) {
            int from = operationIndex.entry(connection.fromTrain()) + connection.fromOperation();
            int to = operationIndex.entry(connection.toTrain()) + connection.toOperation();
            add(new Arc(SatSolver.TRUE, from, to, connection.gap(), false));
        }
    }

    /** Computes the earliest times under the unconditional arcs alone. Returns false if even those are infeasible. */
    boolean start() {
        boolean consistent = update(condition -> condition == SatSolver.TRUE);
        System.arraycopy(stamps, 0, least, 0, least.length);
        conditional.clear();
        return consistent;
    }

    void add(Arc arc) {
        Arc[] more = Arrays.copyOf(arcsFrom[arc.from()], arcsFrom[arc.from()].length + 1);
        more[more.length - 1] = arc;
        arcsFrom[arc.from()] = more;
        conditional.add(arc);
    }

    /** Recomputes all times. Returns false if the active arcs form a positive {@link #cycle}. */
    boolean update(IntPredicate holds) {
        System.arraycopy(least, 0, stamps, 0, least.length);
        Arrays.fill(timeCause, null);
        Arrays.fill(rankCause, null);
        Arrays.fill(pushes, 0);
        Arrays.fill(queued, false);
        queue.clear();
        for (Arc arc : conditional) {
            if (holds.test(arc.condition()) && !push(arc)) {
                return false;
            }
        }
        while (!queue.isEmpty()) {
            int operation = queue.dequeueInt();
            queued[operation] = false;
            for (Arc arc : arcsFrom[operation]) {
                if ((arc.condition() == SatSolver.TRUE || holds.test(arc.condition())) && !push(arc)) {
                    return false;
                }
            }
        }
        return true;
    }

    List<Arc> cycle() {
        return cycle;
    }

    long time(int operation) {
        return RankedTime.time(stamps[operation]);
    }

    long leastTime(int operation) {
        return RankedTime.time(least[operation]);
    }

    /** The arc that sets an operation's time, or null if no conditional arc delays the operation. */
    @Nullable
    Arc cause(int operation) {
        return timeCause[operation];
    }

    TimedRoute run(int train) {
        int[] route = new int[operationIndex.exit(train) - operationIndex.entry(train) + 1];
        Arrays.setAll(route, position -> operationIndex.entry(train) + position);
        return new TimedRoute(
                route, Arrays.copyOfRange(stamps, operationIndex.entry(train), operationIndex.exit(train) + 1));
    }

    private boolean push(Arc arc) {
        int to = arc.to();
        long stamp = arc.ordersEvents()
                ? RankedTime.after(stamps[arc.from()], arc.gap())
                : RankedTime.shifted(stamps[arc.from()], arc.gap());
        if (stamp <= stamps[to]) {
            return true;
        }
        if (RankedTime.time(stamp) > time(to)) {
            timeCause[to] = arc;
        }
        rankCause[to] = arc.ordersEvents() && arc.gap() == 0 ? arc : null;
        stamps[to] = stamp;
        if (!queued[to]) {
            queued[to] = true;
            queue.enqueue(to);
        }
        // Endless updates mean a cycle among the causes. Checking only when the count doubles keeps this cheap.
        int count = ++pushes[to];
        return count < 8 || (count & (count - 1)) != 0 || !(findCycle(to, timeCause) || findCycle(to, rankCause));
    }

    private boolean findCycle(int operation, @Nullable Arc[] causes) {
        List<Arc> walk = new ArrayList<>();
        // Brent's cycle detection: the walk restarts at doubling lengths, so that it eventually starts on the cycle.
        int limit = 8;
        for (Arc arc = causes[operation]; arc != null; arc = causes[arc.from()]) {
            if (walk.size() == limit) {
                walk.clear();
                limit *= 2;
            }
            walk.add(arc);
            if (arc.from() == walk.get(0).to()) {
                cycle = walk;
                return true;
            }
        }
        return false;
    }
}
