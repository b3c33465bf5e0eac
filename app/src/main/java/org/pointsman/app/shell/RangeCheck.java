package org.pointsman.app.shell;

import org.pointsman.common.input.InputException;

/** Refuses a whole number that lies outside its option's range. */
public final class RangeCheck {
    private RangeCheck() {}

    public static int of(String option, int value, int min, int max) {
        if (value < min || value > max) {
            throw new InputException(
                    "", option + " " + value + " is out of range", "Use a number from " + min + " to " + max + ".");
        }
        return value;
    }
}
