package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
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
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Everyday repairs of Liverpool Street's weekday, in a process that has repaired before, as the desk has. */
@Command(name = "repair-day", description = "One late train or one closed platform on a whole day, and criticality.")
public final class DayRepairSuite extends Suite {
    /** Each mishap is known so many seconds before it begins. */
    private static final int NOTICE = 300;

    private static final int LATENESS = 900;
    private static final int CLOSURE = 1800;

    /** The mishaps begin at even steps between these times. */
    private static final int FIRST = 6 * 3600;

    private static final int LAST = 22 * 3600;
    private static final int WARM_UP = 20;
    private static final Duration PROOF = Duration.ofSeconds(1);

    @Option(names = "--cases", paramLabel = "N", description = "How many of each kind (default 36).")
    int count = 36;

    private record Case(String kind, Disruption disruption) {}

    private record Result(String kind, double firstSeconds, boolean proven, double gap, int changed) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        for (Instance weekday :
                instances("liverpool-street", instance -> instance.name().endsWith("/weekday"))) {
            repairs(report, weekday);
        }
        for (Instance instance : instances("five-platforms", each -> each.name().contains("/t050-"))) {
            Execution run = pointsman("", 60).run("criticality", instance);
            report.target(
                    "criticality over " + instance.name() + " within 10 s",
                    String.format(Locale.ROOT, "%.2f s", run.seconds()),
                    run.succeeded() && run.seconds() <= 10);
        }
    }

    private void repairs(Report report, Instance weekday) throws IOException, InterruptedException {
        Scenario scenario = weekday.scenario();
        Plan plan = PlanReader.read(
                        new Source(
                                "plan",
                                pointsman("", 5).run("optimise", weekday).out()),
                        scenario,
                        Warnings.ignored())
                .plan();
        Dispatcher morning = new Dispatcher(scenario);
        List<Case> cases = cases(scenario);
        cases.stream().limit(WARM_UP).forEach(each -> repair(morning, scenario, plan, each));
        List<Result> results = cases.stream()
                .map(each -> repair(morning, scenario, plan, each))
                .toList();
        MarkdownTable table = report.table(
                "Weekday repairs, warm",
                "Disruption",
                "Cases",
                "First plan: median, ms",
                "slowest, ms",
                "Proven within 1 s",
                "Largest gap then, % of the delay",
                "Changed trains, median",
                "most");
        results.stream()
                .collect(Collectors.groupingBy(Result::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, group) -> table.row(
                        kind,
                        group.size(),
                        Math.round(1000 * Sample.median(group, Result::firstSeconds)),
                        Math.round(1000 * largest(group, Result::firstSeconds)),
                        group.stream().filter(Result::proven).count(),
                        100 * largest(group, Result::gap),
                        Math.round(Sample.median(group, Result::changed)),
                        Math.round(largest(group, Result::changed))));
        long median = Math.round(1000 * Sample.median(results, Result::firstSeconds));
        long proven = results.stream().filter(Result::proven).count();
        report.target("a first plan in a median of 50 ms", median + " ms", median <= 50);
        report.targetForAll("a first plan within 200 ms", results, result -> result.firstSeconds <= 0.2);
        report.target(
                "proven within 1 s in nine cases of ten",
                proven + " of " + results.size(),
                10 * proven >= 9L * results.size());
    }

    private static double largest(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).max().orElseThrow();
    }

    private List<Case> cases(Scenario scenario) {
        List<Case> cases = new ArrayList<>();
        List<Platform> platforms = scenario.station().platforms();
        for (int number = 0; number < count; number++) {
            int time = FIRST + (LAST - FIRST) * number / count;
            Train next = scenario.trains().stream()
                    .filter(train -> train.entry() != null && train.earliest() >= time)
                    .min(Comparator.comparingInt(Train::earliest))
                    .orElseThrow();
            cases.add(new Case(
                    "a train 15 minutes late",
                    Disruption.builder("")
                            .now(time - NOTICE)
                            .report(next.id(), TrainStatus.delayed(LATENESS))
                            .build()));
            cases.add(new Case(
                    "a platform closed for 30 minutes",
                    Disruption.builder("")
                            .now(time - NOTICE)
                            .block(platforms.get(number % platforms.size()), time, time + CLOSURE)
                            .build()));
        }
        return cases;
    }

    private static Result repair(Dispatcher morning, Scenario scenario, Plan plan, Case each) {
        long start = System.nanoTime();
        Limits limits = Limits.none().within(PROOF);
        Scenario after = new PlanFile(new DisruptedScenario(scenario), plan, null)
                .after(each.disruption, Warnings.ignored())
                .scenario();
        AtomicLong first = new AtomicLong();
        RepairResult repair = morning.next(after)
                .repair(
                        scenario,
                        plan,
                        RepairOptions.DEFAULT,
                        limits,
                        better -> first.compareAndSet(0, System.nanoTime() - start));
        return new Result(
                each.kind,
                first.get() / 1e9,
                repair.solution().optimal(),
                repair.solution().gap(),
                repair.changes().size());
    }
}
