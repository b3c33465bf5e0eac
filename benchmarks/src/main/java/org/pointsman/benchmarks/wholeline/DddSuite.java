package org.pointsman.benchmarks.wholeline;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import org.pointsman.benchmarks.bigm.BigM;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.format.norway.DelayObjective;
import org.pointsman.line.format.norway.NorwayFile;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.solver.portfolio.Rescheduler;
import org.pointsman.line.solver.portfolio.SolverChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Norwegian instances: whole processes against the published optima, and a warm process against big-M. */
@Command(name = "ddd", description = "line solve on the Norwegian instances, against their optima and a big-M model.")
public final class DddSuite extends Suite {
    private static final int LIMIT_SECONDS = 60;
    private static final int STEP_SECONDS = 3;
    private static final int SPEED_UP = 3;
    private static final int PROVEN_PERCENT = 92;
    private static final int WARM_UP = 10;
    private static final List<DelayObjective> STEPS =
            List.of(DelayObjective.STEPS3, DelayObjective.STEP1_180, DelayObjective.STEP1_300);

    enum Part {
        PROCESS,
        WARM
    }

    private record Measured(ReferenceRow reference, LineSolve run) {
        boolean isKnown() {
            return !reference.text("optimal_cost").isEmpty();
        }

        boolean isProven() {
            return run.isValid() && run.inTime() && run.status().equalsIgnoreCase("optimal") && agrees();
        }

        /** Whether cost and bound leave room for the published ones. */
        boolean agrees() {
            Long bound = run.bound();
            return run.isValid()
                    && !run.reaches(reference.whole("lower_bound") - 1)
                    && bound != null
                    && bound <= reference.whole("upper_bound");
        }
    }

    private record Tally(int proven, int wrong, double seconds, double slowest) {}

