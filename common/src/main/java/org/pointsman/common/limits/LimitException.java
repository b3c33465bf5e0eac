package org.pointsman.common.limits;

import java.util.Optional;

/** A limit ran out before there was any result. It proves nothing about the problem. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Limits.Reason reason;

    public LimitException(Limits.Reason reason) {
        super(
                switch (reason) {
                    case TIME -> "the time limit ran out before a plan was found";
                    case MEMORY -> "memory ran out before a plan was found";
                    case CANCELLED -> "stopped before a plan was found";
                });
        this.reason = reason;
    }

    /** Throws if one of the limits has run out. */
    public static void check(Limits limits) {
        Optional<Limits.Reason> reason = limits.exceeded();
        if (reason.isPresent()) {
            throw new LimitException(reason.get());
        }
    }

    public Limits.Reason reason() {
        return reason;
    }
}
