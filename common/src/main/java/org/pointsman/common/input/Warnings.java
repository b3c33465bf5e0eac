package org.pointsman.common.input;

/** Receives what is doubtful in an input but does not stop the work. */
@FunctionalInterface
public interface Warnings {
    void warn(Diagnostic warning);

    static Warnings ignored() {
        return warning -> {};
    }
}
