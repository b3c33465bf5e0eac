package org.pointsman.app.robust;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.progress.Progress;
import org.pointsman.common.text.Wording;
import org.pointsman.periodic.genetic.Experiment;
import org.pointsman.periodic.genetic.SearchSize;
import org.pointsman.periodic.genetic.StressFactor;
import org.pointsman.periodic.genetic.StressWeights;
import org.pointsman.periodic.genetic.TimetableSearch;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkReader;
import org.pointsman.web.chart.PeriodicPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman robust optimise}. */
@Command(
        name = "optimise",
        description = "Breeds a periodic timetable for normal days or for bad ones.",
        customSynopsis = "pointsman robust optimise NETWORK [OPTIONS]",
        modelTransformer = PeriodicOutput.Help.class,
        footer = {"%nExample:", "  pointsman robust optimise instances/three-dales/network.json -o dales.html"})
final class RobustOptimiseCommand extends Subcommand {
    @Parameters(paramLabel = "NETWORK", description = "Stations, tracks and lines, as JSON.")
    Path networkFile = Path.of("");

    @Option(
            names = "--goal",
            paramLabel = "GOAL",
            description =
                    "robust (default), efficient, a number between 0 (efficient) and 1 (robust), or four weights for the levels of stress, such as 4,3,2,1.")
    String goal = "robust";

    @Option(names = "--population", paramLabel = "N", description = "A tenth of it survives. Default: 100.")
    int population = 100;

    @Option(names = "--generations", paramLabel = "N", description = "Of crossing and mutation. Default: 40.")
    int generations = 40;

    @Option(names = "--polish", paramLabel = "N", description = "Further generations of small changes. Default: 20.")
    int polish = 20;

    @Option(names = "--runs", paramLabel = "N", description = "Independent runs for each goal. Default: 5.")
    int runs = 5;

    @Option(
            names = "--breakdowns",
            paramLabel = "N",
            description = "How many of each length a candidate faces. Default: 2.")
    int breakdowns = 2;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The result does not depend on it. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        StressWeights wanted = goal();
        SearchSize searchSize = new SearchSize(
                RangeCheck.of("--population", population, 4, 10_000),
                RangeCheck.of("--generations", generations, 0, 100_000),
                RangeCheck.of("--polish", polish, 0, 100_000),
                RangeCheck.of("--runs", runs, 1, 100),
                RangeCheck.of("--breakdowns", breakdowns, 1, 1000),
                RangeCheck.of("--threads", threads, 1, 1024));
        PeriodicOutput output = new PeriodicOutput(console, common, List.of(networkFile));
        Network network = NetworkReader.read(Source.read(networkFile, console), console);
        // A page compares the two goals, and the robust timetable is judged against the efficient one, so both are
        // searched for.
        List<StressWeights> goals = output.isPage() || wanted.equals(StressWeights.ROBUST)
                ? Stream.of(StressWeights.EFFICIENT, StressWeights.ROBUST, wanted)
                        .distinct()
                        .toList()
                : List.of(wanted);
        Limits searching = common.hasTimeLimit() ? limits.within(SearchTime.of(common, 0, age())) : limits;
        int generations = searchSize.allGenerations();
        console.beginSearch();
        Experiment experiment;
        // Fitness is no single value, so every generation counts as equally good and only the first is printed at once.
        try (Progress<String> progress = new Progress<>(this::age, line -> 0, 1, console::status)) {
            progress.every(Duration.ofMillis(console.isTerminal() ? 200 : 1000));
            experiment = new TimetableSearch(network, searchSize, common.seed(), searching)
                    .run(
                            goals,
                            (generation, fitness, days) -> progress.accept("generation " + generation + " of "
                                    + generations + ", fitness " + describe(fitness) + ", " + days + " days"));
        }
        output.present(
                new ExperimentView(network, experiment, wanted, age()),
                () -> PeriodicPicture.of(network, experiment, wanted, common.seed()));
        return ExitCode.DONE;
    }

    private static String describe(Map<StressWeights, Double> bestFitness) {
        return bestFitness.entrySet().stream()
                .map(goal -> goal.getKey().name() + " " + Wording.decimal(goal.getValue(), 3))
                .collect(Collectors.joining(", "));
    }

    private StressWeights goal() {
        for (StressWeights named : List.of(StressWeights.EFFICIENT, StressWeights.ROBUST)) {
            if (named.name().equals(goal)) {
                return named;
            }
        }
        if (goal.matches("\\d{0,9}\\.?\\d{1,9}(, ?\\d{0,9}\\.?\\d{1,9}){0,3}")) {
            List<Double> numbers =
                    Stream.of(goal.split(",", -1)).map(Double::valueOf).toList();
            if (numbers.size() == 1 && numbers.get(0) <= 1) {
                return StressWeights.between(numbers.get(0));
            }
            if (numbers.size() == StressFactor.LEVELS && Collections.max(numbers) > 0) {
                return StressWeights.weighted(numbers);
            }
        }
        throw new InputException(
                "",
                "unknown goal \"" + goal + "\"",
                "Give efficient, robust, a number from 0 to 1, or four weights that are not all 0, such as 4,3,2,1.");
    }
}
