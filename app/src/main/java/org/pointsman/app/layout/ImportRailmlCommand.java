package org.pointsman.app.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.railml.RailmlImport;
import org.pointsman.infrastructure.railml.RailmlOptions;
import org.pointsman.infrastructure.railml.RouteComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman import railml}. */
@Command(
        name = "railml",
        description = "Makes a layout from the infrastructure of a railML 2.x or 3.x file.",
        customSynopsis = "pointsman import railml FILE [--platform NUMBER=TRACK]... [-o layout.json]",
        footer = {"%nExample:", "  pointsman import railml instances/oakmere/infrastructure.railml -o layout.json"})
public final class ImportRailmlCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The railML file.")
    Path file = Path.of("");

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "Take only the tracks that the file gives to this station. Default: all.")
    @Nullable
    String station;

    @Option(
            names = "--platform",
            paramLabel = "NUMBER=TRACK[:FROM-TO]",
            description =
                    "A platform that the file lacks, by the id or name of its track, with its ends in metres. May be repeated.")
    List<String> platforms = new ArrayList<>();

    @Option(
            names = "--speed",
            paramLabel = "KMH",
            description = "The speed of track that has none in the file. Default: 60.")
    int speed = RailmlOptions.DEFAULT.speed();

    @Mixin
    final LayoutOutput output = new LayoutOutput();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        RailmlOptions options = new RailmlOptions(station, platforms, speed);
        Layout earlier = output.earlier(common, file, console);
        RailmlImport result = RailmlImport.read(file.toString(), Source.bytes(file), options, earlier, console);
        LayoutOutput.present(result.layout(), common, console);
        if (!result.routes().isEmpty()) {
            console.note(routes(result));
        }
        return ExitCode.DONE;
    }

    private String routes(RailmlImport result) {
        String listed = "The file lists " + Wording.count(result.routes().size(), "route") + ". ";
        try {
            List<RouteComparison.Verdict> verdicts = RouteComparison.of(file.toString(), result);
            List<String> missing = verdicts.stream()
                    .filter(verdict -> !verdict.reason().isEmpty())
                    .map(verdict -> "\n  " + verdict.route().from() + " to "
                            + verdict.route().to() + (verdict.found() ? ": " : " is not found: ") + verdict.reason())
                    .toList();
            return listed + "The search from signal to signal finds "
                    + verdicts.stream().filter(RouteComparison.Verdict::found).count()
                    + ", and `build` keeps " + (verdicts.size() - missing.size()) + " as itineraries."
                    + (missing.isEmpty() ? "" : " The others:" + String.join("", missing));
        } catch (InputException e) {
            return listed + "They cannot be compared until the layout can be built: "
                    + e.diagnostics().get(0).cause() + ".";
        }
    }
}
