package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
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

    @Mixin
    final DomainOption domain = new DomainOption();

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "exact (default), goals, preconditions, constraint, dynamic, gradient or combined.")
    String strategyName = "exact";

    @Option(names = "--objective", paramLabel = "NAME", description = "cost (default) or makespan.")
    String objectiveName = "cost";

    @Option(
            names = "--from",
            paramLabel = "PLAN",
            description = "Start from this plan, and keep its past, its disruption and its buffer.")
    @Nullable
    Path from;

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
        Output output = new Output(console, common, disruption.besides(files), from, domain.file());
        Scenario undisturbed = ProblemFiles.read(files).scenario(sheets, console);
        PlanFile old = from == null ? null : PlanReader.read(Source.read(from, console), undisturbed, console);
        DisruptedScenario disrupted =
                old == null ? disruption.apply(undisturbed, console) : disruption.apply(old, console);
        DisruptedScenario situation =
                disrupted.withBuffer(buffer.orElse(disrupted.scenario().buffer()));
        Limits searching = limits.within(SearchTime.of(common, DEFAULT_SECONDS, age()));
        SolutionView view;

        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain.read(console));
            meter.watch(dispatcher.statistics());
            Solution best;
            try (SearchProgress progress = new SearchProgress(console, this::age, stats)) {
                best = old == null
                        ? dispatcher.optimise(strategy, objective, common.seed(), searching, progress)
                        : dispatcher.optimise(
                                old.situation().scenario(),
                                old.plan(),
                                strategy,
                                objective,
                                common.seed(),
                                searching,
                                progress);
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
}
