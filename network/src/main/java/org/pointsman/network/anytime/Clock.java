package org.pointsman.network.anytime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.network.model.Connection;
import org.pointsman.network.model.Operation;
import org.pointsman.network.precedence.Stamp;

/** Keeps every visit as early as the routes and orders allow, by spreading each change from where it began. */
final class Clock {
    /** A visit that moves more often in one round is on a circle of greatest durations or connections. */
    private static final int MOST_MOVES = 64;

    private final Run[] runs;
    private final Heap<Visit> queue = new Heap<>();
    private final List<Visit> slack = new ArrayList<>();
    private Visit[] moved = new Visit[256];
    private long[] movedFrom = new long[256];
    private int moves;
    private int round;
    private long cost;

    Clock(Run[] runs) {
        this.runs = runs;
        for (Run run : runs) {
            reprice(run);
        }
    }

    long cost() {
        return cost;
    }

    void reprice(Run run) {
        long price = run.price();
        cost += price - run.cost;
        run.cost = price;
    }

    /** Notes that what the visit waits for has changed. */
    void touch(Visit visit) {
        if (!visit.queued) {
            visit.queued = true;
            queue.add(visit.stamp, visit);
        }
    }

    /** Touches all that wait for the visit. */
    void touchDependants(Visit visit) {
        if (visit.next != null) {
            touch(visit.next);
        }
        Visit previous = visit.previous;
        if (previous != null) {
            for (Hold hold : previous.holds) {
                Hold follower = hold.follower();
                if (follower != null) {
                    touch(follower.visit);
                }
            }
            if (previous.step.greatest < Operation.NEVER) {
                touch(previous);
            }
        }
        List<Connection> outgoing = visit.step.outgoing;
        for (int i = 0; i < outgoing.size(); i++) {
            Visit target =
                    runs[outgoing.get(i).toTrain()].visitOf(outgoing.get(i).toOperation());
            if (target != null) {
                touch(target);
            }
        }
    }

    /** The first stamp that all that the visit waits for allows. */
    long earliest(Visit visit) {
        long stamp = visit.floor;
        if (visit.previous != null) {
            stamp = Math.max(stamp, Stamp.after(visit.previous.stamp, visit.previous.step.least));
        }
        if (visit.loose) {
            return stamp;
        }
        for (Hold hold : visit.holds) {
            if (hold.before != null && hold.before.run != hold.run) {
                stamp = Math.max(stamp, hold.before.clear());
            }
        }
        if (visit.step.greatest < Operation.NEVER && visit.next != null) {
            stamp = Math.max(stamp, Stamp.of(visit.next.time() - visit.step.greatest));
        }
        List<Connection> incoming = visit.step.incoming;
        for (int i = 0; i < incoming.size(); i++) {
            Visit source =
                    runs[incoming.get(i).fromTrain()].visitOf(incoming.get(i).fromOperation());
            if (source != null) {
                stamp = Math.max(stamp, Stamp.of(source.time() + incoming.get(i).gap()));
            }
        }
        return stamp;
    }

    /** Moves visits both ways. False if one comes too late. */
    boolean tighten() {
        slack.forEach(this::touch);
        slack.clear();
        return spread(true, Long.MAX_VALUE);
    }

    /** Only moves visits later, so that gaps stay open. False if one comes too late or the cost passes the ceiling. */
    boolean push(long ceiling) {
        return spread(false, ceiling);
    }

    private boolean spread(boolean earlierToo, long ceiling) {
        round++;
        while (!queue.isEmpty()) {
            Visit visit = queue.poll();
            visit.queued = false;
            if (!visit.isCurrent()) {
                continue;
            }
            long stamp = earliest(visit);
            if (!visit.loose && Stamp.time(stamp) > visit.step.latest) {
                return false;
            }
            if (stamp < visit.stamp && !earlierToo) {
                slack.add(visit);
            } else if (stamp != visit.stamp) {
                visit.moves = visit.round == round ? visit.moves + 1 : 1;
                visit.round = round;
                boolean circling = visit.moves > MOST_MOVES;
                if (stamp > visit.stamp && circling) {
                    return false;
                }
                if (!circling) {
                    move(visit, stamp);
                }
                if (cost > ceiling) {
                    return false;
                }
            }
        }
        return true;
    }

    private void move(Visit visit, long stamp) {
        if (moves == moved.length) {
            moved = Arrays.copyOf(moved, 2 * moves);
            movedFrom = Arrays.copyOf(movedFrom, 2 * moves);
        }
        moved[moves] = visit;
        movedFrom[moves++] = visit.stamp;
        set(visit, stamp);
        touchDependants(visit);
    }

    private void set(Visit visit, long stamp) {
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
