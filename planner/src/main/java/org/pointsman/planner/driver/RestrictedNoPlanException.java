package org.pointsman.planner.driver;

import org.pointsman.common.limits.NoPlanException;

/** There is no plan under the restrictions that the message names, such as a time step. A plan outside them may exist. */
public final class RestrictedNoPlanException extends NoPlanException {
    private static final long serialVersionUID = 1L;

    RestrictedNoPlanException(String message) {
        super(message);
    }
}
