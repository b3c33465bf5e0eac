package org.pointsman.planner.scheduling;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BooleanSupplier;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.PathConstraint;
import org.pointsman.planner.task.State;

/** Accepts the paths that can be scheduled. It holds the schedule of one path, and moves to another by undoing and redoing. */
final class SchedulablePaths implements PathConstraint {
    private final CompressedTask task;
    private final PartialOrderSchedule schedule;
    private final TemporalRelaxedGraph earliestTimes;
    private final double horizon;

    // The tree of paths, by label.
    private final IntArrayList parents = IntArrayList.of(ROOT);
    private final IntArrayList actions = IntArrayList.of(-1);
    private final IntArrayList depths = IntArrayList.of(0);
    private final DoubleArrayList durations = DoubleArrayList.of(0.0);
    private final DoubleArrayList makespans = DoubleArrayList.of(0.0);

    // The path that the schedule holds, by depth: its labels, and the schedule's mark after each.
    private final IntArrayList current = IntArrayList.of(ROOT);
    private final IntArrayList marks = new IntArrayList();
    private final IntArrayList redo = new IntArrayList();

    /** Plans must end before the horizon. */
    SchedulablePaths(CompressedTask task, double horizon) {
        this.task = task;
        this.horizon = horizon;
        schedule = new PartialOrderSchedule(task, horizon);
        earliestTimes = new TemporalRelaxedGraph(task);
        marks.add(schedule.mark());
    }

    @Override
    public int take(int path, int action, BooleanSupplier apply, State state) {
        Activity activity = task.activities().get(action);
        double duration = Math.max(0, activity.duration().value(state.values()));
        moveTo(path);
        if (!apply.getAsBoolean() || !schedule.append(activity, duration) || !schedule.invariantsHold(state)) {
            return REFUSED;
        }
        parents.add(path);
        actions.add(action);
        depths.add(current.size());
        durations.add(duration);
        makespans.add(schedule.makespan());
        current.add(parents.size() - 1);
        marks.add(schedule.mark());
        return parents.size() - 1;
    }

    @Override
    public double makespan(int path) {
        return makespans.getDouble(path);
    }

    @Override
    public double restrict(int path, State state) {
        if (!task.hasWindows() && horizon == Double.POSITIVE_INFINITY) {
            return makespan(path) / earliestTimes.typicalDuration();
        }
        moveTo(path);
        double end = earliestTimes.restrict(state, schedule);
        return end < horizon ? end / earliestTimes.typicalDuration() : Heuristic.DEAD_END;
    }

    @Override
    public double[] delays() {
        return earliestTimes.delays();
    }

    private void moveTo(int path) {
        redo.clear();
        int shared = path;
        while (depths.getInt(shared) >= current.size() || current.getInt(depths.getInt(shared)) != shared) {
            redo.add(shared);
            shared = parents.getInt(shared);
        }
        current.size(depths.getInt(shared) + 1);
        marks.size(current.size());
        schedule.rollBack(marks.topInt());
        while (!redo.isEmpty()) {
            int label = redo.popInt();
            schedule.append(task.activities().get(actions.getInt(label)), durations.getDouble(label));
            current.add(label);
            marks.add(schedule.mark());
        }
    }
}
