package org.pointsman.app.feeds;

import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine.Command;

/** {@code pointsman import}, which only holds the commands for each kind of feed. */
@Command(
        description = "Makes a timetable of a GTFS feed, or a disruption of its trip updates.",
        customSynopsis = "pointsman import gtfs|gtfs-rt FILE [OPTIONS]",
        subcommands = {ImportGtfsCommand.class, ImportUpdatesCommand.class},
        footer = {
            "%nExample:",
            "  pointsman import gtfs feed.zip --stop central --date 2025-03-03 --station station.json"
        })
public final class ImportCommand extends Subcommand {
    @Override
    protected ExitCode run(Console console, Limits limits) {
        throw new InputException("", "import needs the kind of feed", "Give import gtfs or import gtfs-rt.");
    }
}
