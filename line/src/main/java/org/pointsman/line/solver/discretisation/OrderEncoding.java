package org.pointsman.line.solver.discretisation;

import static org.pointsman.line.solver.discretisation.SatSolver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The order encoding of one time: each point discovered so far has a literal that means "at this point or later". */
final class OrderEncoding {
    private final SatSolver sat;
    private final LongArrayList points = new LongArrayList(4);
    private final IntArrayList literals = new IntArrayList(4);

    OrderEncoding(SatSolver sat, long least) {
        this.sat = sat;
        points.add(least);
        literals.add(SatSolver.TRUE);
    }

    long least() {
        return points.getLong(0);
    }

    /** The literal for a time. If the time is not a point yet, it becomes one and splits its interval. */
    int atLeast(long time) {
        int place = search(Math.max(time, least()));
        if (place >= 0) {
            return literals.getInt(place);
        }
        place = -place - 1;
        int literal = sat.newLiteral();
        sat.add(not(literal), literals.getInt(place - 1));
        if (place < points.size()) {
            sat.add(not(literals.getInt(place)), literal);
        }
        points.add(place, time);
        literals.add(place, literal);
        return literal;
    }

    /** The strongest literal so far that holds at a time, which is no earlier than the least. */
    int impliedBy(long time) {
        int place = search(time);
        return literals.getInt(place >= 0 ? place : -place - 2);
    }

    /** The first point in a span of time, or the span's start if it has none. */
    long pointWithin(long from, long to) {
        int place = search(from);
        place = place >= 0 ? place : -place - 1;
        return place < points.size() && points.getLong(place) <= to ? points.getLong(place) : from;
    }

    /** The start of the interval that the last model chose. */
    long value() {
        int place = points.size() - 1;
        while (place > 0 && !sat.holds(literals.getInt(place))) {
            place--;
        }
        return points.getLong(place);
    }

    private int search(long time) {
        return Arrays.binarySearch(points.elements(), 0, points.size(), time);
    }
}
