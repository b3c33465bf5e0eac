package org.pointsman.app.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.osm.OsmImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman import osm}. */
@Command(
        name = "osm",
        description = "Makes a station's layout from an OpenStreetMap file, or lists the file's stations.",
        customSynopsis = "pointsman import osm MAP [--station NAME] [--radius METRES] [-o layout.json]",
        footer = {
            "%nExample:",
            "  pointsman import osm region.osm.pbf --station \"Köln Hbf\" -o layout.json",
            "%nPointsman downloads nothing. Any regional or national extract (.osm.pbf) is read",
            "as it is. For one station, save the answer to this Overpass query, with the",
            "station's own latitude and longitude:",
            "  [out:json][timeout:120];",
            "  (nwr[railway](around:4000,50.943,6.959);",
            "   nwr[public_transport][train=yes](around:4000,50.943,6.959););",
            "  (._;>;);",
            "  out body;"
        })
public final class ImportOsmCommand extends Subcommand {
    @Parameters(paramLabel = "MAP", description = ".osm, .osm.gz, .osm.bz2, .osm.pbf or Overpass JSON.")
    Path map = Path.of("");

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station. Without it, the map's stations are listed.")
    @Nullable
    String station;

    @Option(
            names = "--radius",
            paramLabel = "METRES",
            description =
                    "Put the border this far along the track from the platforms' middle. Default: beyond the throat.")
    @Nullable
    Integer radius;

    @Mixin
    final LayoutOutput output = new LayoutOutput();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        if (station == null) {
            refuse(radius, "--radius", "the list of stations");
            refuse(output.corrections, "--corrections", "the list of stations");
            Path file = common.output();
            if (file != null && OutputPaths.endsIn(file, ".json") && Files.exists(file)) {
                throw new InputException(
                        file.toString(),
                        "the list of stations would replace this file",
                        "Give --station NAME for a layout.");
            }
            new Output(console, common, List.of(map))
                    .present(new StationListView(OsmImport.read(map).stations()));
        } else {
            Layout earlier = output.earlier(common, map, console);
            LayoutOutput.present(OsmImport.read(map).layout(station, radius, earlier, console), common, console);
        }
        return ExitCode.DONE;
    }
}
