package org.pointsman.app.line;

import java.nio.file.Path;
import java.util.List;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.EnumConverter;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.SearchTime;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.progress.Progress;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.solver.portfolio.Rescheduler;
import org.pointsman.line.solver.portfolio.SolverChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman line solve}. */
@Command(
        name = "solve",
        description = "Improves a line's schedule until it is proven optimal or time is up (default: 60 s).",
        customSynopsis = "pointsman line solve PROBLEM [OPTIONS]",
        modelTransformer = LineOutput.Help.class,
        footer = {"%nExample:", "  pointsman line solve instances/fell-line/morning.json -o solution.json"})
final class LineSolveCommand extends Subcommand {
    private static final double DEFAULT_SECONDS = 60;

    @Parameters(paramLabel = "PROBLEM", description = LineFormatOptions.PROBLEM)
    Path problem = Path.of("");

    @Mixin
    final LineFormatOptions format = new LineFormatOptions();

    @Option(names = "--solver", paramLabel = "NAME", description = "auto (default), ddd, branch or lns.")
    String solver = "auto";

    @Override
    protected Double defaultTimeLimit() {
        return DEFAULT_SECONDS;
    }

    @Override
    protected ExitCode run(Console console, Limits limits) {
        SolverChoice method = EnumConverter.of("solver", solver, SolverChoice.values());
        LineOutput output = new LineOutput(console, common, List.of(problem));
        LineFile file = format.read(problem, console);
        Limits searching = limits.within(SearchTime.of(common, DEFAULT_SECONDS, output.writingTime(age())));
        Progress<LineResult> progress = output.progress(this::age, file.costOffset());
        LineResult result;
        try (progress) {
            result = new Rescheduler(method, common.seed(), searching, progress).solve(file);
        }
        output.searchEnded(searching);
        if (result.schedule().isEmpty()) {
            return output.presentNone(file.costOffset(), result, searching, age());
        }
        output.present(new LineSolutionView(file, result, progress.firstSolution(), age()));
        return ExitCode.DONE;
    }
}
