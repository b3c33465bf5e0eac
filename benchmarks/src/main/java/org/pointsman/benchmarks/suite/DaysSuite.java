package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * How the first plan of {@code optimise} scales with the timetable's length. Time is that of the whole process. Memory
 * is the live heap at the first plan, the timetable included: it is taken in this JVM, after a full collection.
 */
@Command(name = "days", description = "Time and live heap at the first plan: ten days in one timetable against one.")
public final class DaysSuite extends Suite {
    private static final int DAYS = 10;
    private static final int MAX_RATIO = 12;
    private static final int LIMIT_SECONDS = 120;

    @Option(names = "--repeat", paramLabel = "N", description = "Each time is the median of so many. Default: 3.")
    int repeat = 3;

    private record Footprint(double seconds, double megabytes) {}

    private record Growth(double time, double memory) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        Predicate<Instance> wholeDay = instance -> instance.name().contains("day");
        List<Instance> instances = new ArrayList<>(instances("junction", wholeDay));
        instances.addAll(instances("liverpool-street", wholeDay));
        if (instances.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table(
                "Ten days against one",
                "Instance",
                "Trains a day",
                "First plan, 1 day, s",
                "10 days, s",
                "Ratio",
                "Live heap, 1 day, MB",
                "10 days, MB",
                "Ratio");
        List<Growth> growths = new ArrayList<>();
        for (Instance instance : instances) {
            Footprint one = footprint(instance, 1);
            Footprint ten = footprint(instance, DAYS);
            Growth growth = new Growth(ten.seconds / one.seconds, ten.megabytes / one.megabytes);
            growths.add(growth);
            table.row(
                    instance.name(),
                    instance.reference().text("trains"),
                    one.seconds,
                    ten.seconds,
                    growth.time,
                    one.megabytes,
                    ten.megabytes,
                    growth.memory);
        }
        String goal = "Ten days take at most " + MAX_RATIO + " times one day's ";
        report.targetForAll(goal + "time to a first plan", growths, growth -> growth.time <= MAX_RATIO);
        report.targetForAll(goal + "live heap at the first plan", growths, growth -> growth.memory <= MAX_RATIO);
    }

    private Footprint footprint(Instance day, int days) throws IOException, InterruptedException {
        Path file = Files.createTempFile("days", ".json");
        try {
            Files.writeString(
                    file,
                    TimetableWriter.write(RepeatedDays.repeat(day.scenario().timetable(), days)));
            Instance instance = new Instance(day.name(), day.station(), file, day.reference());
            double[] seconds = new double[Math.max(1, repeat)];
            for (int run = 0; run < seconds.length; run++) {
                seconds[run] = pointsman("-Xmx1g", LIMIT_SECONDS).secondsToFirstPlan(instance);
            }
            return new Footprint(Sample.median(seconds), liveBytesAtFirstPlan(instance) / (double) (1 << 20));
        } finally {
            Files.delete(file);
        }
    }

    private static long liveBytesAtFirstPlan(Instance instance) {
        AtomicLong live = new AtomicLong();
        Limits limits = Limits.none();
        new Dispatcher(instance.scenario()).optimise(Strategy.EXACT, Objective.COST, 0, limits, plan -> {
            live.compareAndSet(0, liveBytes());
            limits.cancel();
        });
        // Taken afterwards, so that the tables of classes that the run has loaded count on both sides.
        return live.get() - liveBytes();
    }

    /** The serial collector leaves some garbage in place, except in every fourth full collection. */
    private static long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int collection = 0; collection < 4; collection++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
