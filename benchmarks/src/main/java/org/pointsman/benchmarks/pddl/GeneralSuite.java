package org.pointsman.benchmarks.pddl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Public PDDL+ and numeric problems, planned with no flags, beside ENHSP. */
@Command(name = "general", description = "PDDL+ and numeric problems with no flags, beside ENHSP.")
public final class GeneralSuite extends TaskSuite {
    private static final String SET = "pddl";
    private static final String IN_STATION = "in-station";
    private static final double IN_STATION_SECONDS = 5;
    private static final int LEAST_SOLVED = 74;
    private static final int SPEED_UP = 4;

    @Option(names = "--enhsp", paramLabel = "COMMAND", description = "Run ENHSP too, such as \"java -jar enhsp.jar\".")
    @Nullable
    String enhsp;

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<ReferenceRow> rows = ReferenceRow.read(data.resolve(SET).resolve("enhsp.csv")).stream()
                .filter(row -> isPicked(SET + "/" + row.text("domain") + "/" + row.text("problem")))
                .toList();
        if (!rows.isEmpty()) {
            problems(rows, report);
        }
        inStation(report);
    }

    private void problems(List<ReferenceRow> rows, Report report) throws IOException, InterruptedException {
        PeerComparison comparison = new PeerComparison(report, peer());
        for (ReferenceRow row : rows) {
            Path folder = data.resolve(SET).resolve(row.text("domain"));
            Task task = new Task(
                    row.text("domain"),
                    row.text("problem"),
                    folder.resolve("domain.pddl"),
                    folder.resolve(row.text("problem")));
            String flags = row.text("flags").equals("default") ? "" : row.text("flags");
            comparison.add(
                    task, plan(task, null).attempt(), enhsp == null ? recorded(row) : runEnhsp(enhsp, task, flags));
        }
        comparison.summarise();
        if (!isNarrowed()) {
            comparison.requireSolved(LEAST_SOLVED);
        }
        List<PeerComparison.Row> both = comparison.rows().stream()
                .filter(PeerComparison.Row::bothSolved)
                .toList();
        speedTarget(
                "at least " + SPEED_UP + " times faster where " + peer() + " needs over a second",
                both.stream().filter(row -> row.peer().seconds() > 1).toList(),
                SPEED_UP,
                report);
        speedTarget(
                "no slower on the rest",
                both.stream().filter(row -> row.peer().seconds() <= 1).toList(),
                1,
                report);
        long ours = PeerComparison.actions(both, PeerComparison.Row::ours);
        long theirs = PeerComparison.actions(both, PeerComparison.Row::peer);
        report.target("plans no longer in total", ours + " actions, against " + theirs, ours <= theirs);
        Double makespan = PeerComparison.ratio(both, Attempt::shownMakespan);
        if (makespan != null) {
            report.target(
                    "makespans no longer",
                    String.format(Locale.ROOT, "%.3f times as long, geometric mean", makespan),
                    makespan <= 1);
        }
    }

    private static void speedTarget(String goal, List<PeerComparison.Row> rows, double least, Report report) {
        Double speedUp = PeerComparison.speedUp(rows);
        if (speedUp != null) {
            report.target(
                    goal,
                    String.format(Locale.ROOT, "%.2f times, geometric mean of %d", speedUp, rows.size()),
                    speedUp >= least);
        }
    }

    private void inStation(Report report) throws IOException, InterruptedException {
        Path folder = data.resolve(SET).resolve(IN_STATION);
        List<String> names = ReferenceRow.read(folder.resolve("enhsp.csv")).stream()
                .map(row -> row.text("instance"))
                .filter(name -> isPicked(SET + "/" + IN_STATION + "/" + name))
                .toList();
        if (names.isEmpty()) {
            return;
        }
        MarkdownTable table = report.table("In-station tasks without heuristics files", "Task", "Actions", "Wall, s");
        List<Attempt> attempts = new ArrayList<>();
        for (String name : names) {
            Path task = folder.resolve(name);
            Attempt attempt = plan(
                            new Task(IN_STATION, name, task.resolve("domain.pddl"), task.resolve("problem.pddl")), null)
                    .attempt();
            table.row(name, attempt.length(), attempt.seconds());
            attempts.add(attempt);
        }
        report.targetForAll(
                "the in-station task is solved within " + (int) IN_STATION_SECONDS + " s",
                attempts,
                attempt -> attempt.solved() && attempt.seconds() <= IN_STATION_SECONDS);
    }

    private static Attempt recorded(ReferenceRow row) {
        if (!row.text("solved").equals("yes")) {
            return Attempt.failed(row.number("wall_s"), row.text("solved"));
        }
        return new Attempt(
                row.number("wall_s"),
                row.whole("plan_length"),
                row.text("duration").isEmpty() ? 0 : row.number("duration"),
                null,
                null);
    }

    private String peer() {
        return enhsp == null ? "ENHSP (recorded)" : "ENHSP";
    }
}
