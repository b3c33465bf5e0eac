package org.pointsman.planner.scheduling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;

/** The earliest times of a sequence of activities. Only happenings that interfere keep the order of the sequence. */
final class PartialOrderSchedule {
    /** A list of the points that have used a variable, with the gap that a later point must keep from each. */
    private record User(int point, double gap, @Nullable User next) {}

    /**
     * The latest uses of a variable.
     *
     * @param writers the last group of writes, which commute with one another
     * @param readers since that group
     * @param before what that group had to follow
     */
    private record History(
            @Nullable User writers, Footprint.Use kind, @Nullable User readers, @Nullable History before) {}

    /** The end of a running action, or a timed effect, that the sequence has not reached yet. */
    private record Pending(Activity activity, int point) {}

    private static final History UNUSED = new History(null, Footprint.Use.EXCLUSIVE, null, null);

    private final CompressedTask task;
    private final ScheduleUndoLog trail = new ScheduleUndoLog();
    private final TemporalNetwork network;
    private final History[] histories;
    private final int fluents;
    private final List<Pending> pending = new ArrayList<>();
    private final Map<Symbol, Integer> lastEnds = new HashMap<>();
    private boolean consistent = true;
    private int lastPoint;

    PartialOrderSchedule(CompressedTask task, double horizon) {
        this.task = task;
        network = new TemporalNetwork(trail, horizon);
        fluents = task.task().variables().fluents().size();
        histories = new History[fluents + task.task().variables().facts().size() + 1];
        Arrays.fill(histories, UNUSED);
        for (Activity activity : task.activities()) {
            if (activity.kind() == Activity.Kind.TIMED) {
                pending.add(new Pending(activity, network.add(activity.windows(), 0)));
            }
        }
    }

    int mark() {
        return trail.mark();
    }

    void rollBack(int mark) {
        trail.rollBack(mark);
        consistent = true;
    }

    double makespan() {
        return network.makespan();
    }

    /** The point at which the last activity starts. If it has a duration, the next point is its end. */
    int lastPoint() {
        return lastPoint;
    }

    double time(int point) {
        return network.time(point);
    }

    /** Adds an activity after the others. If that returns false, it must be rolled back. */
    boolean append(Activity activity, double duration) {
        if (activity.kind() == Activity.Kind.END || activity.kind() == Activity.Kind.TIMED) {
            int point = reach(activity);
            readThroughout(activity.invariant(), point, point);
            happen(activity.end(), point);
            return consistent;
        }
        int start = network.add(activity.windows(), duration);
        if (start < 0) {
            return false;
        }
        lastPoint = start;
        happen(activity.start(), start);
        if (activity.kind() != Activity.Kind.INSTANT) {
            int end = network.addEndOf(start);
            order(start, end, duration);
            order(end, start, -duration);
            if (!task.allowsSelfOverlap()) {
                followItself(activity.symbol(), start, end);
            }
            if (activity.kind() == Activity.Kind.COMPRESSED) {
                readThroughout(activity.invariant(), start, end);
                happen(activity.end(), end);
            } else {
                readThroughout(activity.invariant(), start, start);
                pending.add(new Pending(activity, end));
                trail.onUndo(() -> pending.remove(pending.size() - 1));
            }
        }
        return consistent;
    }

    /** Puts one point a gap after another, unless that cannot be done. */
    boolean tryToSeparate(int earlier, int later) {
        int mark = mark();
        boolean possible = !network.areOneAction(earlier, later) && network.require(earlier, later, task.gap());
        if (!possible) {
            rollBack(mark);
        }
        return possible;
    }

    /** Whether the invariants of the running actions hold. */
    boolean invariantsHold(State state) {
        for (Pending open : pending) {
            if (!open.activity.invariant().holds(state)) {
                return false;
            }
        }
        return true;
    }

    private void followItself(Symbol action, int start, int end) {
        int earlier = lastEnds.getOrDefault(action, -1);
        lastEnds.put(action, end);
        trail.onUndo(() -> lastEnds.put(action, earlier));
        if (earlier >= 0) {
            order(earlier, start, task.gap());
        }
    }

