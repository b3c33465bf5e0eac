package org.pointsman.common.limits;

/** It is proven that there is no plan. A search that merely ran out of time throws {@link LimitException} instead. */
public class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoPlanException(String message) {
        super(message);
    }
}
