package org.pointsman.app.line;

import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine.Command;

/** {@code pointsman line}, which only holds the commands for line problems. */
@Command(
        description = "Re-schedules trains between stations.",
        customSynopsis = "pointsman line COMMAND FILE... [OPTIONS]",
        subcommands = {LineSolveCommand.class, LineCheckCommand.class, LineRepairCommand.class, LineConvertCommand.class
        },
        footer = {"%nExample:", "  pointsman line solve instances/fell-line/morning.json -o morning.html"})
public final class LineCommand extends Subcommand {
    @Override
    protected ExitCode run(Console console, Limits limits) {
        throw new InputException("", "line needs a command", "Give line solve, check, repair or convert.");
    }
}
