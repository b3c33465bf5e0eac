package org.pointsman.line.format.detection;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.line.format.norway.DelayObjective;

/**
 * The choices that some formats leave to the user. One that is not made is null.
 *
 * @param objective of a Norwegian instance
 * @param reroute whether the trains of a rescheduling problem may leave their routes
 * @param routes how many of its shortest routes a train on a grid may take
 */
public record FormatOptions(@Nullable DelayObjective objective, boolean reroute, @Nullable Integer routes) {
    public static final FormatOptions USUAL = new FormatOptions(null, false, null);

    /**
     * Refuses every option but the one named, which may be empty. {@code kind} names the file's format in the message.
     */
    void allowOnly(String option, String file, String kind) {
        String[] options = {"--objective", "--reroute", "--routes"};
        String[] kinds = {"Norwegian instances", "the facts of the Train Rescheduling Problem", "Flatland grids"};
        boolean[] made = {objective != null, reroute, routes != null};
        for (int i = 0; i < options.length; i++) {
            if (made[i] && !options[i].equals(option)) {
                throw new InputException(
                        file, options[i] + " does not apply to " + kind, "Leave it out: it is for " + kinds[i] + ".");
            }
        }
    }
}
