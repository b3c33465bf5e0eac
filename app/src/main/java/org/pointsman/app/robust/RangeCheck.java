package org.pointsman.app.robust;

import org.pointsman.common.input.InputException;

/** Checks that an option's number is one that makes sense. */
final class RangeCheck {
    private RangeCheck() {}

    static int of(String option, int value, int min, int max) {
        if (value < min || value > max) {
            throw new InputException(
                    "", option + " " + value + " is out of range", "Use a number from " + min + " to " + max + ".");
        }
        return value;
    }
}
