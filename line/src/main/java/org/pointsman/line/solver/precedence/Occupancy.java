package org.pointsman.line.solver.precedence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Records when the runs placed so far hold each resource, and reports the conflicts of each new run with them. */
public final class Occupancy {
    /** Receives each pair of overlapping passages once. The first of the two starts no later than the second. */
    public interface Conflicts {
        void found(ResourcePassage first, ResourcePassage second);
    }

    private final ResourcePassages passages;
    private final ResourcePassage[][] holders;
    private final int[] counts;
    private final IntArrayList held = new IntArrayList();
    private final long[] from;
    private final long[] until;
    private final long[] seenIn;
    private final long[] reportedIn;
    private long placements;
    private long comparisons;

    public Occupancy(OperationIndex operationIndex, ResourcePassages passages) {
        this.passages = passages;
        counts = new int[operationIndex.problem.resources().size()];
        holders = new ResourcePassage[counts.length][];
        Arrays.fill(holders, new ResourcePassage[0]);
        from = new long[passages.count()];
        until = new long[passages.count()];
        seenIn = new long[passages.count()];
        reportedIn = new long[passages.count()];
    }

    public void clear() {
        for (int i = 0; i < held.size(); i++) {
            counts[held.getInt(i)] = 0;
        }
        held.clear();
    }

    /** When a placed passage starts. */
    public long from(ResourcePassage passage) {
        return from[passage.id()];
    }

    /** The first stamp at which another train may follow a placed passage. */
    public long until(ResourcePassage passage) {
        return until[passage.id()];
    }

    public void place(TimedRoute run, Conflicts conflicts) {
        int[] route = run.operations();
        long started = ++placements;
        for (int i = route.length - 1; i >= 0; i--) {
            for (ResourcePassage passage : passages.through(route[i])) {
                from[passage.id()] = run.stamps()[i];
                if (seenIn[passage.id()] != started) {
                    seenIn[passage.id()] = started;
                    until[passage.id()] = i + 1 < route.length
                            ? RankedTime.after(run.stamps()[i + 1], passage.release())
                            : RankedTime.NEVER;
                }
            }
        }
        for (int i = 0; i < route.length; i++) {
            for (ResourcePassage passage : passages.through(route[i])) {
                if (from[passage.id()] == run.stamps()[i]) {
                    hold(passage, conflicts);
                }
            }
        }
    }

    /** Among the placed passages that pass the test, reports each pair of trains that follow directly on a resource. */
    public void successions(Predicate<ResourcePassage> test, BiConsumer<ResourcePassage, ResourcePassage> listener) {
        for (int resource : held.toIntArray()) {
            ResourcePassage[] queue = Arrays.stream(holders[resource], 0, counts[resource])
                    .filter(test)
                    .sorted(Comparator.comparingLong(this::from))
                    .toArray(ResourcePassage[]::new);
            for (int i = 1; i < queue.length; i++) {
                if (queue[i - 1].train() != queue[i].train()) {
                    listener.accept(queue[i - 1], queue[i]);
                }
            }
        }
    }

    /** Whether a placed run is in the way of another train's stay in an operation. */
    public boolean blocks(int operation, long start, long end) {
        for (ResourcePassage passage : passages.through(operation)) {
            long released = RankedTime.after(end, passage.release());
            for (int resource : passage.resources()) {
                for (int i = 0; i < counts[resource]; i++) {
                    if (overlaps(holders[resource][i], start, released)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean overlaps(ResourcePassage placed, long start, long released) {
        return start < until[placed.id()] && from[placed.id()] < released;
    }

    private void hold(ResourcePassage passage, Conflicts conflicts) {
        long start = from(passage);
        long released = until(passage);
        comparisons++;
        for (int resource : passage.resources()) {
            int count = counts[resource]++;
            for (int i = 0; i < count; i++) {
                ResourcePassage other = holders[resource][i];
                if (overlaps(other, start, released)
                        && other.train() != passage.train()
                        && reportedIn[other.id()] != comparisons) {
                    reportedIn[other.id()] = comparisons;
                    boolean leads = start < from(other);
                    conflicts.found(leads ? passage : other, leads ? other : passage);
                }
            }
            if (count == 0) {
                held.add(resource);
            }
            if (count == holders[resource].length) {
                holders[resource] = Arrays.copyOf(holders[resource], 2 * count + 2);
            }
            holders[resource][count] = passage;
        }
    }
}
