package org.pointsman.line.format.base;

/** A solution file that can be read, but breaks a rule in a way that no schedule of the model can state. */
public final class InvalidSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidSolutionException(String fault) {
        super(fault);
    }
}
