package org.pointsman.api;

import java.time.Duration;
import org.pointsman.common.limits.Limits;

/** Says when a search ends. Calls may share one; once it has come, it ends every call that is given it. */
public final class Stop {
    private final Limits limits;

    private Stop(Limits limits) {
        this.limits = limits;
    }

    /**
     * {@return a stop that comes after some time, or at a cancel}
     *
     * @param time counted from now
     */
    public static Stop after(Duration time) {
        return new Stop(Limits.none().within(time.isNegative() ? Duration.ZERO : time));
    }

    /** {@return a stop that comes only at a cancel} */
    public static Stop onCancel() {
        return new Stop(Limits.none());
    }

    /** Makes the stop come now. Any thread may call it, and so may a listener. It does not wait for the search. */
    public void cancel() {
        limits.cancel();
    }

    Limits limits() {
        return limits;
    }
}
