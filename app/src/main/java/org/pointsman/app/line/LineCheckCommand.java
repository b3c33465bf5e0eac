package org.pointsman.app.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.repair.RelaxedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman line check}. */
@Command(
        name = "check",
        description = {
            "Checks a line's solution, and gives its cost or the rules that it breaks.",
            "-o FILE.html draws a valid one."
        },
        customSynopsis = "pointsman line check PROBLEM SOLUTION [OPTIONS]",
        footer = {"%nExample:", "  pointsman line check instances/fell-line/morning.json solution.json"})
final class LineCheckCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = LineFormatOptions.PROBLEM)
    Path problem = Path.of("");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "A solution in that format's own form.")
    Path solution = Path.of("");

    @Option(
            names = "--malfunction",
            paramLabel = "TRAIN,TIME,DURATION",
            description = "Allow the later times that line repair allows for this malfunction. May be repeated.")
    List<String> malfunctions = new ArrayList<>();

    @Mixin
    final LineFormatOptions format = new LineFormatOptions();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path page = common.output();
        boolean valid = (page != null && OutputPaths.isPage(page)) ? draw(page, console) : check(console);
        return valid ? ExitCode.DONE : ExitCode.INVALID_PLAN;
    }

    private boolean check(Console console) {
        Output output = new Output(console, common, List.of(problem, solution));
        LineCheckView view = LineCheckView.of(
                RelaxedFile.after(format.read(problem, console), malfunctions), Source.read(solution, console));
        output.present(view);
        return view.schedule().isPresent();
    }

    private boolean draw(Path page, Console console) {
        LineOutput output = new LineOutput(console, common, List.of(problem, solution));
        LineFile file = RelaxedFile.after(format.read(problem, console), malfunctions);
        LineCheckView view = LineCheckView.of(file, Source.read(solution, console));
        view.schedule()
                .ifPresentOrElse(
                        schedule -> output.draw(page, file, schedule, null),
                        () -> console.note("note: " + page + " is not written: only a valid solution is drawn."));
        console.result(common.json() ? view.json() : view.readable());
        return view.schedule().isPresent();
    }
}
