package org.pointsman.app.station;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import picocli.CommandLine.Option;

/** {@code --buffer}. */
final class BufferOption {
    private static final int MAX_SECONDS = 86_400;

    @Option(
            names = "--buffer",
            paramLabel = "SECONDS",
            description = "The least time between different trains on a segment.")
    @Nullable
    Integer given;

    int orElse(int usual) {
        if (given != null && (given < 0 || given > MAX_SECONDS)) {
            throw new InputException("", "--buffer is " + given, "Give whole seconds from 0 to " + MAX_SECONDS + ".");
        }
        return given == null ? usual : given;
    }
}
