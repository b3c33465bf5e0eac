package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** The cost and the time of {@code plan} on the stations. */
@Command(name = "plan", description = "Cost and time of plan on three stations, with 512 MB of heap.")
public final class PlanSuite extends Suite {
    private static final double MAX_EXCESS_PERCENT = 0.8;

    private record Result(boolean valid, long cost, long reference, double seconds) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Result> results = measure(report, "five-platforms", instance -> true, 2);
        if (!results.isEmpty()) {
            long cost = results.stream().mapToLong(Result::cost).sum();
            long optimum = results.stream().mapToLong(Result::reference).sum();
            boolean complete = results.stream().allMatch(Result::valid);
            double excess = excess(cost, optimum);
            report.target(
                    "five-platforms: at most " + MAX_EXCESS_PERCENT + "% over the optimal cost in total",
                    complete
                            ? String.format(Locale.ROOT, "%.3f%% (%d against %d)", excess, cost, optimum)
                            : "plans are missing",
                    complete && excess <= MAX_EXCESS_PERCENT);
        }
        measure(report, "junction", instance -> !instance.name().endsWith("-day"), 5);
        measure(report, "liverpool-street", instance -> instance.name().endsWith("/first-hour"), 5);
    }

    private List<Result> measure(Report report, String set, Predicate<Instance> wanted, int allowedSeconds)
            throws IOException, InterruptedException {
        List<Instance> instances = instances(set, wanted);
        List<Result> results = new ArrayList<>();
        if (instances.isEmpty()) {
            return results;
        }
        MarkdownTable table = report.table(
                set,
                "Instance",
                "Trains",
                "Cost",
                "Reference",
                "Over, %",
                "Expanded",
                "Solve, ms",
                "Wall, s",
                "Peak heap, MB",
                "Valid");
        for (Instance instance : instances) {
            results.add(plan(instance, table));
        }
        report.targetForAll(set + ": accepted by " + judge(), results, Result::valid);
        double[] times = results.stream().mapToDouble(Result::seconds).sorted().toArray();
        double median = Sample.median(times);
        double slowest = times[times.length - 1];
        report.target(
                set + ": each within " + allowedSeconds + " s and 512 MB of heap",
                String.format(Locale.ROOT, "median %.2f s, slowest %.2f s", median, slowest),
                slowest <= allowedSeconds && results.stream().allMatch(Result::valid));
        return results;
    }

    private Result plan(Instance instance, MarkdownTable table) throws IOException, InterruptedException {
        Execution run = pointsman("-Xmx512m", 30).run("plan", instance, "--stats");
        long cost = run.field("cost").asLong();
        long reference = instance.reference().whole("cost");
        Long heap = run.stat("peakHeapBytes");
        boolean valid = isValid(instance, run);
        table.row(
                instance.reference().text("instance"),
                instance.reference().text("trains"),
                run.succeeded() ? cost : run.failure(),
                reference,
                run.succeeded() ? excess(cost, reference) : null,
                run.stat("expanded"),
                run.stat("solveMillis"),
                run.seconds(),
                heap == null ? null : heap >> 20,
                valid);
        return new Result(valid, cost, reference, run.seconds());
    }

    private static double excess(long cost, long reference) {
        return 100.0 * (cost - reference) / reference;
    }
}
