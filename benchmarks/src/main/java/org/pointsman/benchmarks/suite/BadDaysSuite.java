package org.pointsman.benchmarks.suite;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.rules.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Hours of lost platforms or lines: how near {@code repair} comes to the best plan in seconds, and what can be proven. */
@Command(name = "bad-days", description = "repair and optimise under large closures, with 1 GB of heap.")
public final class BadDaysSuite extends Suite {
    private static final String HEAP = "-Xmx1g";

    /** The target is for the first. The other shows what cheaper cancellations bring. */
    private static final List<Integer> CANCEL_PENALTIES = List.of(1800, 600);

    /** The share of the delay that the bound must reach: on this day, and on the others. */
    private static final String TIGHT_DAY = "bad-days/koeln-four-platforms";

    private static final double TIGHT_SHARE = 0.9;
    private static final double USUAL_SHARE = 0.5;

    enum Part {
        REPAIR,
        OPTIMISE,
        CANCEL
    }

    @Option(names = "--part", split = ",", paramLabel = "PART", description = "repair, optimise, cancel. Default: all.")
    List<Part> parts = new ArrayList<>();

    private record Day(Instance instance, Path disruption) {
        long ideal() {
            return instance.reference().whole("ideal");
        }

        /** By how many per cent a cost's delay is above the best known. */
        double excess(long cost) {
            long best = instance.reference().whole("cost");
            return 100.0 * (cost - best) / (best - ideal());
        }
    }

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Day> days = new ArrayList<>();
        for (ReferenceRow row : ReferenceRow.read(data.resolve("bad-days/reference.csv"))) {
            String name = "bad-days/" + row.text("instance");
            if (isPicked(name)) {
                days.add(new Day(
                        new Instance(name, data.resolve(row.text("station")), data.resolve(row.text("timetable")), row),
                        data.resolve(name + ".json")));
            }
        }
        if (days.isEmpty()) {
            return;
        }
        if (parts.isEmpty() || parts.contains(Part.REPAIR)) {
            repair(report, days);
        }
        if (parts.isEmpty() || parts.contains(Part.OPTIMISE)) {
            optimise(report, days);
        }
        if (parts.isEmpty() || parts.contains(Part.CANCEL)) {
            cancel(report, days);
        }
    }

    private void repair(Report report, List<Day> days) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "repair --change-penalty 0: delay over the best known, %",
                "Day",
                "First plan, s",
                "First plan",
                "At 3 s",
                "By default",
                "Default ends after, s",
                "With --time-limit 5",
                "Wall, s",
                "Valid");
        for (Day day : days) {
            Path plan = Files.writeString(
                    Files.createTempFile("plan", ".json"),
                    pointsman(HEAP, 10).run("plan", day.instance).out());
            try {
                List<Path> files = List.of(day.instance.station(), day.instance.timetable(), plan);
                String[] options = {"--disruption", day.disruption.toString(), "--change-penalty", "0", "--stats"};
                Execution usual = pointsman(HEAP, 60).runWithoutLimit("repair", files, options);
                Execution limited = pointsman(HEAP, 5).run("repair", files, options);
                List<Improvement> steps = Improvement.of(usual);
                double first = steps.isEmpty() ? Double.NaN : steps.get(0).seconds();
                double early = day.excess(Improvement.costAt(steps, 3));
                double late = day.excess(limited.field("cost").asLong(Long.MAX_VALUE));
                boolean valid = isValid(day.instance, usual, day.disruption, plan)
                        && isValid(day.instance, limited, day.disruption, plan);
                table.row(
                        day.instance.name(),
                        first,
                        day.excess(Improvement.costAt(steps, first)),
                        early,
                        day.excess(usual.field("cost").asLong(Long.MAX_VALUE)),
                        usual.seconds(),
                        late,
                        limited.seconds(),
                        valid);
                String name = day.instance.name() + ": ";
                report.target(name + "a first plan within 1.5 s", figure(first, " s"), first <= 1.5);
                report.target(name + "within 15% at 3 s", figure(early, "%"), early <= 15);
                report.target(name + "valid and within 5% in 5 s", figure(late, "%"), valid && late <= 5);
            } finally {
                Files.delete(plan);
            }
        }
    }

    private void optimise(Report report, List<Day> days) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "optimise for 30 s",
                "Day",
                "Delay",
                "Best known",
                "Bound on the delay",
                "Share, %",
                "Trains late",
                "Minutes late",
                "Valid");
        for (Day day : days) {
            Execution run =
                    pointsman(HEAP, 30).run("optimise", day.instance, "--disruption", day.disruption.toString());
            long delay = run.field("delay").asLong(Long.MAX_VALUE);
            long best = day.instance.reference().whole("cost") - day.ideal();
            long bound = run.field("lowerBound").asLong() - day.ideal();
            boolean valid = isValid(day.instance, run, day.disruption);
            Figures figures = figures(day, run);
            table.row(
                    day.instance.name(),
                    delay,
                    best,
                    bound,
                    100.0 * bound / delay,
                    figures.trainsLate(),
                    figures.lateness() / 60,
                    valid);
            double share = day.instance.name().equals(TIGHT_DAY) ? TIGHT_SHARE : USUAL_SHARE;
            report.target(
                    day.instance.name() + ": valid, and the best known cost",
                    delay + " against " + best,
                    valid && delay <= best);
            report.target(
                    day.instance.name() + ": a bound of " + Math.round(100 * share) + "% of the delay",
                    figure(100.0 * bound / delay, "%"),
                    bound >= share * delay);
        }
    }

    private void cancel(Report report, List<Day> days) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "optimise for 30 s, with cancellations",
                "Day",
                "Cancel penalty",
                "Cost",
                "Bound",
                "Cancelled",
                "Trains late",
                "Minutes late",
                "Valid");
        Path disruption = Files.createTempFile("disruption", ".json");
        try {
            for (Day day : days) {
                for (int penalty : CANCEL_PENALTIES) {
                    ObjectMapper json = new ObjectMapper();
                    json.writeValue(
                            disruption.toFile(),
                            ((ObjectNode) json.readTree(day.disruption.toFile())).put("cancelPenalty", penalty));
                    Execution run =
                            pointsman(HEAP, 30).run("optimise", day.instance, "--disruption", disruption.toString());
                    Figures figures = figures(day, run);
                    boolean valid = isValid(day.instance, run, disruption);
                    long best = day.instance.reference().whole("cost");
                    table.row(
                            day.instance.name(),
                            penalty,
                            figures.cost(),
                            run.field("lowerBound").asLong(),
                            figures.cancelled(),
                            figures.trainsLate(),
                            figures.lateness() / 60,
                            valid);
                    if (penalty == CANCEL_PENALTIES.get(0)) {
                        report.target(
                                day.instance.name() + ": under the best known cost, with a penalty of " + penalty,
                                figures.cost() + " against " + best,
                                valid && figures.cost() < best);
                    }
                }
            }
        } finally {
            Files.delete(disruption);
        }
    }

    private static Figures figures(Day day, Execution run) throws IOException {
        if (!run.succeeded()) {
            throw new IOException(day.instance.name() + ": " + run.failure());
        }
        PlanFile file = PlanReader.read(new Source("plan", run.out()), day.instance.scenario(), Warnings.ignored());
        return Figures.of(file.situation().scenario(), file.plan());
    }

    private static String figure(double value, String unit) {
        return String.format(Locale.ROOT, "%.1f%s", value, unit);
    }
}
