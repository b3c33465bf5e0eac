package org.pointsman.planner.scheduling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simple temporal network with time windows, which keeps each point at its earliest time. Constraints are added one by
 * one and can be taken back to a mark.
 */
final class TemporalNetwork {
    /** Sums of durations that differ by less than this are equal. */
    static final double ROUNDING = 1e-8;

    private record Edge(int to, double distance, @Nullable Edge next) {}

    private static final class Point {
        private final TimedLiteralWindows.Windows windows;
        private final double duration;
        private double time;
        private int start = -1;
        private @Nullable Edge edges;

        Point(TimedLiteralWindows.Windows windows, double duration) {
            this.windows = windows;
            this.duration = duration;
        }
    }

    private final List<Point> points = new ArrayList<>();
    private final IntArrayList queue = new IntArrayList();
    private final ScheduleUndoLog trail;
    private final double horizon;
    private double makespan;

    /** No point may lie after the horizon. */
    TemporalNetwork(ScheduleUndoLog trail, double horizon) {
        this.trail = trail;
        this.horizon = horizon;
    }

    /** Adds a point that starts something of this duration within the windows. Returns its number, or -1 if none fits. */
    int add(TimedLiteralWindows.Windows windows, double duration) {
        Point point = new Point(windows, duration);
        point.time = windows.earliest(0, duration);
        points.add(point);
        trail.onUndo(() -> points.remove(points.size() - 1));
        return point.time < Double.POSITIVE_INFINITY ? points.size() - 1 : -1;
    }

    /** Adds the point that ends what another starts. */
    int addEndOf(int start) {
        int end = add(TimedLiteralWindows.Windows.NONE, 0);
        points.get(end).start = start;
        return end;
    }

    boolean areOneAction(int one, int other) {
        return points.get(one).start == other || points.get(other).start == one;
    }

    double time(int point) {
        return points.get(point).time;
    }

    /** The latest time to which a constraint has moved a point. */
    double makespan() {
        return makespan;
    }

    /** Requires {@code to} to lie at least {@code distance} after {@code from}. Returns whether that can be met. */
    boolean require(int from, int to, double distance) {
        Point source = points.get(from);
        Edge before = source.edges;
        if (before != null && before.to == to && before.distance >= distance) {
            return true;
        }
        source.edges = new Edge(to, distance, before);
        trail.onUndo(() -> source.edges = before);
        queue.clear();
        if (!raise(to, source.time + distance)) {
            return false;
        }
        for (int next = 0; next < queue.size(); next++) {
            Point moved = points.get(queue.getInt(next));
            for (Edge edge = moved.edges; edge != null; edge = edge.next) {
                double needed = moved.time + edge.distance;
                // A delay that comes back to where it began would go round for ever.
                if (edge.to == from ? needed > source.time + ROUNDING : !raise(edge.to, needed)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean raise(int number, double atLeast) {
        Point point = points.get(number);
        if (atLeast <= point.time + ROUNDING) {
            return true;
        }
        double oldTime = point.time;
        double oldMakespan = makespan;
        trail.onUndo(() -> {
            point.time = oldTime;
            makespan = oldMakespan;
        });
        point.time = point.windows.earliest(atLeast, point.duration);
        makespan = Math.max(makespan, point.time);
        queue.add(number);
        return point.time < horizon;
    }
}
