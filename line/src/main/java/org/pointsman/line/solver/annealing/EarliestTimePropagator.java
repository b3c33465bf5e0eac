package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.solver.precedence.RankedTime;

/** Keeps every visit as early as the routes and orders allow, by incremental longest-path updates. */
final class EarliestTimePropagator {
    /**
     * A visit that moves more often in one propagation is taken to be on a positive cycle of greatest durations or
     * connections. A lower value gives up sooner, and may reject a move that is valid.
     */
    private static final int MAX_UPDATES = 64;

    private final WorkingRoute[] runs;
    private final KeyedHeap<RouteVisit> queue = new KeyedHeap<>();
    private final List<RouteVisit> slack = new ArrayList<>();
    private RouteVisit[] moved = new RouteVisit[256];
    private long[] movedFrom = new long[256];
    private int moves;
    private int round;
    private long cost;

    EarliestTimePropagator(WorkingRoute[] runs) {
        this.runs = runs;
        for (WorkingRoute run : runs) {
            reprice(run);
        }
    }

    long cost() {
        return cost;
    }

    void reprice(WorkingRoute run) {
        long price = run.price();
        cost += price - run.cost;
        run.cost = price;
    }

    /** Notes that what the visit waits for has changed. */
    void touch(RouteVisit visit) {
        if (!visit.queued) {
            visit.queued = true;
            queue.add(visit.stamp, visit);
        }
    }

    /** Queues every visit that waits for this one. */
    void touchDependants(RouteVisit visit) {
        if (visit.next != null) {
            touch(visit.next);
        }
        RouteVisit previous = visit.previous;
        if (previous != null) {
            for (ResourceHold hold : previous.holds) {
                ResourceHold follower = hold.follower();
                if (follower != null) {
                    touch(follower.visit);
                }
            }
            if (previous.step.greatest < Operation.NEVER) {
                touch(previous);
            }
        }
        List<OperationConnection> outgoing = visit.step.outgoing;
        for (int i = 0; i < outgoing.size(); i++) {
            RouteVisit target =
                    runs[outgoing.get(i).toTrain()].visitOf(outgoing.get(i).toOperation());
            if (target != null) {
                touch(target);
            }
        }
    }

    /** The earliest stamp that the visit's predecessors allow. */
    long earliest(RouteVisit visit) {
        long stamp = visit.floor;
        if (visit.previous != null) {
            stamp = Math.max(stamp, RankedTime.after(visit.previous.stamp, visit.previous.step.least));
        }
        if (visit.placeholder) {
            return stamp;
        }
        for (ResourceHold hold : visit.holds) {
            if (hold.before != null && hold.before.run != hold.run) {
                stamp = Math.max(stamp, hold.before.clear());
            }
        }
        if (visit.step.greatest < Operation.NEVER && visit.next != null) {
            stamp = Math.max(stamp, RankedTime.of(visit.next.time() - visit.step.greatest));
        }
        List<OperationConnection> incoming = visit.step.incoming;
        for (int i = 0; i < incoming.size(); i++) {
            RouteVisit source =
                    runs[incoming.get(i).fromTrain()].visitOf(incoming.get(i).fromOperation());
            if (source != null) {
                stamp = Math.max(
                        stamp, RankedTime.of(source.time() + incoming.get(i).gap()));
            }
        }
        return stamp;
    }

    /** Moves visits earlier or later to their earliest times. Returns false if one misses its window. */
    boolean tighten() {
        slack.forEach(this::touch);
        slack.clear();
        return propagate(true, Long.MAX_VALUE);
    }

    /**
     * Only moves visits later, so gaps stay open. Returns false if a window is missed or the cost passes the ceiling.
     */
    boolean push(long ceiling) {
        return propagate(false, ceiling);
    }

    private boolean propagate(boolean earlierToo, long ceiling) {
        round++;
        while (!queue.isEmpty()) {
            RouteVisit visit = queue.poll();
            visit.queued = false;
            if (!visit.isCurrent()) {
                continue;
            }
            long stamp = earliest(visit);
            if (!visit.placeholder && RankedTime.time(stamp) > visit.step.latest) {
                return false;
            }
            if (stamp < visit.stamp && !earlierToo) {
                slack.add(visit);
            } else if (stamp != visit.stamp) {
                visit.moves = visit.round == round ? visit.moves + 1 : 1;
                visit.round = round;
                boolean cycling = visit.moves > MAX_UPDATES;
                if (stamp > visit.stamp && cycling) {
                    return false;
                }
                if (!cycling) {
                    move(visit, stamp);
                }
                if (cost > ceiling) {
                    return false;
                }
            }
        }
        return true;
    }

    private void move(RouteVisit visit, long stamp) {
        if (moves == moved.length) {
            moved = Arrays.copyOf(moved, 2 * moves);
            movedFrom = Arrays.copyOf(movedFrom, 2 * moves);
        }
        moved[moves] = visit;
        movedFrom[moves++] = visit.stamp;
        set(visit, stamp);
        touchDependants(visit);
    }

    private void set(RouteVisit visit, long stamp) {
        visit.stamp = stamp;
        if (visit.step.priced || visit.next == null || visit.previous == null) {
            reprice(visit.run);
        }
    }

    int mark() {
        return moves;
    }

    /** Takes back the moves since the mark, and forgets what was still to be done. */
    void undo(int mark) {
        while (!queue.isEmpty()) {
            queue.poll().queued = false;
        }
        while (moves > mark) {
            moves--;
            set(moved[moves], movedFrom[moves]);
        }
    }

    /** Forgets the moves, which can then not be taken back. */
    void commit() {
        moves = 0;
        slack.clear();
    }
}
