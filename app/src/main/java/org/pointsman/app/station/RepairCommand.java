package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.pddl.StepOption;
import org.pointsman.app.pddl.TaskPlanView;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.api.RepairResult;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.driver.TaskRepairer;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.view.SolutionView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman repair}. */
@Command(
        description = {
            "Repairs a plan after a disruption, changing few trains.",
            "A safe plan comes at once. It is improved until a proof or stagnation, or with --time-limit until then."
        },
        customSynopsis = {
            "pointsman repair STATION TIMETABLE PLAN [OPTIONS]",
            "       pointsman repair DOMAIN PROBLEM PLAN --keep REGEX [OPTIONS]"
        },
        footer = {
            "%nExample:",
            "  pointsman repair instances/five-platforms/{station,small}.json plan.json --block-platform 4 -o new.json"
        })
public final class RepairCommand extends Subcommand {
    /** Without a time limit a repair ends when it stagnates, and at the latest after so many seconds. */
    private static final double DEFAULT_SECONDS = 60;

    @Parameters(
            arity = "2..3",
            index = "0..2",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, one .dzn file, or a domain and a problem; then the plan.")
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
            description = "anchor (default) keeps what it can; replan keeps only the past.")
    RepairOptions.@Nullable Method method;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "auto (default), moves, or pddl for the action-to-event repair alone.")
    @Nullable
    EngineChoice engine;

    @Mixin
    final ChangePenaltyOption changePenalty = new ChangePenaltyOption();

    @Option(
            names = "--emit-pddl",
            paramLabel = "DIR",
            description = "Write the task in which the unchanged trains are anchored.")
    @Nullable
    Path taskFolder;

    @Option(names = "--keep", paramLabel = "REGEX", description = "For a PDDL+ task: the actions to anchor.")
    @Nullable
    String keep;

    @Option(
            names = "--heuristic-file",
            paramLabel = "FILE",
            description = "For a published in-station task: its train guidance.")
    @Nullable
    Path heuristicFile;

    @Mixin
    final BufferOption buffer = new BufferOption();

    @Mixin
    final StepOption step = new StepOption();

    @Option(names = "--stats", description = "Print nodes, solve time and peak heap on standard error.")
    boolean stats;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, disruption.besides(files), heuristicFile, domain.file());
        ProblemFiles problem = ProblemFiles.read(files.subList(0, files.size() - 1));
        Source plan = Source.read(files.get(files.size() - 1), console);
        if (problem.isPddl()) {
            output.present(repairTask(problem.task(console), plan, console, limits));
            return ExitCode.DONE;
        }
        RepairView view = repairStation(problem.scenario(sheets, console), plan, console, limits);
        output.present(view);
        return view.plan().servesAll() ? ExitCode.DONE : ExitCode.NO_PLAN;
    }

    private RepairView repairStation(Scenario undisturbed, Source plan, Console console, Limits limits) {
        refuse(keep, "--keep", "a station");
        refuse(heuristicFile, "--heuristic-file", "a station");
        refuse(step.given(), "--step", "a station");
        RepairOptions options = options();
        TaskFolder folder =
                taskFolder == null ? null : new TaskFolder(taskFolder, disruption.besides(files), domain.file());
        PlanFile old = PlanReader.read(plan, undisturbed, console);
        DisruptedScenario situation = disruption
                .apply(old, console)
                .withBuffer(buffer.orElse(old.situation().scenario().buffer()));
        Limits searching = limits.within(SearchTime.of(common, DEFAULT_SECONDS, age()));
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            Dispatcher dispatcher = new Dispatcher(situation.scenario(), domain.read(console));
            meter.watch(dispatcher.statistics());
            RepairResult repair;
            try (SearchProgress progress = new SearchProgress(console, this::age, stats)) {
                repair = dispatcher.repair(
                        old.situation().scenario(),
                        old.plan(),
                        options,
                        common.hasTimeLimit() || options.engine() != EngineChoice.PDDL ? searching : limits,
                        better -> progress.accept(better.solution()));
            }
            RepairView view =
                    new RepairView(new SolutionView(situation, dispatcher, repair.solution(), meter.summary()), repair);
            if (folder != null) {
                folder.write(dispatcher.encode(repair, Limits.none()));
            }
            return view;
        }
    }

    private RepairOptions options() {

        RepairOptions usual = RepairOptions.DEFAULT;
        return new RepairOptions(
                method == null ? usual.method() : method,
                engine == null ? usual.engine() : engine,
                changePenalty.value(),
                common.hasTimeLimit() ? Patience.UNTIL_LIMIT : usual.patience(),
                common.seed());
    }

    private TaskPlanView repairTask(LiftedTask task, Source plan, Console console, Limits limits) {
        disruption.refuseForPddl();
        refuse(domain.file(), "--domain", "a PDDL+ task");
        refuse(method, "--strategy", "a PDDL+ task");
        refuse(engine, "--engine", "a PDDL+ task");
        refuse(buffer.given, "--buffer", "a PDDL+ task");
        refuse(changePenalty.given, "--change-penalty", "a PDDL+ task");
        refuse(taskFolder, "--emit-pddl", "a PDDL+ task");
        Pattern kept = keptActions();
        TaskPlanner.Options options = HeuristicFileSearch.options(
                heuristicFile == null ? null : Source.read(heuristicFile), step.value(), SearchAids.ALL);
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            SearchStatistics statistics = new SearchStatistics();
            meter.watch(statistics);
            TaskPlanner.Result result =
                    TaskRepairer.repair(task, PddlReader.plan(plan), kept, options, limits, statistics, console);
            return new TaskPlanView(result.plan(), result.replay(), statistics.expanded(), meter.summary());
        }
    }

    private Pattern keptActions() {
        if (keep == null) {
            throw new InputException("", "repairing a PDDL+ plan needs the actions to keep", "Add --keep REGEX.");
        }
        try {
            return Pattern.compile(keep, Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    "", "--keep " + keep + ": " + e.getDescription(), "Give a regular expression, such as 'T1_|T2_'.");
        }
    }
}
