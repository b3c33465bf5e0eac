package org.pointsman.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Figure 5.5 of Formica's thesis for this planner: the quality of each way of planning, by number of trains. */
@Command(name = "quality", description = "Mean quality by number of trains, for plan and each strategy, in one JVM.")
public final class QualitySuite extends Suite {
    @Option(names = "--cap", paramLabel = "SECONDS", description = "For each run. Default: 2.")
    double cap = 2;

    @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the chart.")
    @Nullable
    Path svg;

    private record Method(String name, BiFunction<Dispatcher, Limits, Solution> solver) {}

    /** With {@code exact} last. */
    private final List<Method> methods = new ArrayList<>();

    @Override
    protected void measure(Report report) throws IOException {
        List<Instance> instances = instances("five-platforms", instance -> true);
        if (instances.isEmpty()) {
            return;
        }
        addMethods();
        Map<Long, List<Instance>> bySize = instances.stream()
                .collect(Collectors.groupingBy(
                        each -> each.reference().whole("trains"), TreeMap::new, Collectors.toList()));
        List<String> names = methods.stream().map(Method::name).toList();
        MarkdownTable table = report.table(
                "Mean quality (cost / ideal), at most " + cap + " s a run",
                Stream.concat(Stream.of("Trains", "Instances"), names.stream()).toArray(String[]::new));
        // A first round loads and compiles the code, so that no cap is spent on that.
        qualities(instances.get(instances.size() / 2));
        List<double[]> all = new ArrayList<>();
        NavigableMap<Long, double[]> means = new TreeMap<>();
        bySize.forEach((trains, group) -> {
            List<double[]> rows = group.stream()
                    .map(this::qualities)
                    .flatMap(Optional::stream)
                    .toList();
            all.addAll(rows);
            if (!rows.isEmpty()) {
                means.put(trains, means(rows));
                row(table, trains, rows);
            }
        });
        report.target(
                "Every method has a plan within the cap (other instances are left out)",
                all.size() + " of " + instances.size(),
                all.size() == instances.size());
        if (all.isEmpty()) {
            return;
        }
        row(table, "All", all);
        report.targetForAll(
                "exact is the floor", all, row -> Arrays.stream(row).allMatch(each -> each >= row[row.length - 1]));
        if (svg != null) {
            AtomicFile.write(svg, QualityChart.svg(names, means));
        }
    }

    private void addMethods() {
        StationDomain domain = StationDomain.standard();
        methods.add(new Method("plan", (dispatcher, limits) -> dispatcher.plan(domain, SearchAids.ALL, limits)));
        Arrays.stream(Strategy.values())
                .sorted(Comparator.comparing(strategy -> strategy == Strategy.EXACT))
                .forEach(strategy -> methods.add(new Method(
                        strategy.name().toLowerCase(Locale.ROOT),
                        (dispatcher, limits) -> dispatcher.optimise(strategy, Objective.COST, 0, limits, plan -> {}))));
    }

    /** By method; empty if one has no plan, since means over different instances could not be compared. */
    private Optional<double[]> qualities(Instance instance) {
        Scenario scenario = instance.scenario();
        Duration time = Duration.ofMillis(Math.round(cap * 1000));
        try {
            return Optional.of(methods.stream()
                    .mapToDouble(method -> method.solver
                            .apply(new Dispatcher(scenario), Limits.none().within(time))
                            .quality())
                    .toArray());
        } catch (LimitException noPlan) {
            return Optional.empty();
        }
    }

    private static void row(MarkdownTable table, Object label, List<double[]> rows) {
        List<Object> cells = new ArrayList<>(List.of(label, rows.size()));
        Arrays.stream(means(rows)).forEach(mean -> cells.add(String.format(Locale.ROOT, "%.4f", mean)));
        table.row(cells.toArray());
    }

    private static double[] means(List<double[]> rows) {
        return IntStream.range(0, rows.get(0).length)
                .mapToDouble(method ->
                        rows.stream().mapToDouble(row -> row[method]).average().orElseThrow())
                .toArray();
    }
}