    private int reach(Activity activity) {
        boolean timed = activity.kind() == Activity.Kind.TIMED;
        int at = 0;
        while (pending.get(at).activity.pair() != activity.pair()
                || (pending.get(at).activity.kind() == Activity.Kind.TIMED) != timed) {
            at++;
        }
        int position = at;
        Pending reached = pending.remove(position);
        trail.onUndo(() -> pending.add(position, reached));
        return reached.point;
    }

    private void happen(Footprint footprint, int point) {
        footprint.uses().forEach((variable, use) -> {
            if (use == Footprint.Use.READ) {
                read(variable, point, point, task.gap());
            } else {
                write(variable, use, point);
            }
        });
    }

    /** An invariant holds on an open interval, so it keeps no gap from the writes before and after it. */
    private void readThroughout(Formula invariant, int start, int end) {
        invariant.reads(
                fact -> read(task.couplings().variableOf(fact), start, end, 0), fluent -> read(~fluent, start, end, 0));
    }

    private void read(int variable, int from, int until, double gap) {
        History history = history(variable);
        for (User writer = history.writers; writer != null; writer = writer.next) {
            follow(writer.point, from, gap);
        }
        record(
                variable,
                new History(history.writers, history.kind, new User(until, gap, history.readers), history.before));
        precedePending(variable, Footprint.Use.READ, until, gap);
    }

    private void write(int variable, Footprint.Use use, int point) {
        History history = history(variable);
        boolean joins = use == history.kind && use != Footprint.Use.EXCLUSIVE && history.readers == null;
        History before = joins ? requireNonNull(history.before) : history;
        for (User writer = before.writers; writer != null; writer = writer.next) {
            follow(writer.point, point, writer.gap);
        }
        for (User reader = before.readers; reader != null; reader = reader.next) {
            follow(reader.point, point, reader.gap);
        }
        record(variable, new History(new User(point, task.gap(), joins ? history.writers : null), use, null, before));
        precedePending(variable, use, point, task.gap());
    }

    /** Ordering a point before what is bound to follow it shows at once when a deadline is missed. */
    private void precedePending(int variable, Footprint.Use use, int point, double gap) {
        for (Pending open : pending) {
            Footprint.Use later = open.activity.end().uses().get(variable);
            if (later != null && (later != use || use == Footprint.Use.EXCLUSIVE)) {
                follow(point, open.point, gap);
            }
        }
    }

    /** The two points of one action are already ordered by its duration, which may be less than the gap. */
    private void follow(int earlier, int later, double gap) {
        if (earlier != later && !network.areOneAction(earlier, later)) {
            order(earlier, later, gap);
        }
    }

    private void order(int earlier, int later, double distance) {
        consistent = consistent && network.require(earlier, later, distance);
    }

    private History history(int variable) {
        return histories[fluents + variable];
    }

    private void record(int variable, History history) {
        History old = history(variable);
        histories[fluents + variable] = history;
        trail.onUndo(() -> histories[fluents + variable] = old);
    }

    /** The time from which a fact has had its present value. */
    double lastChange(int fact) {
        return latest(history(fact).writers);
    }

    /** A time before which the activity cannot start if it is added now or later. */
    double earliestStart(Activity activity) {
        double time = 0;
        for (Map.Entry<Integer, Footprint.Use> use : activity.start().uses().entrySet()) {
            History history = history(use.getKey());
            if (use.getValue() == Footprint.Use.READ || use.getValue() == Footprint.Use.EXCLUSIVE) {
                time = Math.max(time, latest(history.writers));
            }
            if (use.getValue() != Footprint.Use.READ) {
                time = Math.max(time, latest(history.readers));
            }
        }
        return time;
    }

    private double latest(@Nullable User users) {
        double time = 0;
        for (User user = users; user != null; user = user.next) {
            time = Math.max(time, network.time(user.point));
        }
        return time;
    }
}
