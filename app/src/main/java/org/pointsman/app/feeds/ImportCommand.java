package org.pointsman.app.feeds;

import org.pointsman.app.layout.ImportOsmCommand;
import org.pointsman.app.layout.ImportRailmlCommand;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine.Command;

/** {@code pointsman import}, which only holds the commands for each kind of file. */
@Command(
        description =
                "Makes a layout from a map or railML, a timetable from a board or GTFS, or a disruption from trip updates.",
        customSynopsis = "pointsman import osm|railml|board|gtfs|gtfs-rt FILE [OPTIONS]",
        subcommands = {
            ImportOsmCommand.class,
            ImportRailmlCommand.class,
            ImportBoardCommand.class,
            ImportGtfsCommand.class,
            ImportUpdatesCommand.class
        },
        footer = {
            "%nExample:",
            "  pointsman import gtfs feed.zip --stop central --date 2025-03-03 --station station.json"
        })
public final class ImportCommand extends Subcommand {
    @Override
    protected ExitCode run(Console console, Limits limits) {
        throw new InputException(
                "", "import needs the kind of file", "Give import osm, railml, board, gtfs or gtfs-rt.");
    }
}
