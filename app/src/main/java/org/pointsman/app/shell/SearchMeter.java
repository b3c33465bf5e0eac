package org.pointsman.app.shell;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.function.Supplier;
import org.pointsman.common.progress.Ticker;
import org.pointsman.common.text.Wording;
import org.pointsman.planner.search.SearchStatistics;

/** Watches a search: a progress line on a terminal while it runs, and its statistics when it ends, however it ends. */
public final class SearchMeter implements AutoCloseable {
    /** A search that ends sooner than this shows no progress line. */
    private static final Duration QUIET = Duration.ofSeconds(1);

    private static final Duration REFRESH = Duration.ofMillis(200);

    private final Console console;
    private final boolean stats;
    private final long start = System.nanoTime();
    private final Ticker ticker = new Ticker();
    private volatile SearchStatistics statistics = new SearchStatistics();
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
            meter.ticker.start(QUIET, REFRESH, meter::show);
        }
        return meter;
    }

    /** Shows the node counts of this search from now on. */
    public void watch(SearchStatistics watched) {
        statistics = watched;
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
        return Wording.count(statistics.expanded(), "node") + ", " + Wording.seconds(elapsed());
    }

    @Override
    public synchronized void close() {
        ticker.close();
        console.eraseProgress();
        if (stats) {
            console.note("stats: expanded=" + statistics.expanded() + " evaluated=" + statistics.evaluated()
                    + " solveMillis=" + elapsed().toMillis() + " peakHeapBytes=" + peakHeapBytes());
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private synchronized void show() {
        if (!ticker.isClosed()) {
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
