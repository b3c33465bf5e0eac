package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;
import java.util.List;
import org.pointsman.common.time.Times;

/**
 * What a move pays for resources. A hold costs the worth before its end, less the worth before its beginning, so it is
 * kept as two terms. That lets one move begin a hold and the next one end it, however long the train waits.
 */
final class Charges {
    /** An offset beyond every resource. */
    static final int FOREVER = Times.NEVER / 2;

    private Resource[] resources = new Resource[8];

    /** By term: its time from the start of the move, and its sign, which is -1 where a hold begins. */
    private int[] offsets = new int[8];

    private int[] signs = new int[8];
    private int size;

    /** The last so many terms begin the hold of the stand. */
    private int standing;

    void begin(Resource resource, int offset) {
        add(resource, offset, -1);
    }

    void end(Resource resource, int offset) {
        add(resource, offset, 1);
    }

    /** Begins the holds that a later move ends. No term may follow. */
    void stand(List<Resource> stand) {
        for (Resource resource : stand) {
            begin(resource, 0);
        }
        standing = stand.size();
    }

    private void add(Resource resource, int offset, int sign) {
        if (size == resources.length) {
            resources = Arrays.copyOf(resources, 2 * size);
            offsets = Arrays.copyOf(offsets, 2 * size);
            signs = Arrays.copyOf(signs, 2 * size);
        }
        resources[size] = resource;
        offsets[size] = offset;
        signs[size++] = sign;
    }

    int size() {
        return size;
    }

    /** How long after its start the move still holds anything, apart from its stand. */
    int duration() {
        return Arrays.stream(offsets).max().orElseThrow();
    }

    double price(int start) {
        double sum = 0;
        for (int at = 0; at < size; at++) {
            sum += signs[at] * resources[at].worthBefore(start + offsets[at]);
        }
        return sum;
    }

    /** Adds the prices of {@code count} starts, from {@code first} on, to the values. */
    void addPrices(int first, double[] values, int count) {
        for (int at = 0; at < size; at++) {
            resources[at].addWorthBefore(first + offsets[at], signs[at], values, count);
        }
    }

    /** The worth of the seconds from {@code now} on that a move holds, apart from its stand. */
    double priceAfter(int start, int now) {
        double sum = 0;
        for (int at = 0; at < size - standing; at++) {
            int time = start + offsets[at];
            sum += time <= now ? 0 : signs[at] * (resources[at].worthBefore(time) - resources[at].worthBefore(now));
        }
        return sum;
    }

    /** Counts the holds of a move with this start. */
    void count(int start) {
        for (int at = 0; at < size; at++) {
            resources[at].count(start + offsets[at], -signs[at]);
        }
    }
}
