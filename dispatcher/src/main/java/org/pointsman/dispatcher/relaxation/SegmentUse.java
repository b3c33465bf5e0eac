package org.pointsman.dispatcher.relaxation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** How often the sampled paths hold one segment, over a span of time. Its load is 1 where one job always holds it. */
final class SegmentUse {
    private final int from;
    private final int until;
    private final int paths;

    /** Each has a time in its upper half, and a change in the number of holds in its lower. */
    private final LongArrayList events = new LongArrayList();

    /** The events that {@link #writeLoad} has passed, and the holds after them. */
    private int written;

    private int holds;

    /** Takes a span of time. */
    interface SpanReceiver {
        void accept(int from, int until);
    }

    SegmentUse(int from, int until, int paths) {
        this.from = from;
        this.until = until;
        this.paths = paths;
    }

    void add(int time, int change) {
        events.add((long) Math.max(from, Math.min(until, time)) << Integer.SIZE | Integer.toUnsignedLong(change));
    }

    /** To be called once, after the last {@link #add}. */
    void sort() {
        Arrays.sort(events.elements(), 0, events.size());
    }

    private int time(int event) {
        return (int) (events.getLong(event) >> Integer.SIZE);
    }

    private int change(int event) {
        return (int) events.getLong(event);
    }

    /** The mean length of a hold. */
    double usualHold() {
        long seconds = 0;
        long begun = 0;
        for (int at = 0; at < events.size(); at++) {
            seconds -= (long) change(at) * time(at);
            begun += Math.max(0, change(at));
        }
        return (double) seconds / Math.max(1, begun);
    }

    /** Gives the spans in which the load is above a threshold, each with the time that its overuse would take to clear. */
    void crowdedSpans(double load, SpanReceiver receiver) {
        int held = 0;
        long backlog = 0;
        for (int at = 0; at + 1 < events.size(); at++) {
            held += change(at);
            backlog = Math.max(0, backlog + (long) (held - paths) * (time(at + 1) - time(at)));
            if (held > load * paths && time(at) < time(at + 1)) {
                receiver.accept(time(at), (int) Math.min(until, time(at + 1) + backlog / paths));
            }
        }
    }

    /** Gives a resource its load. Resources must come in order of time. */
    void writeLoad(Resource resource) {
        for (int time = resource.from; time < resource.until; ) {
            for (; written < events.size() && time(written) <= time; written++) {
                holds += change(written);
            }
            int next = written < events.size() ? Math.min(resource.until, time(written)) : resource.until;
            Arrays.fill(resource.load, time - resource.from, next - resource.from, (double) holds / paths);
            time = next;
        }
    }
}
