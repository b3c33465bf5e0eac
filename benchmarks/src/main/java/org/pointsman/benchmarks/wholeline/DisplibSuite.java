package org.pointsman.benchmarks.wholeline;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** {@code line solve} against the library's best known values. */
@Command(name = "displib", description = "line solve on the DISPLIB files, 60 s each, against the best known values.")
public final class DisplibSuite extends Suite {
    private static final int LIMIT_SECONDS = 60;
    private static final int FIRST_SECONDS = 10;
    private static final int MEDIAN_GAP = 10;
    private static final int PROVEN_INFEASIBLE = 3;

    private record Measured(String name, long best, LineSolve run) {
        boolean mustReachBest() {
            return name.matches("(nor1_critical|smi|swi)_.*");
        }
    }

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<ReferenceRow> rows = ReferenceRow.read(data.resolve("displib/reference.csv")).stream()
                .filter(row -> isPicked("displib/" + row.text("instance")))
                .toList();
        if (!rows.isEmpty()) {
            judge(report, solve(report, rows));
        }
        List<String> infeasible = Stream.of("infeasible1", "infeasible2")
                .filter(name -> isPicked("displib/tiny/" + name))
                .toList();
        if (!infeasible.isEmpty()) {
            prove(report, infeasible);
        }
    }

    private List<Measured> solve(Report report, List<ReferenceRow> rows) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "DISPLIB",
                "Instance",
                "Trains",
                "Status",
                "Cost",
                "Best known",
                "Gap, %",
                "Bound",
                "First, s",
                "Wall, s");
        List<Measured> all = new ArrayList<>();
        for (ReferenceRow row : rows) {
            String name = row.text("instance");
            long best = row.whole("best_known");
            LineSolve run = LineSolve.of(pointsman("", LIMIT_SECONDS), data.resolve("displib/" + name + ".json"));
            all.add(new Measured(name, best, run));
            table.row(
                    name,
                    row.text("trains"),
                    run.status() + (run.reaches(best - 1) ? ", below the best known" : ""),
                    run.cost(),
                    best,
                    run.isValid() ? run.gap(best) : null,
                    run.bound(),
                    run.firstSeconds(),
                    run.seconds());
        }
        return all;
    }

    private static void judge(Report report, List<Measured> all) {
        report.targetForAll(
                "A valid solution within the time limit", all, one -> one.run.isValid() && one.run.inTime());
        report.targetForAll(
                "The first solution within " + FIRST_SECONDS + " s",
                all,
                one -> requireNonNullElse(one.run.firstSeconds(), Double.MAX_VALUE) <= FIRST_SECONDS);
        Map<Boolean, List<Measured>> groups = all.stream().collect(Collectors.groupingBy(Measured::mustReachBest));
        List<Measured> small = groups.get(true);
        if (small != null) {
            report.targetForAll(
                    "The best known value on nor1_critical, smi and swi", small, one -> one.run.reaches(one.best));
        }
        List<Measured> others = groups.get(false);
        if (others != null) {
            double median = Sample.median(others, one -> one.run.gap(one.best));
            report.target(
                    "A median gap of at most " + MEDIAN_GAP + "% on the others",
                    String.format(Locale.ROOT, "%.2f%% on %d", median, others.size()),
                    median <= MEDIAN_GAP);
        }
    }

    private void prove(Report report, List<String> names) throws IOException, InterruptedException {
        MarkdownTable table = report.table("Infeasible cases", "Instance", "Proven", "Wall, s");
        List<Execution> runs = new ArrayList<>();
        for (String name : names) {
            Path file = data.resolve("displib/tiny/displib_testinstances_" + name + ".json");
            Execution run = pointsman("", LIMIT_SECONDS).run("line solve", List.of(file));
            runs.add(run);
            table.row(name, run.exitCode() == PROVEN_INFEASIBLE, run.seconds());
        }
        report.targetForAll("Proven infeasible", runs, run -> run.exitCode() == PROVEN_INFEASIBLE);
    }
}
