package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.clash.ClashFinder;
import org.pointsman.station.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pointsman clashes}. */
@Command(
        description = {
            "Lists the pairs of trains that cannot both keep their booked platforms and times.",
            "For each it gives the seconds by which they clash, and the least change that mends it."
        },
        customSynopsis = "pointsman clashes STATION TIMETABLE [OPTIONS]",
        footer = {"%nExample:", "  pointsman clashes instances/wrenfield-cross/{station,operations}.json -o clashes.csv"
        })
public final class ClashesCommand extends Subcommand {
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
    final BufferOption buffer = new BufferOption();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, files);
        Scenario scenario = ProblemFiles.read(files).scenario(sheets, console).withBuffer(buffer.orElse(0));
        ClashFinder finder = new ClashFinder(scenario, limits);
        ClashesView view =
                new ClashesView(finder.all(), finder.notes(), scenario.trains().size());
        output.present(view);
        return view.clashes().isEmpty() ? ExitCode.DONE : ExitCode.INVALID_PLAN;
    }
}
