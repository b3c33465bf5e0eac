package org.pointsman.app.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.preprocessor.encoding.StationDomain;
import picocli.CommandLine.Option;

/** The option {@code --domain}. */
public final class DomainOption {
    @Option(
            names = "--domain",
            paramLabel = "FILE",
            description = "For a station: an edited copy of domains/in-station.pddl.")
    @Nullable
    Path file;

    public @Nullable Path file() {
        return file;
    }

    /** The edited domain, or else the one that comes with the product. */
    public StationDomain read(Warnings warnings) {
        return file == null ? StationDomain.standard() : StationDomain.read(Source.read(file), warnings);
    }
}
