package org.pointsman.benchmarks.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The thesis's experiment: repair against replanning, for every segment, every platform and a train put back. */
@Command(
        name = "repair",
        description = "Repair against replanning on five-platforms, 1 to 30 trains, in one warm process.")
public final class RepairSuite extends Suite {
    private static final int MAX_TRAINS = 30;
    private static final int BAND = 5;
    private static final RepairOptions REPLAN = new RepairOptions(RepairOptions.Method.REPLAN, EngineChoice.PDDL, 0);

    @Option(names = "--per-size", paramLabel = "N", description = "Timetables for each number of trains (default 1).")
    int perSize = 1;

    private record Attempt(double millis, long cost, int changed) {}

    /** An attempt is null if it found that there is no plan. */
    private record Case(int trains, @Nullable Attempt repair, @Nullable Attempt replan, long optimum) {}

    @Override
    protected void measure(Report report) throws IOException {
        Map<Long, Integer> taken = new HashMap<>();
        List<Case> cases = new ArrayList<>();
        for (Instance instance : instances("five-platforms", each -> each.name().contains("/t0"))) {
            long trains = instance.reference().whole("trains");
            if (trains <= MAX_TRAINS && taken.merge(trains, 1, Integer::sum) <= perSize) {
                disrupt(instance.scenario(), cases);
            }
        }
        List<Case> both = cases.stream()
                .filter(each -> each.repair != null && each.replan != null)
                .toList();
        MarkdownTable table = report.table(
                "The default repair against replanning by the PDDL+ engine, means",
                "Trains",
                "Cases",
                "Repair, ms",
                "Replan, ms",
                "Ratio",
                "Repair over optimum, %",
                "Replan over optimum, %",
                "Repair changes",
                "Replan changes");
        both.stream()
                .collect(Collectors.groupingBy(each -> (each.trains - 1) / BAND, TreeMap::new, Collectors.toList()))
                .forEach((band, group) -> row(table, (band * BAND + 1) + " to " + (band + 1) * BAND, group));
        row(table, "all", both);
        report.targetForAll(
                "repair has a plan wherever replanning has", cases, each -> each.repair != null || each.replan == null);
        double repairChanges = mean(both, Case::repair, (each, attempt) -> attempt.changed);
        double replanChanges = mean(both, Case::replan, (each, attempt) -> attempt.changed);
        report.target(
                "repair changes fewer trains",
                String.format(Locale.ROOT, "%.2f against %.2f", repairChanges, replanChanges),
                repairChanges < replanChanges);
        double median = Sample.median(both, each -> excess(each, requireNonNull(each.repair)));
        report.target(
                "median cost within 1% of the proven optimum",
                String.format(Locale.ROOT, "%.2f%%", median), median <= 1);
    }

    private static void disrupt(Scenario scenario, List<Case> cases) {
        Plan plan = plan(scenario);
        Stream.concat(
                        scenario.station().segments().stream().map(Disruption::of),
                        scenario.station().platforms().stream().map(Disruption::of))
                .forEach(loss -> cases.add(compare(scenario, plan, loss.applyTo(scenario, Warnings.ignored()))));
        for (Train removed : scenario.trains()) {
            List<Train> rest = scenario.trains().stream()
                    .filter(train -> !train.equals(removed))
                    .toList();
            Scenario without = new Scenario(
                    scenario.station(), new Timetable(rest, scenario.timetable().platformChangePenalty()));
            cases.add(compare(without, plan(without), scenario));
        }
    }

    private static Plan plan(Scenario scenario) {
        return new Dispatcher(scenario)
                .plan(StationDomain.standard(), SearchAids.ALL, Limits.none())
                .plan();
    }

    private static Case compare(Scenario before, Plan plan, Scenario after) {
        Attempt repair = attempt(before, plan, after, RepairOptions.DEFAULT);
        Attempt replan = attempt(before, plan, after, REPLAN);
        long optimum = repair == null && replan == null
                ? 0
                : new Dispatcher(after)
                        .optimise(Strategy.EXACT, Objective.COST, 0, Limits.none(), better -> {})
                        .cost();
        return new Case(after.trains().size(), repair, replan, optimum);
    }

    private static @Nullable Attempt attempt(Scenario before, Plan plan, Scenario after, RepairOptions options) {
        long start = System.nanoTime();
        try {
            RepairResult repair = new Dispatcher(after).repair(before, plan, options, Limits.none());
            return new Attempt(
                    (System.nanoTime() - start) / 1e6,
                    repair.solution().cost(),
                    repair.changes().size());
        } catch (NoPlanException none) {
            return null;
        }
    }

    private static void row(MarkdownTable table, String trains, List<Case> cases) {
        double repair = mean(cases, Case::repair, (each, attempt) -> attempt.millis);
        double replan = mean(cases, Case::replan, (each, attempt) -> attempt.millis);
        table.row(
                trains,
                cases.size(),
                repair,
                replan,
                replan / repair,
                mean(cases, Case::repair, RepairSuite::excess),
                mean(cases, Case::replan, RepairSuite::excess),
                mean(cases, Case::repair, (each, attempt) -> attempt.changed),
                mean(cases, Case::replan, (each, attempt) -> attempt.changed));
    }

    private static double mean(
            List<Case> cases, Function<Case, @Nullable Attempt> side, ToDoubleBiFunction<Case, Attempt> figure) {
        return cases.stream()
                .mapToDouble(each -> figure.applyAsDouble(each, requireNonNull(side.apply(each))))
                .average()
                .orElse(0);
    }

    private static double excess(Case each, Attempt attempt) {
        return each.optimum == 0 ? 0 : 100.0 * (attempt.cost - each.optimum) / each.optimum;
    }
}
