package org.pointsman.api;

/** A call has no result. The message is for people; for bad input it names the place, the cause and a remedy. */
public final class PointsmanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why there is no result. */
    public enum Kind {
        /** An input cannot be read, has faults or is past a limit. */
        BAD_INPUT,
        /** It is proven that there is no plan. */
        NO_PLAN,
        /** Time or memory ran out, or a cancel came, before any plan was found. There may be one. */
        STOPPED
    }

    /** Why there is no result. */
    private final Kind kind;

    PointsmanException(Kind kind, RuntimeException cause) {
        super(cause.getMessage(), cause);
        this.kind = kind;
    }

    /** {@return why there is no result} */
    public Kind kind() {
        return kind;
    }
}
