package org.pointsman.app.launch;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pointsman} without a command. */
@Command(
        name = "pointsman",
        description = "Dispatches trains through a railway station, and re-schedules them between stations.",
        customSynopsis = {"pointsman COMMAND FILE... [OPTIONS]", "       pointsman -o DOMAIN -f PROBLEM [ENHSP'S FLAGS]"
        },
        commandListHeading = "%nCommands, each with its own --help:%n",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:Done.",
            " 1:The plan that was checked is invalid.",
            " 2:Bad usage or bad input.",
            " 3:There is no plan, or some trains are unserved.",
            " 4:A limit ran out before any plan was found.",
            "70:A fault of the program."
        },
        footer = {"%nExample:", "  pointsman plan instances/five-platforms/{station,small}.json"})
final class Overview {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** The model of every command, which only the help needs. */
    static CommandLine withCommands() {
        CommandLine line = new CommandLine(new Overview());
        for (String name : Commands.NAMES) {
            line.addSubcommand(name, Commands.create(name));
        }
        return line;
    }
}
