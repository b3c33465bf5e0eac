package org.pointsman.app.station;

import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.RepairOptions;
import picocli.CommandLine.Option;

/** {@code --change-penalty}, for the commands that repair. */
final class ChangePenaltyOption {
    @Option(
            names = "--change-penalty",
            paramLabel = "COST",
            description = "What each changed train counts for (default 30).")
    @Nullable
    Integer given;

    int value() {
        return given == null
                ? RepairOptions.DEFAULT.changePenalty()
                : RangeCheck.of("--change-penalty", given, 0, Times.MAX);
    }
}
