package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.preprocessor.encoding.StationDomain;
import picocli.CommandLine.Option;

/** The option {@code --domain}. */
final class DomainOption {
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
     * The edited domain, or else the one that comes with the product. That one is parsed on another thread while the
     * caller reads the station; it draws no warning, so the order of messages stays fixed.
     */
    Supplier<StationDomain> startReading(Warnings warnings) {
        Path edited = file;
        if (edited != null) {
            return () -> StationDomain.read(Source.read(edited, warnings), warnings);
        }
        return CompletableFuture.supplyAsync(StationDomain::standard, task -> new Thread(task, "domain").start())::join;
    }
}
