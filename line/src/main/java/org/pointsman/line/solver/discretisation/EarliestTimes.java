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

/** The earliest times of trains on fixed routes under the links that a model switches on, and the reason for each. */
final class EarliestTimes {
    /**
     * If the condition holds, one operation starts at least a gap after another.
     *
     * @param listed whether it also comes later in the schedule
     */
    record Link(int condition, int from, int to, int gap, boolean listed) {}

    private final OperationIndex layout;
    private final List<Link> conditional = new ArrayList<>();
    private final Link[][] linksFrom;
    private final long[] least;
    private final long[] stamps;
    private final @Nullable Link[] timeCause;
    private final @Nullable Link[] rankCause;
    private final int[] pushes;
    private final boolean[] queued;
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    private List<Link> circle = List.of();

    EarliestTimes(OperationIndex layout) {
        this.layout = layout;
        int size = layout.size();
        linksFrom = new Link[size][0];
        least = new long[size];
        stamps = new long[size];
        timeCause = new Link[size];
        rankCause = new Link[size];
        pushes = new int[size];
        queued = new boolean[size];
        for (int operation = 0; operation < size; operation++) {
            Operation rules = layout.operations[operation];
            least[operation] = RankedTime.of(rules.earliest());
            if (!rules.successors().isEmpty()) {
                add(new Link(SatSolver.TRUE, operation, operation + 1, rules.leastDuration(), true));
                if (rules.greatestDuration() < Operation.NEVER) {
                    add(new Link(SatSolver.TRUE, operation + 1, operation, -rules.greatestDuration(), false));
                }
            }
        }
        for (OperationConnection connection : layout.problem.connections()) {
            int from = layout.entry(connection.fromTrain()) + connection.fromOperation();
            int to = layout.entry(connection.toTrain()) + connection.toOperation();
            add(new Link(SatSolver.TRUE, from, to, connection.gap(), false));
        }
    }

    /** Finds the times that hold whatever the model. Returns false if there are none. */
    boolean start() {
        boolean consistent = update(condition -> condition == SatSolver.TRUE);
        System.arraycopy(stamps, 0, least, 0, least.length);
        conditional.clear();
        return consistent;
    }

    void add(Link link) {
        Link[] more = Arrays.copyOf(linksFrom[link.from()], linksFrom[link.from()].length + 1);
        more[more.length - 1] = link;
        linksFrom[link.from()] = more;
        conditional.add(link);
    }

    /** Returns false if the links form a {@link #circle} that no times satisfy. */
    boolean update(IntPredicate holds) {
        System.arraycopy(least, 0, stamps, 0, least.length);
        Arrays.fill(timeCause, null);
        Arrays.fill(rankCause, null);
        Arrays.fill(pushes, 0);
        Arrays.fill(queued, false);
        queue.clear();
        for (Link link : conditional) {
            if (holds.test(link.condition()) && !push(link)) {
                return false;
            }
        }
        while (!queue.isEmpty()) {
            int operation = queue.dequeueInt();
            queued[operation] = false;
            for (Link link : linksFrom[operation]) {
                if ((link.condition() == SatSolver.TRUE || holds.test(link.condition())) && !push(link)) {
                    return false;
                }
            }
        }
        return true;
    }

    List<Link> circle() {
        return circle;
    }

    long time(int operation) {
        return RankedTime.time(stamps[operation]);
    }

    long leastTime(int operation) {
        return RankedTime.time(least[operation]);
    }

    /** The link that sets an operation's time, unless that is its least. */
    @Nullable
    Link cause(int operation) {
        return timeCause[operation];
    }

    TimedRoute run(int train) {
        int[] route = new int[layout.exit(train) - layout.entry(train) + 1];
        Arrays.setAll(route, position -> layout.entry(train) + position);
        return new TimedRoute(route, Arrays.copyOfRange(stamps, layout.entry(train), layout.exit(train) + 1));
    }

    private boolean push(Link link) {
        int to = link.to();
        long stamp = link.listed()
                ? RankedTime.after(stamps[link.from()], link.gap())
                : RankedTime.shifted(stamps[link.from()], link.gap());
        if (stamp <= stamps[to]) {
            return true;
        }
        if (RankedTime.time(stamp) > time(to)) {
            timeCause[to] = link;
        }
        rankCause[to] = link.listed() && link.gap() == 0 ? link : null;
        stamps[to] = stamp;
        if (!queued[to]) {
            queued[to] = true;
            queue.enqueue(to);
        }
        // Pushes that never end have a circle among their causes. Looking each time the count doubles is cheap.
        int count = ++pushes[to];
        return count < 8 || (count & (count - 1)) != 0 || !(findCircle(to, timeCause) || findCircle(to, rankCause));
    }

    private boolean findCircle(int operation, @Nullable Link[] causes) {
        List<Link> walk = new ArrayList<>();
        // Brent's method: the walk restarts at doubling lengths, so at last it starts on the circle.
        int limit = 8;
        for (Link link = causes[operation]; link != null; link = causes[link.from()]) {
            if (walk.size() == limit) {
                walk.clear();
                limit *= 2;
            }
            walk.add(link);
            if (link.from() == walk.get(0).to()) {
                circle = walk;
                return true;
            }
        }
        return false;
    }
}
