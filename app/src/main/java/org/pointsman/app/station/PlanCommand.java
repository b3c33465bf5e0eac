package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.pddl.TaskPlanning;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Solution;
import org.pointsman.web.view.SolutionView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman plan}. */
@Command(
        description = "Plans a station's trains, or any PDDL+ task.",
        customSynopsis = {"pointsman plan STATION TIMETABLE [OPTIONS]", "       pointsman plan DOMAIN PROBLEM [OPTIONS]"
        },
        footer = {"%nExample:", "  pointsman plan instances/five-platforms/{station,small}.json -o plan.json"})
public final class PlanCommand extends Subcommand {
    @Parameters(
            arity = "1..2",
            index = "0..1",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, one .dzn file, or a domain and a problem.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Mixin
    final DomainOption domain = new DomainOption();

    @Mixin
    final DisruptionOptions disruption = new DisruptionOptions();

    @Mixin
    final TaskPlanning pddl = new TaskPlanning(common, this::age);

    @Option(names = "--engine", paramLabel = "NAME", description = "For a station: auto (default), pddl or moves.")
    @Nullable
    EngineChoice engine;

    @Mixin
    final BufferOption buffer = new BufferOption();

    @Option(names = "--no-delta-queue", description = "Make a node of every step of time.")
    boolean noDeltaQueue;

    @Option(names = "--no-heuristic", description = "Search without the train heuristic.")
    boolean noHeuristic;

    @Option(names = "--no-max-times", description = "Search without the maximum-time constraints.")
    boolean noMaxTimes;

    @Option(names = "--stats", description = "Print nodes, solve time and peak heap on standard error.")
    boolean stats;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, disruption.besides(files), domain.file(), pddl.heuristicFile());
        ProblemFiles problem = ProblemFiles.read(files);
        if (problem.isPddl()) {
            refuse(domain.file(), "--domain", "a PDDL+ task");
            refuse(engine, "--engine", "a PDDL+ task");
            refuse(buffer.given, "--buffer", "a PDDL+ task");
            disruption.refuseForPddl();
            output.present(pddl.plan(problem.task(console), aids(), stats, console, limits));
            return pddl.exit();
        }
        SolutionView view = planStation(problem, console, limits);
        output.present(pddl.form(view));
        return view.servesAll() ? pddl.exit() : ExitCode.NO_PLAN;
    }

    private SolutionView planStation(ProblemFiles problem, Console console, Limits limits) {
        pddl.refuseForStation();

        DisruptedScenario situation =
                disruption.apply(problem.scenario(sheets, console), console).withBuffer(buffer.orElse(0));
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain.read(console));
            meter.watch(dispatcher.statistics());
            Limits searching = common.hasTimeLimit() ? limits.within(SearchTime.of(common, 0, age())) : limits;
            Solution solution = dispatcher.plan(engine(), aids(), searching);
            pddl.separate(dispatcher, solution, limits, console);
            return new SolutionView(situation, dispatcher, solution, meter.summary());
        }
    }

    /** The aids belong to the PDDL+ engine, so switching one off asks for that engine. */
    private EngineChoice engine() {
        if (aids().areAllOn()) {
            return engine == null ? EngineChoice.AUTO : engine;
        }
        refuse(engine == EngineChoice.MOVES ? engine : null, "switching off an aid", "the move engine");
        return EngineChoice.PDDL;
    }

    private SearchAids aids() {
        return new SearchAids(!noDeltaQueue, !noHeuristic, !noMaxTimes);
    }
}
