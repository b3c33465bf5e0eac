package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.cpsat.CpSatBaseline;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.station.model.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code optimise} beside CP-SAT. Ours runs in a fresh JVM each time; neither time holds a start or reading. */
@Command(name = "cpsat", description = "optimise beside OR-Tools CP-SAT, on five-platforms with 20 trains and more.")
public final class CpSatSuite extends Suite {
    private static final int FEWEST_TRAINS = 20;
    private static final int SPEED_UP = 100;

    @Option(names = "--cap", paramLabel = "SECONDS", description = "For each run of each solver. Default: 60.")
    double cap = 60;

    @Option(names = "--objective", paramLabel = "NAME", description = "cost (default) or makespan.")
    Objective objective = Objective.COST;

    /** What one solver says of one instance. */
    record Claim(String status, @Nullable Long value, long bound, double seconds) {
        boolean isProof() {
            return status.equals("optimal");
        }

        /** Whether neither's plan is under the other's bound. */
        boolean agreesWith(Claim other) {
            return (value == null || value >= other.bound) && (other.value == null || other.value >= bound);
        }
    }

    private record Pair(Claim ours, Claim peer) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Instance> instances = new ArrayList<>(instances(
                "five-platforms",
                instance -> isNarrowed() || instance.reference().whole("trains") >= FEWEST_TRAINS));
        if (isNarrowed()) {
            instances.addAll(instances("junction", instance -> true));
            instances.addAll(instances("liverpool-street", instance -> true));
        }
        if (instances.isEmpty()) {
            return;
        }
        String goal = objective.name().toLowerCase(Locale.ROOT);
        MarkdownTable table = report.table(
                "Pointsman and CP-SAT: " + goal,
                "Instance",
                "Trains",
                "Status",
                "Value",
                "Bound",
                "Solve, s",
                "CP-SAT status",
                "CP-SAT value",
                "CP-SAT bound",
                "CP-SAT solve, s",
                "Ratio",
                "Agree");
        CpSatBaseline baseline = new CpSatBaseline();
        List<Pair> pairs = new ArrayList<>();
        for (Instance instance : instances) {
            Claim ours = ours(instance, goal);
            CpSatBaseline.Result result = baseline.solve(instance.scenario(), objective, cap);
            Claim peer = new Claim(result.status(), result.value(), result.lowerBound(), result.seconds());
            pairs.add(new Pair(ours, peer));
            table.row(
                    instance.name(),
                    instance.reference().text("trains"),
                    ours.status,
                    ours.value,
                    ours.bound,
                    ours.seconds,
                    peer.status,
                    peer.value,
                    peer.bound == Long.MAX_VALUE ? null : peer.bound,
                    peer.seconds,
                    peer.seconds / ours.seconds,
                    ours.agreesWith(peer));
        }
        summarise(report, table, pairs);
    }

    private Claim ours(Instance instance, String goal) throws IOException, InterruptedException {
        Execution run = pointsman("-Xmx1g", cap).run("optimise", instance, "--objective", goal, "--stats");
        Long millis = run.stat("solveMillis");
        double seconds = millis == null ? run.seconds() : Math.max(1, millis) / 1000.0;
        if (!isValid(instance, run)) {
            return new Claim(run.succeeded() ? "invalid" : run.failure(), null, 0, seconds);
        }
        return new Claim(
                run.field("status").asText(),
                run.field(goal).asLong(),
                run.field("lowerBound").asLong(),
                seconds);
    }

    private void summarise(Report report, MarkdownTable table, List<Pair> pairs) {
        double ours = pairs.stream().mapToDouble(pair -> pair.ours.seconds).sum();
        double peer = pairs.stream().mapToDouble(pair -> pair.peer.seconds).sum();
        table.row(
                "Total",
                null,
                pairs.stream().filter(pair -> pair.ours.isProof()).count() + " proven",
                null,
                null,
                ours,
                pairs.stream().filter(pair -> pair.peer.isProof()).count() + " proven",
                null,
                null,
                peer,
                peer / ours,
                null);
        report.targetForAll("Our plan is accepted by " + judge(), pairs, pair -> pair.ours.value != null);
        report.targetForAll(
                "No plan is under the other solver's bound", pairs, pair -> pair.ours.agreesWith(pair.peer));
        report.target(
                "At least " + SPEED_UP + " times less solve time in total",
                String.format(
                        Locale.ROOT,
                        "%.1f times (%.2f s against %.2f s, each capped at %s s)",
                        peer / ours,
                        ours,
                        peer,
                        cap),
                peer >= SPEED_UP * ours);
    }
}
