package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Enhsp;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The thesis's grounded tasks, beside its planner and ENHSP. */
@Command(name = "published", description = "The published in-station tasks, beside the thesis's planner and ENHSP.")
public final class PublishedSuite extends Suite {
    private static final String SET = "pddl/in-station";
    private static final String LARGEST = "5Trains";
    private static final int SPEED_UP = 10;
    private static final Duration PEER_PATIENCE = Duration.ofMinutes(2);

    @Option(names = "--enhsp", paramLabel = "COMMAND", description = "Run ENHSP too, such as \"java -jar enhsp.jar\".")
    @Nullable
    String enhsp;

    /** The peer's time and makespan are null if it found no plan. */
    private record Peer(@Nullable Double seconds, @Nullable Double makespan) {}

    private record Result(String name, boolean shortEnough, boolean publishedValid, @Nullable Double speedUp) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<ReferenceRow> rows = ReferenceRow.read(data.resolve(SET).resolve("enhsp.csv")).stream()
                .filter(row -> isPicked(SET + "/" + row.text("instance")))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        String peer = enhsp == null ? "ENHSP (recorded)" : "ENHSP (this run)";
        MarkdownTable table = report.table(
                SET,
                "Task",
                "Makespan",
                "Thesis's planner",
                peer,
                "Expanded",
                "Wall, s",
                peer + ", s",
                "Times faster",
                "Published plan valid");
        List<Result> results = new ArrayList<>();
        for (ReferenceRow row : rows) {
            results.add(solve(row, table));
        }
        report.targetForAll(
                "solved, with a makespan no worse than the thesis's planner's", results, Result::shortEnough);
        report.targetForAll("the published plan validates", results, Result::publishedValid);
        for (Result result : results) {
            Double speedUp = result.speedUp;
            if (result.name.equals(LARGEST)) {
                report.target(
                        LARGEST + " at least " + SPEED_UP + " times faster than " + peer,
                        speedUp == null ? "a plan is missing" : String.format(Locale.ROOT, "%.1f times", speedUp),
                        speedUp != null && speedUp >= SPEED_UP);
            }
        }
    }

    private Result solve(ReferenceRow row, MarkdownTable table) throws IOException, InterruptedException {
        String name = row.text("instance");
        Path folder = data.resolve(SET).resolve(name);
        Path domain = folder.resolve("domain.pddl");
        Path problem = folder.resolve("problem.pddl");
        PointsmanProcess pointsman = pointsman("", 60);
        Execution run = pointsman.run(
                "plan",
                List.of(domain, problem),
                "--stats",
                "--heuristic-file",
                folder.resolve("heuristic.json").toString());
        Execution replay = pointsman.run("validate", List.of(domain, problem, folder.resolve("plan.txt")));
        Peer peer = enhsp == null
                ? new Peer(row.number("enhsp_sat_aibr_wall_s"), row.number("enhsp_makespan"))
                : runPeer(enhsp, domain, problem);

        double makespan = run.field("makespan").asDouble(Double.POSITIVE_INFINITY);
        double thesis = row.number("thesis_planner_makespan");
        Double speedUp = run.succeeded() && peer.seconds != null ? peer.seconds / run.seconds() : null;
        table.row(
                name,
                run.succeeded() ? makespan : run.failure(),
                thesis,
                peer.makespan,
                run.stat("expanded"),
                run.seconds(),
                peer.seconds,
                speedUp,
                replay.succeeded());
        return new Result(name, makespan <= thesis, replay.succeeded(), speedUp);
    }

    private static Peer runPeer(String command, Path domain, Path problem) throws IOException, InterruptedException {
        Execution run = new Enhsp(command, PEER_PATIENCE).run(domain, problem, "-planner sat-aibr");
        if (!Enhsp.solved(run)) {
            return new Peer(null, null);
        }
        Matcher elapsed = Pattern.compile("Elapsed Time: *([0-9.]+)").matcher(run.out());
        return new Peer(run.seconds(), elapsed.find() ? Double.valueOf(elapsed.group(1)) : null);
    }
}
