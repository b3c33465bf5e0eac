package org.pointsman.web.desk;

/** A request that is well formed, but that the desk cannot carry out in its present state. Nothing has changed. */
public final class DeskRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why. */
    public enum Reason {
        /** The request was made on a plan that has changed since. */
        STALE,
        /** It would change what has already happened. */
        PAST,
        /** A train cannot use the platform that it was to be put on. */
        UNREACHABLE,
        NOT_FOUND,
        BUSY,
        /** The database could not be written. */
        NOT_STORED
    }

    private final Reason reason;

    public DeskRefusal(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
