package org.pointsman.dispatcher.relaxation;

import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.Leg;

/** A leg in a {@link PricedGraph}, for the starts from {@code first} to {@code last}. */
final class Arc {
    final Leg leg;

    /** The leg's number in its {@link JobLegs}. */
    final int number;

    /** Null after a last leg. */
    final @Nullable PricedVertex to;

    /** In points, like its starts. */
    final int duration;

    private final int step;
    final Charges charges = new Charges();
    int first;
    int last;

    Arc(Leg leg, int number, @Nullable PricedVertex to, TimeGrid grid, int first, int last) {
        step = grid.step();
        duration = grid.duration(leg);
        this.leg = leg;
        this.number = number;
        this.to = to;
        this.first = first;
        this.last = last;
    }

    int count() {
        return last - first + 1;
    }

    /** Charges a hold between two offsets from the start, unless no start brings it into the resource's span. */
    void hold(Resource resource, int from, int until) {
        if (first + from < resource.until && last + until > resource.from) {
            charges.begin(resource, from);
            charges.end(resource, until);
        }
    }

    long cost(int start) {
        return leg.cost(start * step);
    }

    /** Writes the cost of each start, with its prices, to the first places of an array. */
    void costs(double[] into) {
        int count = count();
        for (int at = 0; at < count; at++) {
            into[at] = (double) cost(first + at);
        }
        charges.addPrices(first, into, count);
    }

    /** The least cost of the rest of the path after this start. */
    double rest(int start) {
        return to == null ? 0 : to.value(start + duration);
    }

    /** Gives up the starts that come too late to go on. Returns false if none is left. */
    boolean trim() {
        if (to != null) {
            last = Math.min(last, to.last - duration);
        }
        return first <= last;
    }
}