    @Option(names = "--objectives", split = ",", paramLabel = "NAME", description = "Default: all five.")
    List<DelayObjective> objectives = List.of(DelayObjective.values());

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "process, warm or, by default, both.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--engine", paramLabel = "NAME", description = "For big-M: highs (the default), scip or cbc.")
    BigM.Engine engine = BigM.Engine.HIGHS;

    @Option(names = "--all-rows", description = "Give big-M every pair of trains at once, not as conflicts turn up.")
    boolean allRows;

    @Option(names = "--warm-limit", paramLabel = "SECONDS", description = "For each warm run. Default: 5.")
    double warmLimit = 5;

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<ReferenceRow> rows = ReferenceRow.read(data.resolve("ddd/reference.csv")).stream()
                .filter(row -> isPicked("ddd/" + row.text("instance")))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        if (parts.contains(Part.PROCESS)) {
            processes(report, rows);
        }
        List<DelayObjective> steps = objectives.stream().filter(STEPS::contains).toList();
        if (parts.contains(Part.WARM) && !steps.isEmpty()) {
            sideBySide(report, rows, steps);
        }
    }

    private void processes(Report report, List<ReferenceRow> rows) throws IOException, InterruptedException {
        MarkdownTable table =
                report.table("Whole processes", "Objective", "Files", "Proven", "Median, s", "Slowest proof, s");
        List<Measured> notable = new ArrayList<>();
        for (DelayObjective objective : objectives) {
            List<Measured> all = new ArrayList<>();
            for (ReferenceRow row : of(objective, rows)) {
                all.add(new Measured(
                        row,
                        LineSolve.of(pointsman("", LIMIT_SECONDS), file(row), "--objective", objective.toString())));
            }
            List<Measured> proven = all.stream().filter(Measured::isProven).toList();
            table.row(
                    objective,
                    all.size(),
                    proven.size(),
                    Sample.median(all, one -> one.run.seconds()),
                    proven.stream()
                            .map(one -> one.run.seconds())
                            .max(Double::compare)
                            .orElse(null));
            judge(report, objective, all);
            all.stream().filter(one -> !one.isKnown() || !one.isProven()).forEach(notable::add);
        }
        if (!notable.isEmpty()) {
            list(report, notable);
        }
    }

    private static void judge(Report report, DelayObjective objective, List<Measured> all) {
        if (STEPS.contains(objective)) {
            report.targetForAll(
                    objective + ": the published optimum, proven within " + STEP_SECONDS + " s",
                    all,
                    one -> one.isProven() && one.run.seconds() <= STEP_SECONDS);
            return;
        }
        List<Measured> known = all.stream().filter(Measured::isKnown).toList();
        long proven = known.stream().filter(Measured::isProven).count();
        report.target(
                objective + ": " + PROVEN_PERCENT + "% of the published optima proven",
                proven + " of " + known.size(),
                100 * proven >= (long) PROVEN_PERCENT * known.size());
        report.targetForAll(objective + ": valid, and at odds with no published bound", all, Measured::agrees);
    }

    private static void list(Report report, List<Measured> notable) {
        MarkdownTable table = report.table(
                "Open here or in the reference",
                "Instance",
                "Objective",
                "Status",
                "Bound",
                "Cost",
                "Published",
                "Wall, s");
        for (Measured one : notable) {
            ReferenceRow row = one.reference;
            table.row(
                    row.text("instance"),
                    row.text("objective"),
                    one.run.status(),
                    one.run.bound(),
                    one.run.cost(),
                    row.text("lower_bound") + " to " + row.text("upper_bound"),
                    one.run.seconds());
        }
    }

    /** A run that the limit cuts counts with the time it took, so the speed-up is understated. */
    private void sideBySide(Report report, List<ReferenceRow> rows, List<DelayObjective> steps) {
        Duration limit = Duration.ofMillis((long) (warmLimit * 1000));
        Function<LineProblem, OptionalLong> ours = problem -> {
            LineResult result =
                    new Rescheduler(SolverChoice.AUTO, 0, Limits.none().within(limit), step -> {}).solve(problem);
            return result.status() == LineResult.Status.OPTIMAL ? OptionalLong.of(result.cost()) : OptionalLong.empty();
        };
        Function<LineProblem, OptionalLong> bigM = problem -> BigM.optimum(problem, engine, !allRows, limit);
        List<ReferenceRow> first = of(steps.get(0), rows);
        tally(ours, steps.get(0), first);
        tally(bigM, steps.get(0), first.subList(0, Math.min(WARM_UP, first.size())));

        MarkdownTable table = report.table(
                "A warm process, at most " + warmLimit + " s a run",
                "Objective",
                "Solver",
                "Optimum proven",
                "Other value claimed",
                "Total, s",
                "Slowest, s");
        double ourSeconds = 0;
        double theirSeconds = 0;
        boolean complete = true;
        for (DelayObjective objective : steps) {
            Tally our = tally(ours, objective, of(objective, rows));
            table.row(objective, "Pointsman", our.proven, our.wrong, our.seconds, our.slowest);
            Tally their = tally(bigM, objective, of(objective, rows));
            table.row(objective, "big-M on " + engine, their.proven, their.wrong, their.seconds, their.slowest);
            ourSeconds += our.seconds;
            theirSeconds += their.seconds;
            complete &= our.proven == of(objective, rows).size();
        }
        report.target(
                "Warm, all proven and at least " + SPEED_UP + " times faster than big-M in total",
                String.format(Locale.ROOT, "%.1f times", theirSeconds / ourSeconds),
                complete && theirSeconds >= SPEED_UP * ourSeconds);
    }

    private Tally tally(Function<LineProblem, OptionalLong> solver, DelayObjective objective, List<ReferenceRow> rows) {
        int proven = 0;
        int wrong = 0;
        double total = 0;
        double slowest = 0;
        for (ReferenceRow row : rows) {
            LineProblem problem =
                    NorwayFile.read(Source.read(file(row)), objective).problem();
            long start = System.nanoTime();
            OptionalLong optimum = solver.apply(problem);
            double seconds = (System.nanoTime() - start) / 1e9;
            total += seconds;
            slowest = Math.max(slowest, seconds);
            if (optimum.equals(OptionalLong.of(row.whole("optimal_cost")))) {
                proven++;
            } else if (optimum.isPresent()) {
                wrong++;
            }
        }
        return new Tally(proven, wrong, total, slowest);
    }

    private static List<ReferenceRow> of(DelayObjective objective, List<ReferenceRow> rows) {
        return rows.stream()
                .filter(row -> row.text("objective").equals(objective.toString()))
                .toList();
    }

    private Path file(ReferenceRow row) {
        return data.resolve("ddd").resolve(row.text("instance"));
    }
}
