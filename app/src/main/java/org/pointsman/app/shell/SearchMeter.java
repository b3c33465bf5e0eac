package org.pointsman.app.shell;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pointsman.common.text.Wording;
import org.pointsman.planner.search.SearchStatistics;

/** Watches a search: a progress line on a terminal while it runs, and its statistics when it ends, however it ends. */
public final class SearchMeter implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long REFRESH_MILLIS = 200;

    private final Console console;
    private final boolean stats;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile SearchStatistics effort = new SearchStatistics();
    private volatile Supplier<String> line = () -> "searching: " + summary();

    private SearchMeter(Console console, boolean stats) {
        this.console = console;
        this.stats = stats;
    }

    /** Starts the clock. With {@code stats}, closing prints one line for programs on standard error. */
    public static SearchMeter start(Console console, boolean stats) {
        SearchMeter meter = new SearchMeter(console, stats);
        console.beginSearch();
        if (console.isTerminal()) {
            Thread ticker = new Thread(meter::tick, "progress");
            ticker.setDaemon(true);
            ticker.start();
        }
        return meter;
    }

    /** Counts the nodes of this effort from now on. */
    public void watch(SearchStatistics watched) {
        effort = watched;
    }

    /** Says what the progress line begins with. */
    public void describe(Supplier<String> current) {
        line = () -> current.get() + ": " + summary();
    }

    /** The same for work that is not counted in nodes. */
    public void describeAlone(Supplier<String> current) {
        line = () -> current.get() + ", " + Wording.seconds(elapsed());
    }

    /** The work so far, for a summary line. */
    public String summary() {
        return Wording.count(effort.expanded(), "node") + ", " + Wording.seconds(elapsed());
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        console.eraseProgress();
        if (stats) {
            console.note("stats: expanded=" + effort.expanded() + " evaluated=" + effort.evaluated() + " solveMillis="
                    + elapsed().toMillis() + " peakHeapBytes=" + peakHeapBytes());
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private void tick() {
        try {
            for (long pause = QUIET_MILLIS; !closed.await(pause, TimeUnit.MILLISECONDS); pause = REFRESH_MILLIS) {
                show();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void show() {
        if (closed.getCount() > 0) {
            console.showProgress(line.get());
        }
    }

    private static long peakHeapBytes() {
        long bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getType() == MemoryType.HEAP) {
                bytes += pool.getPeakUsage().getUsed();
            }
        }
        return bytes;
    }
}
