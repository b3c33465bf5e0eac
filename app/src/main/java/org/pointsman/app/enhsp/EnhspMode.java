package org.pointsman.app.enhsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.pddl.TimeSteps;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Invocation;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.grammar.text.Dialect;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.driver.RestrictedNoPlanException;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.search.SearchStatistics;

/** {@code pointsman -o DOMAIN -f PROBLEM}. Exit code 0 without a plan file means proven unsolvable. */
public final class EnhspMode {
    private final Console console;
    private final PlannerSettings settings;
    private final TaskPlanner.Options options;
    private final @Nullable Path planFile;
    private final boolean withEnd;
    private final SearchStatistics statistics = new SearchStatistics();
    private final long start = System.nanoTime();

    private EnhspMode(Console console, EnhspFlags flags, @Nullable Path planFile) {
        this.console = console;
        this.planFile = planFile;
        settings = SearchFlags.settings(flags);
        TaskPlanner.Options usual = new TaskPlanner.Options(null, settings);
        options = flags.isSet("-no-self-overlap") ? usual.withoutSelfOverlap() : usual;
        withEnd = !flags.isSet("-npm");
    }

    /** Whether a command line that starts with a flag is meant for this mode. */
    public static boolean isAskedFor(String... arguments) {
        EnhspFlags flags = new EnhspFlags(arguments);
        return flags.has("-o") || flags.has("-f") || flags.has("-sp");
    }

    /** A limit or a fault is thrown, as a command throws it. */
    public static ExitCode run(Invocation invocation, String... arguments) {
        Console console = invocation.console();
        EnhspFlags flags = new EnhspFlags(arguments);
        Path domain = flags.file("-o");
        Path problem = flags.file("-f");
        // First of all, so that no failure leaves an earlier plan behind.
        String saveAs = flags.text("-sp");
        Path planFile = saveAs == null ? null : cleared(Path.of(saveAs), domain, problem);
        if (domain == null || problem == null) {
            throw new InputException(
                    "",
                    domain == null ? "-o DOMAIN is missing" : "-f PROBLEM is missing",
                    "Without a command, give -o DOMAIN -f PROBLEM as for ENHSP. See pointsman --help.");
        }
        EnhspMode dropIn = new EnhspMode(console, flags, planFile);
        Limits limits = limits(flags.positive("-timeout"), invocation);
        Double tolerance = flags.positive("-tolerance");
        flags.warnOfTheRest(console);
        LiftedTask task = PddlReader.task(
                        Source.read(domain, console), Source.read(problem, console), console, Dialect.ENHSP)
                .withTolerance(tolerance);
        try (SearchMeter meter = SearchMeter.start(console, false)) {
            meter.watch(dropIn.statistics);
            return dropIn.plan(task, limits);
        }
    }

    /** Deletes an earlier plan, and returns where the new one goes. A pipe or a device stays. */
    private static Path cleared(Path file, @Nullable Path domain, @Nullable Path problem) {
        OutputPaths.check(file, List.of(), domain, problem);
        if (!Files.isRegularFile(file)) {
            return file;
        }
        try {
            Path real = file.toRealPath();
            Files.delete(real);
            return real;
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "cannot delete the earlier plan file", "Choose a place that can be written to.");
        }
    }

    private static Limits limits(@Nullable Double seconds, Invocation invocation) {
        if (seconds == null) {
            return invocation.limits();
        }
        Duration whole = Duration.ofNanos((long) (seconds * 1e9));
        return invocation.limits().within(whole.minus(invocation.age().get()));
    }

    private ExitCode plan(LiftedTask task, Limits limits) {
        ResultLines lines = new ResultLines(task);
        boolean anytime = settings.mode() == PlannerSettings.Mode.ANYTIME;

        TaskPlanner.Result best;
        try {
            best = TaskPlanner.plan(task, options, limits, statistics, console, better -> {
                if (anytime) {
                    present(better, lines);
                }
            });
        } catch (RestrictedNoPlanException restricted) {
            // Scripts take exit code 0 without a plan, and the words "Problem unsolvable", for a proof.
            console.error(restricted.getMessage() + "; that does not prove that the task has none");
            console.result("No plan found\n" + work());
            return ExitCode.NO_PLAN;
        } catch (NoPlanException proof) {
            console.note(String.valueOf(proof.getMessage()));
            console.result("Problem unsolvable\n" + work());
            return ExitCode.DONE;
        }
        if (!anytime) {
            present(best, lines);
        }
        if (settings.mode() == PlannerSettings.Mode.OPTIMAL && !best.optimal()) {
            console.error("the plan is valid, but not proven optimal");
            return ExitCode.LIMIT;
        }
        if (best.optimal() && TimeSteps.applyTo(task)) {
            String verdict = "the plan is optimal for a time step of " + PddlPrinter.number(best.step());
            boolean durative = !task.domain().durativeActions().isEmpty();
            String restricted = verdict + (durative ? ", only if " + TaskPlanner.DURATIVE_RESTRICTION : "");
            // ENHSP's own optima hold only for its grid too, and its scripts know that. But unified-planning,
            // which passes -npm, takes exit code 0 for a proof without any restriction.
            if (settings.mode() == PlannerSettings.Mode.OPTIMAL && (durative || !withEnd)) {
                console.error(restricted + "; that does not prove that the task has no better one");
                return ExitCode.LIMIT;
            }
            console.note(restricted);
        }
        return ExitCode.DONE;
    }

    private void present(TaskPlanner.Result result, ResultLines lines) {
        if (planFile != null) {
            AtomicFile.write(planFile, lines.planFile(result.plan(), withEnd));
        }
        console.result(lines.solved(result) + work());
    }

    private String work() {
        return ResultLines.work(statistics, Duration.ofNanos(System.nanoTime() - start));
    }
}
