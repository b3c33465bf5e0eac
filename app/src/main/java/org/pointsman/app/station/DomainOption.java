package org.pointsman.app.station;

import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.preprocessor.encoding.StationDomain;
import picocli.CommandLine.Option;

/** The option {@code --domain}. */
public final class DomainOption {
    /** Only a guess at which engine will plan: a wrong one costs a tenth of a second. */
    private static final int SHORT_TIMETABLE_BYTES = 60_000;

    @Option(
            names = "--domain",
            paramLabel = "FILE",
            description = "For a station: an edited copy of domains/in-station.pddl.")
    @Nullable
    Path file;

    @Nullable
    Path file() {
        return file;
    }

    /**
     * If a command line looks as if it needs the PDDL+ engine, has another thread parse the built-in domain while the options
     * and the station are read.
     */
    public static void parseBuiltInAhead(String[] arguments) {
        if (arguments.length > 1
                && (arguments[0].equals("plan") || arguments[0].equals("encode"))
                && !arguments[1].endsWith(".pddl")
                && new File(arguments[Math.min(2, arguments.length - 1)]).length() < SHORT_TIMETABLE_BYTES) {
            new Thread(StationDomain::standard, "domain").start();
        }
    }

    /** The edited domain, or null. */
    public @Nullable StationDomain read(Warnings warnings) {
        return file == null ? null : StationDomain.read(Source.read(file, warnings), warnings);
    }
}
