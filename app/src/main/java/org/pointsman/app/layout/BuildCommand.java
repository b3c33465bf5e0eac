package org.pointsman.app.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.build.BuiltStation;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.dynamics.Railtoolkit;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.model.Station;
import org.pointsman.web.page.ReportPage;
import org.pointsman.web.picture.LayoutPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman build}. */
@Command(
        description = "Works out a station's segments, itineraries, times and drawing from its layout.",
        customSynopsis = "pointsman build LAYOUT [--class FILE]... [-o station.json|station.html]",
        footer = {
            "%nThe times are estimates for planning, not an interlocking's data.",
            "%nExample:",
            "  pointsman build instances/oakmere/layout.json -o station.json",
            "  pointsman build instances/oakmere/layout.json -o station.html"
        })
public final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "LAYOUT", description = "From import osm, import railml or init, or written by hand.")
    Path file = Path.of("");

    @Option(
            names = "--class",
            paramLabel = "FILE",
            description = "Add the trains of a railtoolkit YAML file as classes. May be repeated.")
    List<Path> classes = new ArrayList<>();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path output = common.output();
        if (output != null) {
            if (!OutputPaths.isPage(output) && !OutputPaths.endsIn(output, ".json")) {
                throw new InputException(
                        output.toString(),
                        "the ending names no form of output",
                        "End the name in .json for the station, or in .html for its page.");
            }
            OutputPaths.check(
                    output, Stream.concat(Stream.of(file), classes.stream()).toList());
        }
        Layout layout = LayoutReader.read(Source.read(file, console), console);
        for (Path more : classes) {
            layout = layout.withClasses(Railtoolkit.trains(Source.read(more, console)));
        }
        BuiltStation built = StationBuilder.build(file.toString(), layout, console);
        String json = StationWriter.write(built.station());
        if (output == null) {
            console.result(json);
            console.note(summary(built).strip());
        } else {
            AtomicFile.write(output, OutputPaths.isPage(output) ? ReportPage.of(LayoutPicture.of(built)) : json);
            console.result(common.json() ? json : summary(built));
        }
        return ExitCode.DONE;
    }

    private static String summary(BuiltStation built) {
        Station station = built.station();
        long sections = station.platforms().stream()
                .filter(platform -> platform.partOf() != null)
                .count();
        return station.name() + ": "
                + String.join(
                        ", ",
                        Wording.count(station.platforms().size() - sections, "platform"),
                        Wording.count(sections, "section"),
                        Wording.count(station.portals().size(), "portal"),
                        Wording.count(station.flags().size(), "flag"),
                        Wording.count(station.segments().size(), "segment"),
                        station.itineraries().size()
                                + (station.itineraries().size() == 1 ? " itinerary" : " itineraries"))
                + "\nCategories: " + String.join(", ", built.categories()) + "\n"
                + LayoutView.guesses(built.layout())
                + "The times are estimates for planning, not an interlocking's data.\n";
    }
}
