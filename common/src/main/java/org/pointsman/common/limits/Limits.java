package org.pointsman.common.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** A deadline, a share of the heap and a cancel switch. Searches poll it; any thread may cancel. */
public final class Limits {
    /** Why a computation was stopped. */
    public enum Reason {
        TIME,
        MEMORY,
        CANCELLED
    }

    /** Searches stop at this share of the heap. The rest keeps the collector from thrashing while they wind up. */
    private static final double HEAP_SHARE = 0.8;

    private static final long FOR_EVER = Long.MAX_VALUE / 4;

    private final long deadline;
    private final long maxBytes;
    private final AtomicBoolean cancelled;

    private Limits(long deadline, long maxBytes, AtomicBoolean cancelled) {
        this.deadline = deadline;
        this.maxBytes = maxBytes;
        this.cancelled = cancelled;
    }

    /** No deadline; only the heap and a cancel stop the work. */
    public static Limits none() {
        long heap = (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE);
        return new Limits(System.nanoTime() + FOR_EVER, heap, new AtomicBoolean());
    }

    /** These limits, ending no later than {@code time} from now. Both share one cancel switch. */
    public Limits within(Duration time) {
        long nanos = time.compareTo(Duration.ofNanos(FOR_EVER)) < 0 ? time.toNanos() : FOR_EVER;
        long now = System.nanoTime();
        return new Limits(now + Math.min(nanos, deadline - now), maxBytes, cancelled);
    }

    /** These limits, with no more than {@code bytes} of live heap. */
    public Limits withMemory(long bytes) {
        return new Limits(deadline, Math.min(bytes, maxBytes), cancelled);
    }

    /** The time until the deadline; decades if there is none. */
    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    public void cancel() {
        cancelled.set(true);
    }

    /** Whether time is up or the work was cancelled. Cheap enough to ask at every node. */
    public boolean expired() {
        return cancelled.get() || System.nanoTime() - deadline >= 0;
    }

    /** The limit that has run out, memory included. Ask every thousand nodes or so. */
    public Optional<Reason> exceeded() {
        if (expired()) {
            return Optional.of(cancelled.get() ? Reason.CANCELLED : Reason.TIME);
        }
        return memoryIsShort() ? Optional.of(Reason.MEMORY) : Optional.empty();
    }

    /** Forces a collection only if the cheap figures, which may include garbage, are both over the limit. */
    private boolean memoryIsShort() {
        if (usedBytes() <= maxBytes || survivingBytes() <= maxBytes) {
            return false;
        }
        // What survived may belong to a search that has ended since.
        System.gc();
        return usedBytes() > maxBytes * 0.9;
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static long survivingBytes() {
        long bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage afterCollection = pool.getCollectionUsage();
            if (afterCollection != null) {
                bytes += pool.isUsageThresholdSupported() ? pool.getUsage().getUsed() : afterCollection.getUsed();
            }
        }
        return bytes;
    }
}
