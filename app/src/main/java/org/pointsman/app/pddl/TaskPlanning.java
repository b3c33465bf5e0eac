package org.pointsman.app.pddl;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.CommonOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Solution;
import org.pointsman.web.view.View;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The part of {@code plan} that plans a plain PDDL+ task, with the options that only it takes. */
public final class TaskPlanning {
    /** How long {@code --anytime} goes on improving if no time limit is given. */
    private static final double ANYTIME_SECONDS = 60;

    @Mixin
    final StepOption step = new StepOption();

    @Mixin
    final SearchOptions search = new SearchOptions();

    @Mixin
    final AccuracyOptions accuracy = new AccuracyOptions();

    @Mixin
    final ToleranceOption tolerance = new ToleranceOption();

    @Option(
            names = "--heuristic-file",
            paramLabel = "FILE",
            description = "For a PDDL+ task: the train guidance, as encode writes it.")
    @Nullable
    Path heuristicFile;

    private final CommonOptions common;
    private final Supplier<Duration> age;

    /** {@code age} gives the wall time that the command has taken so far. */
    public TaskPlanning(CommonOptions common, Supplier<Duration> age) {
        this.common = common;
        this.age = age;
    }

    public @Nullable Path heuristicFile() {
        return heuristicFile;
    }

    /** Plans the task, and returns the plan in the form that the options ask for. */
    public View plan(LiftedTask read, SearchAids aids, boolean stats, Console console, Limits limits) {
        LiftedTask task = read.withTolerance(tolerance.given);
        Source guidance = heuristicFile == null ? null : Source.read(heuristicFile);
        TaskPlanner.Options options = HeuristicFileSearch.options(guidance, search.settings(step.value(), aids), aids);
        Limits searching = search.anytime ? limits.within(SearchTime.of(common, ANYTIME_SECONDS, age.get())) : limits;
        try (SearchMeter meter = SearchMeter.start(console, stats)) {
            SearchStatistics statistics = new SearchStatistics();
            meter.watch(statistics);
            TaskPlanner.Result result = accuracy.plan(
                    task,
                    options,
                    limits,
                    console,
                    (tried, warnings) -> TaskPlanner.plan(
                            task, tried, searching, statistics, warnings, better -> announce(better, console)));
            // A smaller step that the given integration step divides keeps that one.
            boolean shrunk =
                    !accuracy.refine && !TimeSteps.divides(options.settings().integrationStep(), result.step());
            return accuracy.form(new TaskPlanView(
                    result.plan(),
                    result.replay(),
                    statistics.expanded(),
                    meter.summary(),
                    result.optimal(),
                    TimeSteps.applyTo(task) ? result.step() : null,
                    task.domain().durativeActions().isEmpty() ? null : TaskPlanner.DURATIVE_RESTRICTION,
                    shrunk ? result.step() : null));
        }
    }

    /** Refuses those of the options that have no meaning for a station. */
    public void refuseForStation() {
        search.refuseForStation();
        Subcommand.refuse(heuristicFile, "--heuristic-file", "a station");
        Subcommand.refuse(step.given, "--step", "a station");
        Subcommand.refuse(tolerance.given, "--tolerance", "a station");
        accuracy.checkForStation(common.output());
    }

    /** Applies {@code --separate}, if it was given, to a station's plan. {@link #form} then shows the outcome. */
    public void separate(Dispatcher dispatcher, Solution solution, Limits limits, Console console) {
        accuracy.separate(dispatcher, solution, limits, console);
    }

    public View form(View stationPlan) {
        return accuracy.form(stationPlan);
    }

    /** Not {@code DONE} if the plan was to survive accurate integration, and did not. */
    public ExitCode exit() {
        return accuracy.exit();
    }

    private void announce(TaskPlanner.Result better, Console console) {
        if (search.anytime) {
            console.note(age.get(), TaskPlanView.figures(better.replay()));
        }
    }
}
