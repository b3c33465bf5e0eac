package org.pointsman.app.feeds;

import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine.Command;

/** {@code pointsman export}, which only holds the commands for each kind of feed. */
@Command(
        description = "Writes a plan as GTFS-Realtime trip updates.",
        customSynopsis = "pointsman export gtfs-rt FILE... [OPTIONS]",
        subcommands = ExportUpdatesCommand.class,
        footer = {
            "%nExample:",
            "  pointsman export gtfs-rt station.json timetable.json plan.json \\",
            "    --feed feed.zip --stop central -o updates.pb"
        })
public final class ExportCommand extends Subcommand {
    @Override
    protected ExitCode run(Console console, Limits limits) {
        throw new InputException("", "export needs the kind of feed", "Give export gtfs-rt.");
    }
}
