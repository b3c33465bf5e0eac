package org.pointsman.app.pddl;

import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.PositiveNumber;
import picocli.CommandLine.Option;

/** The option {@code --step}. */
public final class StepOption {
    @Option(
            names = "--step",
            paramLabel = "S",
            converter = PositiveNumber.class,
            description = "For a PDDL+ task: the step of time. Default: 1.")
    @Nullable
    Double given;

    public @Nullable Double given() {
        return given;
    }

    public double value() {
        return given == null ? 1 : given;
    }
}
