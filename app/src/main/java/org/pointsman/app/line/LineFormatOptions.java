package org.pointsman.app.line;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.EnumConverter;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.format.detection.FormatOptions;
import org.pointsman.line.format.detection.LineFiles;
import org.pointsman.line.format.flatland.FlatlandFile;
import org.pointsman.line.format.norway.DelayObjective;
import picocli.CommandLine.Option;

/** The options that complete a line problem where its format leaves something open. */
final class LineFormatOptions {
    static final String PROBLEM = "A DISPLIB problem, a Norwegian instance, ASP facts or a Flatland grid.";

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "For a Norwegian instance: linear (default), steps3, step1_180, step1_300 or rounded180.")
    @Nullable
    String objective;

    @Option(names = "--reroute", description = "For a Train Rescheduling Problem: trains may change their routes.")
    boolean reroute;

    @Option(
            names = "--routes",
            paramLabel = "N",
            description = "For a grid: a train may take its N shortest routes. Default: 10.")
    @Nullable
    Integer routes;

    FormatOptions reading() {
        if (routes != null) {
            RangeCheck.of("--routes", routes, 1, FlatlandFile.MAX_ROUTES);
        }
        return new FormatOptions(
                objective == null ? null : EnumConverter.of("objective", objective, DelayObjective.values()),
                reroute,
                routes);
    }

    LineFile read(Path file, Console console) {
        FormatOptions reading = reading();
        return LineFiles.read(Source.read(file, console), reading, console);
    }
}
