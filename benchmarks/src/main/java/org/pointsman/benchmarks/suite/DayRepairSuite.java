package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repairs of Liverpool Street's weekday in the morning peak, and whole days in the PDDL+ engine. */
@Command(name = "repair-day", description = "Repairs of a whole day, plan on whole days, and criticality.")
public final class DayRepairSuite extends Suite {
    private static final int NOW = 7 * 3600 + 55 * 60;
    private static final int PEAK = 8 * 3600;
    private static final int LATENESS = 900;
    private static final int WARM_UP = 15;

    @Option(names = "--every", paramLabel = "N", description = "Run every N-th repair as a whole process (default 4).")
    int every = 4;

    private record Case(String kind, String disruption) {}

    private record Result(String kind, double seconds, int changed, long addedCost, int lastChanged, boolean valid) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        for (Instance weekday :
                instances("liverpool-street", instance -> instance.name().endsWith("/weekday"))) {
            repairs(report, weekday);
        }
        wholeDays(report);
        for (Instance instance : instances("five-platforms", each -> each.name().contains("/t050-"))) {
            Execution run = pointsman("", 60).run("criticality", instance);
            report.target(
                    "criticality over " + instance.name() + " within 10 s",
                    seconds(run.seconds()),
                    run.succeeded() && run.seconds() <= 10);
        }
    }

    private void repairs(Report report, Instance weekday) throws IOException, InterruptedException {
        Scenario scenario = weekday.scenario();
        Execution planned = pointsman("", 10).run("optimise", weekday);
        Plan plan = PlanReader.read(new Source("plan", planned.out()), scenario, Warnings.ignored())
                .plan();
        List<Case> cases = cases(scenario);
        cases.stream().limit(WARM_UP).forEach(each -> warm(scenario, plan, each));
        List<Result> warm =
                cases.stream().map(each -> warm(scenario, plan, each)).toList();
        List<Result> whole = new ArrayList<>();
        for (int at = 0; at < cases.size(); at += every) {
            whole.add(process(weekday, planned, cases.get(at)));
        }
        summarise(report, "Weekday repairs, moves engine, warm process", warm);
        summarise(report, "Weekday repairs, PDDL+ engine, whole process", whole);
        report.targetForAll("moves engine, warm, within 200 ms", warm, result -> result.seconds <= 0.2);
        report.targetForAll("PDDL+ engine, whole process, within 3 s", whole, result -> result.seconds <= 3);
        report.targetForAll("accepted by " + judge(), whole, Result::valid);
    }

    private static List<Case> cases(Scenario scenario) {
        List<Case> cases = new ArrayList<>();
        String hour = "\", \"from\": " + PEAK + ", \"until\": " + (PEAK + 3600) + "}]";
        Set<Segment> atPlatforms = new HashSet<>();
        for (Platform platform : scenario.station().platforms()) {
            atPlatforms.addAll(platform.segments());
            cases.add(
                    new Case("platform blocked for an hour", "\"blocked\": [{\"platform\": \"" + platform.id() + hour));
        }
        scenario.station().segments().stream()
                .filter(segment -> !atPlatforms.contains(segment))
                .forEach(segment -> cases.add(new Case(
                        "segment blocked for an hour", "\"blocked\": [{\"segment\": \"" + segment.id() + hour)));
        for (Train train : scenario.trains()) {
            Portal entry = train.entry();
            if (entry != null && train.earliest() >= PEAK && train.earliest() < PEAK + LATENESS) {
                String time = "\"entryTime\": " + (train.earliest() + LATENESS);
                cases.add(new Case(
                        "train 15 minutes late", "\"trains\": [{\"id\": \"" + train.id() + "\", " + time + "}]"));
                cases.add(new Case(
                        "added train",
                        "\"trains\": [{\"id\": \"extra\", \"type\": \"destination\", \"minDwell\": 180, \"entry\": \""
                                + entry.id() + "\", " + time + "}]"));
            }
        }
        cases.sort(Comparator.comparing(Case::kind));
        return cases;
    }

    private static String file(Case each) {
        return "{\"now\": " + NOW + ", " + each.disruption + "}";
    }

    private static Result warm(Scenario scenario, Plan plan, Case each) {
        long start = System.nanoTime();
        Scenario after = DisruptionReader.read(
                        new Source("disruption", file(each)), scenario.station(), Warnings.ignored())
                .applyTo(scenario, Warnings.ignored());
        RepairOptions options = new RepairOptions(
                RepairOptions.Method.ANCHOR, EngineChoice.MOVES, RepairOptions.DEFAULT.changePenalty());
        RepairResult repair = new Dispatcher(after).repair(scenario, plan, options, Limits.none());
        double seconds = (System.nanoTime() - start) / 1e9;
        int last = repair.changes().stream()
                .mapToInt(change -> change.train().earliest())
                .max()
                .orElse(0);
        return new Result(
                each.kind,
                seconds,
                repair.changes().size(),
                repair.solution().cost() - Figures.of(scenario, plan).cost(),
                last,
                true);
    }

    private Result process(Instance weekday, Execution planned, Case each) throws IOException, InterruptedException {
        Path plan = Files.writeString(Files.createTempFile("plan", ".json"), planned.out());
        Path disruption = Files.writeString(Files.createTempFile("disruption", ".json"), file(each));
        try {
            Execution run = pointsman("", 30)
                    .run(
                            "repair",
                            List.of(weekday.station(), weekday.timetable(), plan),
                            "--disruption",
                            disruption.toString());
            long added = run.field("cost").asLong() - planned.field("cost").asLong();
            return new Result(
                    each.kind,
                    run.seconds(),
                    run.field("changes").size(),
                    added,
                    0,
                    isValid(weekday, run, disruption, plan));
        } finally {
            Files.delete(plan);
            Files.delete(disruption);
        }
    }

    private static void summarise(Report report, String title, List<Result> results) {
        MarkdownTable table = report.table(
                title,
                "Disruption",
                "Cases",
                "Median, ms",
                "Slowest, ms",
                "Changed trains, median",
                "most",
                "Added cost, median",
                "Last changed train is due");
        results.stream()
                .collect(Collectors.groupingBy(Result::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, group) -> {
                    int last =
                            group.stream().mapToInt(Result::lastChanged).max().orElse(0);
                    table.row(
                            kind,
                            group.size(),
                            Math.round(1000 * Sample.median(group, Result::seconds)),
                            Math.round(1000
                                    * group.stream()
                                            .mapToDouble(Result::seconds)
                                            .max()
                                            .orElse(0)),
                            Math.round(Sample.median(group, Result::changed)),
                            group.stream().mapToInt(Result::changed).max().orElse(0),
                            Math.round(Sample.median(group, result -> (double) result.addedCost)),
                            last == 0 ? null : Times.clock(last));
                });
    }

    private void wholeDays(Report report) throws IOException, InterruptedException {
        List<Instance> days = new ArrayList<>(
                instances("junction", instance -> instance.name().endsWith("-day")));
        days.addAll(instances("liverpool-street", instance -> instance.name().contains("weekday")));
        MarkdownTable table = report.table(
                "plan on whole days, 1 GB of heap",
                "Instance",
                "Trains",
                "Delay",
                "Reference's delay",
                "Wall, s",
                "Valid");
        List<Boolean> met = new ArrayList<>();
        for (Instance day : days) {
            Execution run = pointsman("-Xmx1g", 60).run("plan", day);
            long reference = day.reference().whole("cost") - day.reference().whole("ideal");
            long delay = run.field("delay").asLong();
            boolean valid = isValid(day, run);
            table.row(day.name(), day.reference().text("trains"), delay, reference, run.seconds(), valid);
            met.add(valid && run.seconds() <= 30 && delay <= 2 * reference);
        }
        report.targetForAll(
                "whole days: valid within 30 s, with at most twice the reference's delay", met, each -> each);
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2f s", seconds);
    }
}
