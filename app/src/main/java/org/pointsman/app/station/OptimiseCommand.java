package org.pointsman.app.station;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.EnumConverter;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.progress.Progress;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Solution;
import org.pointsman.web.view.SolutionView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman optimise}. */
@Command(
        description = "Improves a station's plan until it is proven optimal or time is up (default: 60 s).",
        customSynopsis = "pointsman optimise STATION TIMETABLE [OPTIONS]",
        footer = {"%nExample:", "  pointsman optimise instances/five-platforms/{station,busy}.json -o plan.json"})
public final class OptimiseCommand extends Subcommand {
    /** So many better plans are printed as they come. Later ones wait for the interval, so as not to flood the terminal. */
    private static final int IMMEDIATE_PLANS = 10;

    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(300);
    private static final double DEFAULT_SECONDS = 60;

    @Parameters(
            arity = "1..2",
            index = "0..1",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, or one .dzn file.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Mixin
    final DisruptionOptions disruption = new DisruptionOptions();

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "exact (default), goals, preconditions, constraint, dynamic, gradient or combined.")
    String strategyName = "exact";

    @Option(names = "--objective", paramLabel = "NAME", description = "cost (default) or makespan.")
    String objectiveName = "cost";

    @Mixin
    final BufferOption buffer = new BufferOption();

    @Option(
            names = "--stats",
            description = "Print nodes, solve time, peak heap and the time of the first plan on standard error.")
    boolean stats;

    @Override
    protected Double defaultTimeLimit() {
        return DEFAULT_SECONDS;
    }

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Strategy strategy = EnumConverter.of("strategy", strategyName, Strategy.values());
        Objective objective = EnumConverter.of("objective", objectiveName, Objective.values());
        Output output = new Output(console, common, disruption.besides(files));
        DisruptedScenario situation = disruption
                .apply(new DisruptedScenario(ProblemFiles.read(files).scenario(sheets, console)), console)
                .withBuffer(buffer.orElse(0));
        Limits searching = limits.within(SearchTime.of(common, DEFAULT_SECONDS, age()));
        SolutionView view;
        Progress<Solution> progress = new Progress<>(
                this::age, Solution::value, IMMEDIATE_PLANS, (time, best) -> console.note(time, describe(best)));
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            Dispatcher dispatcher = new Dispatcher(situation.scenario());
            meter.watch(dispatcher.effort());
            Solution best;
            try (progress) {
                best = dispatcher.optimise(
                        strategy, objective, common.seed(), searching, progress.every(PROGRESS_INTERVAL));
            }
            if (stats) {
                console.note("stats: plans=" + progress.solutions() + " firstPlanMillis="
                        + progress.firstSolution().toMillis() + " bestPlanMillis="
                        + progress.bestSolution().toMillis());
            }
            view = new SolutionView(situation, dispatcher, best, meter.summary());
        } catch (NoPlanException noPlan) {
            if (situation.scenario().buffer() > 0) {
                console.note("No plan keeps the buffer. There may be one without it.");
            }
            throw noPlan;
        }
        output.present(view);
        return view.servesAll() ? ExitCode.DONE : ExitCode.NO_PLAN;
    }

    /** A makespan is a time of day, so its gap is in seconds: a percentage would depend on when the day starts. */
    private static String describe(Solution solution) {
        long gap = solution.value() - solution.lowerBound();
        if (solution.objective() == Objective.MAKESPAN) {
            return "makespan " + Times.clock(solution.makespan()) + ", cost " + solution.cost() + ", bound "
                    + Times.clock((int) solution.lowerBound()) + ", gap " + gap + " s";
        }
        // Rounded up, so that only a proof shows no gap.
        double percent = gap == 0 ? 0 : Math.ceil(1e4 * gap / solution.cost()) / 100;
        return "cost " + solution.cost() + ", bound " + solution.lowerBound() + ", gap " + Wording.decimal(percent, 2)
                + "%";
    }
}
