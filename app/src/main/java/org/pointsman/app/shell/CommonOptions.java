package org.pointsman.app.shell;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that every command takes. */
public final class CommonOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "Write the result here too. A file's ending picks its form: .json, .csv, .xlsx or .txt.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Print the result as JSON, alone, on standard output.")
    boolean json;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = PositiveNumber.class,
            description = "Wall time for the whole command.")
    @Nullable
    Double timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices, if any. Default: 0.")
    long seed;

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

    /** Replaces the help text of {@code -o}, for a command that writes other forms. */
    public static CommandSpec describeOutput(CommandSpec command, String description) {
        OptionSpec output = command.findOption('o');
        return command.remove(output)
                .addOption(output.toBuilder().description(description).build());
    }

    public @Nullable Path output() {
        return output;
    }

    public boolean json() {
        return json;
    }

    public boolean hasTimeLimit() {
        return timeLimit != null;
    }

    public long seed() {
        return seed;
    }
}
