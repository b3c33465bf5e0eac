package org.pointsman.app.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.DisruptionOptions;
import org.pointsman.app.input.DomainOption;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.TimeSteps;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.app.view.TaskPlanView;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Wording;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;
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
    private static final double ANYTIME_SECONDS = 60;

    @Parameters(
            arity = "1..2",
            index = "0..1",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station and a timetable, one .dzn file, or a domain and a problem.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final DomainOption domain = new DomainOption();

    @Mixin
    final DisruptionOptions disruption = new DisruptionOptions();

    @Mixin
    final StepOption step = new StepOption();

    @Mixin
    final SearchOptions search = new SearchOptions();

    @Mixin
    final AccuracyOptions trust = new AccuracyOptions();

    @Option(
            names = "--heuristic-file",
            paramLabel = "FILE",
            description = "For a PDDL+ task: the train guidance, as encode writes it.")
    @Nullable
    Path heuristicFile;

    @Option(names = "--no-delta-queue", description = "Make a node of every step of time.")
    boolean noDeltaQueue;

    @Option(names = "--no-heuristic", description = "Search without the train heuristic.")
    boolean noHeuristic;

    @Option(names = "--no-max-times", description = "Search without the maximum-time constraints.")
    boolean noMaxTimes;

    @Option(names = "--stats", description = "Print nodes, solve time and peak heap on standard error.")
    boolean stats;

    private final Supplier<Duration> age;

    /** Takes the wall time that the command has taken so far. */
    public PlanCommand(Supplier<Duration> age) {
        this.age = age;
    }

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, disruption.besides(files), domain.file(), heuristicFile);
        ProblemFiles problem = ProblemFiles.read(files);
        if (problem.isPddl()) {
            output.present(trust.form(planTask(problem, console, limits)));
            return trust.exit();
        }
        SolutionView view = planStation(problem, console, limits);
        output.present(trust.form(view));
        return view.servesAll() ? trust.exit() : ExitCode.NO_PLAN;
    }

    private SolutionView planStation(ProblemFiles problem, Console console, Limits limits) {
        search.refuseForStation();
        refuse(heuristicFile, "--heuristic-file", "a station");
        refuse(step.given, "--step", "a station");
        trust.checkForStation(common.output());
        Supplier<StationDomain> reading = domain.startReading(console);
        DisruptedScenario situation = disruption.apply(new DisruptedScenario(problem.scenario(console)), console);
        StationDomain rules = reading.get();
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            Dispatcher dispatcher = new Dispatcher(situation.scenario());
            meter.watch(dispatcher.effort());
            Solution solution = dispatcher.plan(rules, aids(), limits);
            trust.separate(dispatcher, rules, solution, limits, console);
            return new SolutionView(situation, dispatcher, solution, meter.summary());
        }
    }

    private TaskPlanView planTask(ProblemFiles problem, Console console, Limits limits) {
        refuse(domain.file(), "--domain", "a PDDL+ task");
        disruption.refuseForPddl();
        LiftedTask task = problem.task(console);
        Source guidance = heuristicFile == null ? null : Source.read(heuristicFile);
        TaskPlanner.Options options =
                HeuristicFileSearch.options(guidance, search.settings(step.value(), aids()), aids());
        Limits searching = search.anytime ? limits.within(SearchTime.of(common, ANYTIME_SECONDS, age.get())) : limits;
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            SearchStatistics effort = new SearchStatistics();
            meter.watch(effort);
            TaskPlanner.Result result = trust.plan(
                    task,
                    options,
                    limits,
                    console,
                    (tried, warnings) -> TaskPlanner.plan(
                            task, tried, searching, effort, warnings, better -> announce(better, console)));
            return new TaskPlanView(
                    result.plan(),
                    result.replay(),
                    effort.expanded(),
                    meter.summary(),
                    result.optimal(),
                    TimeSteps.applyTo(task) ? step.value() : null);
        }
    }

    private void announce(TaskPlanner.Result better, Console console) {
        if (search.anytime) {
            console.note(Wording.seconds(age.get()) + ": " + TaskPlanView.figures(better.replay()));
        }
    }

    private SearchAids aids() {
        return new SearchAids(!noDeltaQueue, !noHeuristic, !noMaxTimes);
    }
}
