package org.pointsman.dispatcher.relaxation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.Agent;
import org.pointsman.dispatcher.state.BlockedIntervals;
import org.pointsman.dispatcher.state.Bottlenecks;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.StandingSegments;
import org.pointsman.dispatcher.state.Subproblem;

/** A job's graph, unrolled over a grid of time as far as a path can cost less than a cap. */
final class PricedGraph {
    private static final double NO_PATH = 1e15;

    private final PriceTables tables;
    private final Bottlenecks track;
    private final BlockedIntervals blocked;
    private final int buffer;
    private final long cap;

    /** Each position comes after all that it leads to, so the start is the last. */
    private final List<Position> positions = new ArrayList<>();

    private int size;

    /** A position, for the points from {@code first} to {@code last} at which the train may leave it. */
    private static final class Position {
        final JobNode node;
        final List<Arc> arcs = new ArrayList<>();
        int earliest = Times.NEVER;
        long leastSpent = Long.MAX_VALUE;

        /** Whether the train may have been there before the disruption, so that no outage moves it. */
        boolean past;

        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;

        /** Where its values begin in the working array. */
        int offset;

        /** Pairs of points, both included, at which its stand is closed. */
        final IntArrayList closed = new IntArrayList(0);

        Position(JobNode node) {
            this.node = node;
        }
    }

    /**
     * A leg, for the points from {@code first} to {@code last}.
     *
     * @param lingers how many seconds the stand that it leaves is charged after its start
     */
    private record Arc(Leg leg, @Nullable Position to, int first, int last, int lingers) {}

    PricedGraph(Subproblem problem, Job job, PriceTables tables, long cap) {
        this.tables = tables;
        this.cap = cap;
        track = problem.compiled().bottlenecks();
        blocked = problem.blocked;
        buffer = problem.compiled().scenario().buffer();
        Agent agent = job.agents().get(0);
        Position[] byIndex = new Position[agent.positionCount()];
        Position start = visit(agent.start(), byIndex);
        start.earliest = Times.BEGINNING;
        start.leastSpent = 0;
        start.past = true;
        for (int at = positions.size() - 1; at >= 0; at--) {
            Position position = positions.get(at);
            for (int leg = 0; position.earliest < Times.NEVER && leg < position.node.legs.length; leg++) {
                addArcs(position, position.node.legs[leg], byIndex);
            }
            if (!position.arcs.isEmpty()) {
                position.offset = size;
                size += position.last - position.first + 1;
                noteClosures(position);
            }
        }
    }

    private Position visit(JobNode node, Position[] byIndex) {
        if (byIndex[node.index] == null) {
            byIndex[node.index] = new Position(node);
            for (Leg leg : node.legs) {
                if (!leg.next.isLast) {
                    visit(leg.next, byIndex);
                }
            }
            positions.add(byIndex[node.index]);
        }
        return byIndex[node.index];
    }

    private void addArcs(Position from, Leg leg, Position[] byIndex) {
        Position to = leg.next.isLast ? null : byIndex[leg.next.index];
        long latest = Math.min(leg.notAfter, Math.floorDiv(cap - from.leastSpent - leg.offset, leg.weight));
        boolean retakes = Arrays.stream(from.node.stand.segments()).anyMatch(leg.timed::takes);
        int lingers = retakes ? 0 : Math.min(from.node.overlap + buffer, leg.duration);
        int start = blocked.earliestStart(leg, Math.max(from.earliest, leg.notBefore));
        while (start <= latest && start < Times.NEVER) {
            int until = (int) Math.min(latest, blocked.lastStartInGap(leg, start));
            from.arcs.add(new Arc(leg, to, tables.point(start), tables.point(until), lingers));
            from.first = Math.min(from.first, tables.point(start));
            from.last = Math.max(from.last, tables.point(until));
            if (to != null) {
                to.earliest = Math.min(to.earliest, start + leg.duration);
                to.leastSpent = Math.min(to.leastSpent, from.leastSpent + leg.cost(start));
                to.past |= leg.past;
            }
            start = blocked.earliestStart(leg, until + 1);
        }
    }

    /** A train cannot wait across a blocked interval of its stand, so one point of each is enough to stop that. */
    private void noteClosures(Position position) {
        int[] intervals = position.past ? new int[0] : blocked.closures(position.node.stand);
        for (int at = 0; at < intervals.length; at += 2) {
            position.closed.add(tables.point(
                    Math.max(intervals[at], tables.time(position.first) - Times.MAX) - position.node.overlap + 1));
            position.closed.add(tables.point(Math.min(intervals[at + 1], tables.time(position.last) + Times.MAX) - 1));
        }
    }

