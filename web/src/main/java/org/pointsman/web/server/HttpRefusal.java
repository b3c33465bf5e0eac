package org.pointsman.web.server;

import java.util.Map;
import java.util.TreeMap;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.text.Wording;
import org.pointsman.web.desk.DeskRefusal;
import org.pointsman.web.picture.RecordJson;

/** A request that is not served, with the HTTP status and the word that say why. */
final class HttpRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String error;

    HttpRefusal(int status, String error, String message) {
        super(message, null, false, false);
        this.status = status;
        this.error = error;
    }

    static HttpRefusal of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof HttpRefusal refusal) {
            return refusal;
        } else if (failure instanceof DeskRefusal refusal) {
            int status =
                    switch (refusal.reason()) {
                        case NOT_FOUND -> 404;
                        case STALE, PAST -> 409;
                        case UNREACHABLE -> 422;
                        case BUSY -> 503;
                        case NOT_STORED -> 507;
                    };
            return new HttpRefusal(status, Wording.lowerCase(refusal.reason()).replace('_', '-'), message);
        } else if (failure instanceof InputException) {
            return new HttpRefusal(400, "bad-input", message);
        } else if (failure instanceof NoPlanException) {
            return new HttpRefusal(422, "no-plan", message);
        } else if (failure instanceof LimitException) {
            return new HttpRefusal(503, "limit", message);
        } else if (failure instanceof OutOfMemoryError) {
            return of(new LimitException(Limits.Reason.MEMORY));
        }
        return new HttpRefusal(500, "fault", "a fault of the program: " + failure);
    }

    int status() {
        return status;
    }

    String json() {
        return RecordJson.of(new TreeMap<>(Map.of("error", error, "message", String.valueOf(getMessage()))));
    }
}
