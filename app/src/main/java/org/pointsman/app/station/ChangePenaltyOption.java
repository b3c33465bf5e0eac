package org.pointsman.app.station;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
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
        if (given != null && (given < 0 || given > Times.MAX)) {
            throw new InputException(
                    "", "--change-penalty is " + given, "Give a whole number from 0 to " + Times.MAX + ".");
        }
        return given == null ? RepairOptions.DEFAULT.changePenalty() : given;
    }
}
