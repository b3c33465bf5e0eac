package org.pointsman.web.picture;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.time.Times;

/** The part of a day that a drawing or a printed sheet shows. An end that is null is the timetable's own. */
public record TimeWindow(@Nullable Integer from, @Nullable Integer until) {

    public TimeWindow {
        if (from != null && until != null && until <= from) {
            throw new InputException(
                    "",
                    "the window ends at " + Times.clock(until) + ", not after it begins at " + Times.clock(from),
                    "Give a later end; after midnight, count the hours on from 24.");
        }
    }
}
