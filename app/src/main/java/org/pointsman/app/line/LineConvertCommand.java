package org.pointsman.app.line;

import java.nio.file.Path;
import java.util.List;
import org.pointsman.app.shell.CommonOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.common.text.Wording;
import org.pointsman.line.format.displib.DisplibConversion;
import org.pointsman.line.model.LineProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code pointsman line convert}. */
@Command(
        name = "convert",
        description = "Restates a line problem in DISPLIB's form, or names what DISPLIB cannot express.",
        customSynopsis = "pointsman line convert PROBLEM -o FILE.json [OPTIONS]",
        modelTransformer = LineConvertCommand.Help.class,
        footer = {
            "%nExample:",
            "  pointsman line convert instances/fell-line/evening.txt --objective steps3 -o evening.json"
        })
final class LineConvertCommand extends Subcommand {
    static final class Help implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return CommonOptions.describeOutput(command, "Write the DISPLIB problem here. Default: standard output.");
        }
    }

    @Parameters(paramLabel = "PROBLEM", description = LineFormatOptions.PROBLEM)
    Path problem = Path.of("");

    @Mixin
    final LineFormatOptions format = new LineFormatOptions();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path file = common.output();
        if (file != null) {
            OutputPaths.check(file, List.of(problem));
            if (OutputPaths.isPage(file) || OutputPaths.endsIn(file, ".csv")) {
                throw new InputException(file.toString(), "a DISPLIB problem is JSON", "End the name in .json.");
            }
        }
        DisplibConversion conversion = DisplibConversion.of(problem.toString(), format.read(problem, console));
        String json = conversion.json();
        conversion.notes().forEach(note -> console.note("note: " + note));
        if (file != null) {
            AtomicFile.write(file, json);
        }
        console.result(file == null || common.json() ? json : file + ": " + size(conversion.problem()) + "\n");
        return ExitCode.DONE;
    }

    private static String size(LineProblem converted) {
        int operations =
                converted.trains().stream().mapToInt(train -> train.exit() + 1).sum();
        return Wording.count(converted.trains().size(), "train") + ", " + Wording.count(operations, "operation");
    }
}
