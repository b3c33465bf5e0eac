package org.pointsman.app.shell;

/** How a command ended. */
public enum ExitCode {
    DONE(0),
    INVALID_PLAN(1),
    BAD_INPUT(2),
    /** Proven: there is no plan, or none for some of the trains. */
    NO_PLAN(3),
    LIMIT(4),
    FAULT(70);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
