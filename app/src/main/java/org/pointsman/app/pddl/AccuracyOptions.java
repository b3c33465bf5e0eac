package org.pointsman.app.pddl;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.PositiveNumber;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.TaskFiles;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.driver.StepRefinement;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.validation.EpsilonSeparation;
import org.pointsman.planner.validation.Integration;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.station.model.Solution;
import org.pointsman.web.view.View;
import picocli.CommandLine.Option;

/** The options of {@code plan} that make a plan hold outside our own grid of time. */
final class AccuracyOptions {
    @Option(
            names = "--refine",
            description = "For a PDDL+ task: shrink the steps of time until the plan survives accurate integration.")
    boolean refine;

    @Option(
            names = "--separate",
            paramLabel = "EPS",
            converter = PositiveNumber.class,
            description = "Write the PDDL+ plan as VAL wants it, with dependent actions EPS apart.")
    @Nullable
    Double gap;

    private @Nullable PddlPlan separated;
    private boolean failed;

    /** Runs the planner once or, to refine, several times. */
    TaskPlanner.Result plan(
            LiftedTask task,
            TaskPlanner.Options options,
            Limits limits,
            Console console,
            BiFunction<TaskPlanner.Options, Warnings, TaskPlanner.Result> planner) {
        TaskPlanner.Options spaced = gap == null ? options : options.withGap(gap);
        TaskPlanner.Result result =
                refine ? refined(task, spaced, limits, console, planner) : planner.apply(spaced, console);
        if (gap == null) {
            return result;
        }
        EpsilonSeparation.Separated apart =
                separate(task, result.plan(), gap, options.settings().step(), console);
        Verdict.Valid figures = apart.verdict() instanceof Verdict.Valid valid
                ? valid
                : new Verdict.Valid(apart.plan().steps().size(), apart.plan().end(), null);
        return new TaskPlanner.Result(
                apart.plan(), figures, result.optimal() && apart.plan().equals(result.plan()), result.step());
    }

    private TaskPlanner.Result refined(
            LiftedTask task,
            TaskPlanner.Options options,
            Limits limits,
            Console console,
            BiFunction<TaskPlanner.Options, Warnings, TaskPlanner.Result> planner) {
        double step = options.settings().step();
        EpsilonSeparation separator = gap == null ? null : new EpsilonSeparation(task, gap, step, limits);
        StepRefinement.Refined refined = StepRefinement.refine(
                options.settings(),
                settings -> planner.apply(
                        options.fixedTo(settings), settings.equals(options.settings()) ? console : Warnings.ignored()),
                found -> separator != null
                        ? separator.separate(found.plan()).verdict()
                        : Validator.validate(
                                task,
                                found.plan(),
                                Integration.accurate(step),
                                Validator.Interference.ALLOW,
                                null,
                                limits,
                                Warnings.ignored()));
        String steps = "planning step " + PddlPrinter.number(refined.settings().step()) + " and integration step "
                + PddlPrinter.number(refined.settings().integrationStep());
        TaskPlanner.Result last = refined.result();
        // The result names the steps that the user asked for, so it is optimal only if the proof used those.
        TaskPlanner.Result result = new TaskPlanner.Result(
                last.plan(),
                last.replay(),
                last.optimal() && refined.settings().equals(options.settings()),
                last.step());
        if (refined.verdict() instanceof Verdict.Invalid fault) {
            failed = true;
            console.error("no plan that was found survives accurate integration. The last, with " + steps + ", fails: "
                    + fault.message());
            return result;
        }
        console.note("the plan survives accurate integration; it was found with " + steps);
        return separator != null
                ? result
                : new TaskPlanner.Result(
                        result.plan(), (Verdict.Valid) refined.verdict(), result.optimal(), result.step());
    }

    void checkForStation(@Nullable Path output) {
        if (refine) {
            throw new InputException("", "--refine does not apply to a station", "Leave it out.");
        }
        if (gap != null
                && (output == null
                        || !output.toString().toLowerCase(Locale.ROOT).endsWith(".txt"))) {
            throw new InputException("", "for a station, --separate changes only the PDDL+ plan", "Add -o FILE.txt.");
        }
    }

    /** Separates a station's plan, if that is asked, as a plan of the task that {@code encode} writes. */
    void separate(Dispatcher dispatcher, Solution solution, Limits limits, Console console) {
        if (gap != null) {
            TaskFiles files = dispatcher.encode(dispatcher.domain(), limits);
            LiftedTask task = PddlReader.task(
                    new Source("domain.pddl", files.domain()),
                    new Source("problem.pddl", files.problem()),
                    Warnings.ignored());
            separate(task, dispatcher.toPddl(solution.plan()), gap, 1, console);
        }
    }

    /** Separation runs without a time limit, so that a plan that was found in time is not lost afterwards. */
    private EpsilonSeparation.Separated separate(
            LiftedTask task, PddlPlan plan, double apartBy, double step, Console console) {
        EpsilonSeparation.Separated apart = new EpsilonSeparation(task, apartBy, step, Limits.none()).separate(plan);
        separated = apart.plan();
        if (apart.verdict() instanceof Verdict.Invalid fault && !failed) {
            failed = true;
            console.error("the separated plan does not survive accurate integration: " + fault.message()
                    + "\nTry a smaller EPS or, for a PDDL+ task, --refine.");
        }
        apart.obstacles().forEach(obstacle -> console.note("warning: VAL may refuse the plan: " + obstacle));
        return apart;
    }

    View form(View result) {
        return separated == null ? result : new SeparatedView(result, separated);
    }

    ExitCode exit() {
        return failed ? ExitCode.INVALID_PLAN : ExitCode.DONE;
    }
}