    /** The length of the working array that {@link #cheapest} needs. */
    int size() {
        return size;
    }

    /** The least cost of a path with its prices, or the cap if that is less. */
    double cheapest(double[] values) {
        for (Position position : positions) {
            if (position.arcs.isEmpty()) {
                continue;
            }
            int shift = position.offset - position.first;
            Arrays.fill(values, position.offset, position.last + shift + 1, NO_PATH);
            double[] left = tables.standing(position.node.stand);
            for (Arc arc : position.arcs) {
                relax(arc, left, shift, values);
            }
            allowWaiting(position, shift, values);
        }
        Position start = positions.get(positions.size() - 1);
        return start.arcs.isEmpty() ? (double) cap : Math.min((double) cap, values[start.offset]);
    }

    private void relax(Arc arc, double[] left, int shift, double[] values) {
        Leg leg = arc.leg;
        Position to = arc.to;
        if (to != null && to.arcs.isEmpty()) {
            return;
        }
        double[] entering = tables.entering(leg.timed);
        int end = entering.length - 1;
        int lingers = points(arc.lingers);
        int lasts = leg.stays ? Times.NEVER / 2 : points(leg.duration);
        double[] after = to == null ? tables.standing(leg.timed.stand()) : values;
        int afterShift = to == null ? 0 : to.offset - to.first;
        int afterFirst = to == null ? 0 : to.first;
        int afterLast = to == null ? end : to.last;
        int last = to == null ? arc.last : Math.min(arc.last, to.last - lasts);
        for (int point = arc.first; point <= last; point++) {
            // Before the tables a move may reach into them; leaving that price out only lowers the bound.
            double value = leg.cost(tables.time(point))
                    + left[Math.max(0, Math.min(end, point + lingers))]
                    + (point < 0 ? 0 : entering[Math.min(end, point)])
                    + after[afterShift + Math.max(afterFirst, Math.min(afterLast, point + lasts))];
            if (value < values[shift + point]) {
                values[shift + point] = value;
            }
        }
    }

    private int points(int seconds) {
        return (seconds + tables.step / 2) / tables.step;
    }

    /** Turns the cost of leaving at each point into that of being ready to leave at it. */
    private static void allowWaiting(Position position, int shift, double[] values) {
        int closure = position.closed.size() - 2;
        double best = NO_PATH;
        for (int point = position.last; point >= position.first; point--) {
            while (closure >= 0 && position.closed.getInt(closure) > point) {
                closure -= 2;
            }
            double value = values[shift + point];
            best = closure >= 0 && point <= position.closed.getInt(closure + 1) ? NO_PATH : value < best ? value : best;
            values[shift + point] = best;
        }
    }

    /** Adds the track that the cheapest path holds to {@code use}. The values are those that {@link #cheapest} has left. */
    void occupy(double[] values, double[] use) {
        Position position = positions.get(positions.size() - 1);
        int point = position.first;
        int since = Times.BEGINNING;
        while (position != null) {
            int shift = position.offset - position.first;
            point = Math.max(point, position.first);
            while (point < position.last && values[shift + point + 1] == values[shift + point]) {
                point++;
            }
            Arc arc = bestArc(position, point, values);
            int start = tables.time(point);
            occupy(position.node.stand, since, start + arc.lingers, use);
            int[] running = track.running(arc.leg.timed);
            for (int at = 0; at < running.length; at++) {
                tables.occupy(running[at], start, start + tables.hold(arc.leg.timed, at), use);
            }
            if (arc.to == null) {
                occupy(arc.leg.timed.stand(), start, arc.leg.stays ? Times.NEVER : start + arc.leg.duration, use);
            }
            since = start;
            point += points(arc.leg.duration);
            position = arc.to;
        }
    }

    private void occupy(StandingSegments stand, int from, int until, double[] use) {
        for (int segment : track.standing(stand)) {
            tables.occupy(segment, from, until, use);
        }
    }

    /** Works the arcs out again for one point, in the place of that point's value, which is not needed any more. */
    private Arc bestArc(Position position, int point, double[] values) {
        int shift = position.offset - position.first;
        double[] left = tables.standing(position.node.stand);
        Arc best = position.arcs.get(0);
        values[shift + point] = NO_PATH;
        for (Arc arc : position.arcs) {
            double before = values[shift + point];
            if (arc.first <= point && point <= arc.last) {
                relax(new Arc(arc.leg, arc.to, point, point, arc.lingers), left, shift, values);
            }
            best = values[shift + point] < before ? arc : best;
        }
        return best;
    }
}
