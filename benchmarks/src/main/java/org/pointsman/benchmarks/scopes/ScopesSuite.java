package org.pointsman.benchmarks.scopes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Sample;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.flatland.FlatlandFile;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.repair.LineIncident;
import org.pointsman.line.repair.Malfunction;
import org.pointsman.line.repair.RepairWeights;
import org.pointsman.line.repair.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Schedules each grid once, breaks some of its trains, and repairs each malfunction within every scope. */
@Command(name = "scopes", description = "line repair on the grids of 50 to 100 trains, within each scope.")
public final class ScopesSuite extends Suite {
    private static final int LEAST_TRAINS = 50;
    private static final int MOST_TRAINS = 100;
    private static final int STEPS_TO_MALFUNCTION = 30;
    private static final int DURATION = 50;
    private static final double SCHEDULING_SECONDS = 3;
    private static final double SCOPE_SECONDS = 1.5;

    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @Option(names = "--seed", paramLabel = "N", description = "Picks the trains to break. Default: 0.")
    long seed;

    @Option(names = "--malfunctions", paramLabel = "N", description = "Trains to break on each grid. Default: 4.")
    int malfunctions = 4;

    private final Map<Scope, List<ScopeComparison>> comparisons = new EnumMap<>(Scope.class);

    /** By malfunction: whether the default repair was valid, and no dearer than the warm search of the full problem. */
    private final List<Boolean> asGood = new ArrayList<>();

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        List<Path> grids;
        try (Stream<Path> files = Files.list(data.resolve("flatland"))) {
            grids = files.filter(file -> file.toString().endsWith(".lp") && isPicked("flatland/" + file.getFileName()))
                    .filter(ScopesSuite::isOfMiddleSize)
                    .sorted()
                    .toList();
        }
        if (grids.isEmpty() || malfunctions < 1) {
            return;
        }
        MarkdownTable table = report.table(
                "Malfunctions",
                "Grid",
                "Malfunction",
                "Costs: full, chains, random, perfect, weak",
                "Trains changed",
                "Process: status",
                "Cost",
                "Wall, s");
        Path folder = Files.createTempDirectory("scopes");
        try {
            for (Path grid : grids) {
                measure(grid, folder, table);
            }
        } finally {
            Files.deleteIfExists(folder.resolve("old"));
            Files.deleteIfExists(folder.resolve("new"));
            Files.delete(folder);
        }
        summarise(report);
        report.targetForAll("The default repair is valid, and no dearer than full's", asGood, met -> met);
    }

    private void measure(Path grid, Path folder, MarkdownTable table) throws IOException, InterruptedException {
        PointsmanProcess product = pointsman("", SCOPE_SECONDS);
        Duration limit = Duration.ofMillis((long) (1000 * product.timeLimit()));
        PointsmanProcess scheduler =
                new PointsmanProcess(product.launcher(), product.javaOptions(), SCHEDULING_SECONDS);
        Path old = folder.resolve("old");
        Execution solved = scheduler.run("line solve", List.of(grid), "-o", old.toString(), "--seed", "" + seed);
        if (!solved.succeeded()) {
            throw new IOException("no schedule for " + grid + ": " + solved.failure());
        }
        LineFile file = FlatlandFile.read(Facts.read(Source.read(grid)), FlatlandFile.DEFAULT_ROUTES);
        Schedule schedule = file.read(Source.read(old));
        List<List<Event>> runs = schedule.byTrain(file.problem().trains().size());
        Collections.shuffle(runs, new Random(seed));
        for (List<Event> run : runs.subList(0, Math.min(malfunctions, runs.size()))) {
            Malfunction malfunction = breakDown(run);
            LineIncident incident = new LineIncident(file.problem(), schedule, malfunction, RepairWeights.USUAL);
            if (comparisons.isEmpty()) {
                // The first scope must not pay for compiling the code of all.
                ScopeTrial.of(incident, Scope.FULL, schedule, seed, limit);
            }
            ScopeTrial full = ScopeTrial.of(incident, Scope.FULL, schedule, seed, limit);
            List<String> costs = new ArrayList<>();
            for (Scope scope : Scope.values()) {
                long draw = seed + asGood.size();
                ScopeTrial trial =
                        scope == Scope.FULL ? full : ScopeTrial.of(incident, scope, full.schedule(), draw, limit);
                comparisons.computeIfAbsent(scope, s -> new ArrayList<>()).add(new ScopeComparison(trial, full));
                costs.add(String.valueOf(trial.cost()));
            }
            String option =
                    file.problem().train(malfunction.train()).name() + "," + malfunction.time() + "," + DURATION;
            Path repaired = folder.resolve("new");
            List<String> command = new ArrayList<>(List.of(product.launcher(), "line", "repair", "" + grid, "" + old));
            command.addAll(List.of("--malfunction", option, "--json", "-o", repaired.toString()));
            Execution process = Execution.of(command, Map.of("JAVA_OPTS", product.javaOptions()), PATIENCE);
            boolean valid = process.succeeded()
                    && scheduler.run("line check", List.of(grid, repaired)).succeeded();
            asGood.add(valid && process.field("cost").asLong() <= full.cost());
            table.row(
                    grid.getFileName(),
                    option,
                    String.join(", ", costs),
                    full.changed().size(),
                    valid ? process.field("status").asText() : "INVALID",
                    valid ? process.field("cost").asLong() : null,
                    process.seconds());
        }
    }

    private void summarise(Report report) {
        MarkdownTable table = report.table(
                "Scopes, in a warm process (times and speed-ups are medians, the rest means)",
                "Scope",
                "Proven in scope",
                "To proof or limit, s",
                "Speed-up",
                "Speed-up to its final cost",
                "Cost over full's",
                "No dearer than full",
                "Widened",
                "False positives",
                "False negatives",
                "F1");
        comparisons.forEach((scope, all) -> table.row(
                scope.name().toLowerCase(Locale.ROOT),
                count(all, one -> one.scoped().repair().provenInScope()),
                Sample.median(all, one -> one.scoped().seconds()),
                Sample.median(all, ScopeComparison::speedUp),
                Sample.median(all, ScopeComparison::speedUpToCost),
                mean(all, one -> one.scoped().cost() - one.full().cost()),
                count(all, one -> one.scoped().cost() <= one.full().cost()),
                count(all, one -> !one.scoped().repair().widenings().isEmpty()),
                mean(all, ScopeComparison::falsePositives),
                mean(all, ScopeComparison::falseNegatives),
                mean(all, ScopeComparison::f1)));
    }

    /** Some steps after the train has entered the grid, and at the latest one step before it arrives. */
    private static Malfunction breakDown(List<Event> run) {
        int arrival = run.get(run.size() - 2).time();
        int time = Math.min(run.get(1).time() + STEPS_TO_MALFUNCTION, arrival - 1);
        return new Malfunction(run.get(0).train(), time, DURATION);
    }

    private static boolean isOfMiddleSize(Path grid) {
        int trains = Facts.read(Source.read(grid)).named("train").size();
        return trains >= LEAST_TRAINS && trains <= MOST_TRAINS;
    }

    private static String count(List<ScopeComparison> all, Predicate<ScopeComparison> test) {
        return all.stream().filter(test).count() + " of " + all.size();
    }

    private static double mean(List<ScopeComparison> all, ToDoubleFunction<ScopeComparison> figure) {
        return all.stream().mapToDouble(figure).average().orElse(0);
    }
}
