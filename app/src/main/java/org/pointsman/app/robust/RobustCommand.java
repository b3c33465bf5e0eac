package org.pointsman.app.robust;

import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine.Command;

/** {@code pointsman robust}, which only holds the commands about bad days. */
@Command(
        description = "Finds the timetables and plans that survive a bad day.",
        customSynopsis = "pointsman robust COMMAND FILE... [OPTIONS]",
        subcommands = {RobustSimulateCommand.class, RobustOptimiseCommand.class, RobustStressCommand.class},
        footer = {"%nExample:", "  pointsman robust optimise instances/three-dales/network.json -o dales.html"})
public final class RobustCommand extends Subcommand {
    @Override
    protected ExitCode run(Console console, Limits limits) {
        throw new InputException("", "robust needs a command", "Give robust simulate, optimise or stress.");
    }
}
