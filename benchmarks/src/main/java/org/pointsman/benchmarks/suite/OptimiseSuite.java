package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The proofs, costs and times of {@code optimise}. */
@Command(name = "optimise", description = "Proofs, costs and times of optimise on three stations, with 1 GB of heap.")
public final class OptimiseSuite extends Suite {
    private static final String HEAP = "-Xmx1g";
    private static final int LIMIT_SECONDS = 30;

    enum Part {
        COSTS,
        MAKESPANS,
        STATIONS
    }

    @Option(
            names = "--part",
            split = ",",
            paramLabel = "PART",
            description = "costs, makespans, stations. Default: all.")
    List<Part> parts = new ArrayList<>();

    /** One run. Its value is {@link Long#MAX_VALUE} if it gave no plan. */
    private record Result(Execution run, boolean valid, boolean proven, long value, long reference) {
        @Nullable
        Double firstPlanSeconds() {
            Long millis = run.stat("firstPlanMillis");
            return millis == null ? null : millis / 1000.0;
        }

        boolean hasFirstPlanWithin(double seconds) {
            Double first = firstPlanSeconds();
            return first != null && first <= seconds;
        }

        Object valueOrFailure() {
            return run.succeeded() ? value : run.failure();
        }
    }

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        if (parts.isEmpty() || parts.contains(Part.COSTS)) {
            List<Result> costs = prove(report, "cost", 2);
            if (!costs.isEmpty()) {
                double median = medianSeconds(costs);
                report.target("five-platforms costs: median under 0.5 s", seconds(median), median < 0.5);
            }
        }
        if (parts.isEmpty() || parts.contains(Part.MAKESPANS)) {
            prove(report, "makespan", 10);
        }
        if (parts.isEmpty() || parts.contains(Part.STATIONS)) {
            stations(report);
        }
    }

    private List<Result> prove(Report report, String objective, int allowedSeconds)
            throws IOException, InterruptedException {
        List<Instance> instances = instances("five-platforms", instance -> true);
        List<Result> results = new ArrayList<>();
        if (instances.isEmpty()) {
            return results;
        }
        String title = "five-platforms " + objective + "s";
        MarkdownTable table = report.table(
                title,
                "Instance",
                "Trains",
                "Value",
                "Reference",
                "Proven",
                "Expanded",
                "Solve, ms",
                "Wall, s",
                "Valid");
        for (Instance instance : instances) {
            Result result = optimise(instance, objective);
            results.add(result);
            table.row(
                    instance.reference().text("instance"),
                    instance.reference().text("trains"),
                    result.valueOrFailure(),
                    result.reference,
                    result.proven,
                    result.run.stat("expanded"),
                    result.run.stat("solveMillis"),
                    result.run.seconds(),
                    result.valid);
        }
        proofTargets(report, title, results, allowedSeconds);
        return results;
    }

    private void proofTargets(Report report, String title, List<Result> results, int allowedSeconds) {
        report.targetForAll(title + ": accepted by " + judge(), results, Result::valid);
        report.targetForAll(title + ": proven", results, Result::proven);
        report.targetForAll(title + ": equal to the reference", results, result -> result.value == result.reference);
        double slowest = results.stream()
                .mapToDouble(result -> result.run.seconds())
                .max()
                .orElseThrow();
        report.target(
                title + ": each proven within " + allowedSeconds + " s",
                "median " + seconds(medianSeconds(results)) + ", slowest " + seconds(slowest),
                slowest <= allowedSeconds && results.stream().allMatch(Result::proven));
    }

    private void stations(Report report) throws IOException, InterruptedException {
        List<Instance> instances = new ArrayList<>(instances("junction", instance -> true));
        instances.addAll(instances("liverpool-street", instance -> true));
        if (instances.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table(
                "Large stations",
                "Instance",
                "Trains",
                "Cost",
                "Reference",
                "Reference is",
                "Bound",
                "Gap, % of the delay",
                "Status",
                "First plan, s",
                "Reference reached, s",
                "Wall, s",
                "Valid");
        List<Result> optimal = new ArrayList<>();
        List<Result> bestKnown = new ArrayList<>();
        for (Instance instance : instances) {
            Result result = optimise(instance, "cost");
            String standing = instance.reference().text("status");
            (standing.equals("optimal") ? optimal : bestKnown).add(result);
            if (instance.name().equals("liverpool-street/weekday")) {
                report.target(
                        instance.name() + ": proven within 10 s",
                        result.proven ? seconds(result.run.seconds()) : "no proof",
                        result.proven && result.run.seconds() <= 10);
            }
            boolean planned = result.run.succeeded();
            long bound = result.run.field("lowerBound").asLong();
            table.row(
                    instance.name(),
                    instance.reference().text("trains"),
                    result.valueOrFailure(),
                    result.reference,
                    standing,
                    planned ? bound : null,
                    planned
                            ? 100.0
                                    * (result.value - bound)
                                    / Math.max(1, result.run.field("delay").asLong())
                            : null,
                    planned ? result.run.field("status").asText() : null,
                    result.firstPlanSeconds(),
                    Improvement.timeToReach(Improvement.of(result.run), result.reference),
                    result.run.seconds(),
                    result.valid);
        }
        if (!optimal.isEmpty()) {
            proofTargets(report, "optimal rows", optimal, 5);
        }
        if (!bestKnown.isEmpty()) {
            report.targetForAll("best known rows: accepted by " + judge(), bestKnown, Result::valid);
            report.targetForAll(
                    "best known rows: matched or beaten within " + LIMIT_SECONDS + " s and 1 GB of heap",
                    bestKnown,
                    result -> result.value <= result.reference && result.run.seconds() <= LIMIT_SECONDS);
            report.targetForAll(
                    "best known rows: a first plan within 3 s", bestKnown, result -> result.hasFirstPlanWithin(3));
        }
    }

    private Result optimise(Instance instance, String objective) throws IOException, InterruptedException {
        Execution run = pointsman(HEAP, LIMIT_SECONDS).run("optimise", instance, "--objective", objective, "--stats");
        return new Result(
                run,
                isValid(instance, run),
                run.field("status").asText().equals("optimal"),
                run.field(objective).asLong(Long.MAX_VALUE),
                instance.reference().whole(objective));
    }

    private static double medianSeconds(List<Result> results) {
        return Sample.median(
                results.stream().mapToDouble(result -> result.run.seconds()).toArray());
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2f s", seconds);
    }
}
