package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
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
     * The edited domain, or null. For a timetable that is short enough for the PDDL+ engine, the built-in domain is parsed on
     * another thread while the caller reads the station.
     */
    Supplier<@Nullable StationDomain> startReading(Warnings warnings, List<Path> inputs) {
        Path edited = file;
        if (edited == null && inputs.get(inputs.size() - 1).toFile().length() < SHORT_TIMETABLE_BYTES) {
            new Thread(StationDomain::standard, "domain").start();
        }
        return () -> read(warnings);
    }

    /** The edited domain, or null. */
    public @Nullable StationDomain read(Warnings warnings) {
        return file == null ? null : StationDomain.read(Source.read(file, warnings), warnings);
    }
}
