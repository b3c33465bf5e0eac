package org.pointsman.app.pddl;

import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.PositiveNumber;
import picocli.CommandLine.Option;

/** The option {@code --tolerance}. */
final class ToleranceOption {
    @Option(
            names = "--tolerance",
            paramLabel = "T",
            converter = PositiveNumber.class,
            description =
                    "For a PDDL+ task: numbers this close are equal. Default: 0.000001 or less; 0.001 for a stated duration.")
    @Nullable
    Double given;
}
