package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** What the delta queue, the heuristic and the maximum times each bring. */
@Command(
        name = "aids",
        description = "Nodes, time and cost of plan with each aid switched off. --only picks from all instances.")
public final class AidsSuite extends Suite {
    private static final List<String> SETS = List.of("five-platforms", "junction", "liverpool-street");
    private static final Set<String> SPREAD = Set.of(
            "five-platforms/t003-01",
            "five-platforms/t005-01",
            "five-platforms/t010-01",
            "five-platforms/t020-01",
            "five-platforms/t030-01",
            "five-platforms/t050-01",
            "junction/plain-08",
            "junction/mixed-12",
            "liverpool-street/first-hour");
    private static final List<Variant> VARIANTS = List.of(
            new Variant("all", List.of("--stats")),
            new Variant("no delta queue", List.of("--stats", "--no-delta-queue")),
            new Variant("no heuristic", List.of("--stats", "--no-heuristic")),
            new Variant("no maximum times", List.of("--stats", "--no-max-times")));

    private record Variant(String name, List<String> options) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Instance> instances = new ArrayList<>();
        for (String set : SETS) {
            instances.addAll(instances(set, instance -> isNarrowed() || SPREAD.contains(instance.name())));
        }
        if (instances.isEmpty()) {
            return;
        }
        PointsmanProcess pointsman = pointsman("-Xmx2g", 10);
        MarkdownTable table = report.table(
                "Aids, within " + pointsman.timeLimit() + " s",
                "Instance",
                "Aids",
                "Expanded",
                "Solve, ms",
                "Wall, s",
                "Cost",
                "Reference");
        List<Boolean> verdicts = new ArrayList<>();
        for (Instance instance : instances) {
            for (Variant variant : VARIANTS) {
                Execution run = pointsman.run("plan", instance, variant.options.toArray(String[]::new));
                table.row(
                        instance.name(),
                        variant.name,
                        run.stat("expanded"),
                        run.stat("solveMillis"),
                        run.seconds(),
                        run.succeeded() ? run.field("cost") : run.failure(),
                        instance.reference().text("cost"));
                verdicts.add(run.ranOut() || isValid(instance, run));
            }
        }
        report.targetForAll(
                "each run ends at a limit, or with a plan accepted by " + judge(), verdicts, valid -> valid);
    }
}
