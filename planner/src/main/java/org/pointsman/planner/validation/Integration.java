package org.pointsman.planner.validation;

/**
 * How a replay lets time pass.
 *
 * @param step of Euler's method; if {@code accurate}, the scale on which conditions are watched
 */
public record Integration(double step, boolean accurate) {
    public static Integration euler(double step) {
        return new Integration(step, false);
    }

    public static Integration accurate(double step) {
        return new Integration(step, true);
    }
}
