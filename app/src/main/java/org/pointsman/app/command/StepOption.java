package org.pointsman.app.command;

import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.PositiveNumber;
import picocli.CommandLine.Option;

/** The option {@code --step}. */
final class StepOption {
    @Option(
            names = "--step",
            paramLabel = "S",
            converter = PositiveNumber.class,
            description = "For a PDDL+ task: the step of time. Default: 1.")
    @Nullable
    Double given;

    double value() {
        return given == null ? 1 : given;
    }
}
