package org.pointsman.feeds.realtime;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;

/**
 * How an update names its trip. A text that it does not give is empty.
 *
 * @param wellFormed false if its date or start time cannot be read
 */
record TripReference(
        String trip,
        String route,
        String direction,
        @Nullable LocalDate date,
        @Nullable Integer start,
        boolean wellFormed) {
    static TripReference of(ProtoMessage update) {
        ProtoMessage trip = update.child(RealtimeField.TRIP);
        ProtoMessage detour = trip.child(RealtimeField.MODIFIED_TRIP);
        if (detour.has(RealtimeField.AFFECTED_TRIP_ID)) {
            return of(
                    trip,
                    detour.text(RealtimeField.AFFECTED_TRIP_ID),
                    detour.text(RealtimeField.AFFECTED_START_DATE),
                    detour.text(RealtimeField.AFFECTED_START_TIME));
        }
        return of(
                trip,
                trip.text(RealtimeField.TRIP_ID),
                trip.text(RealtimeField.START_DATE),
                trip.text(RealtimeField.START_TIME));
    }

    /** The new trip of a DUPLICATED update. */
    static TripReference ofCopy(ProtoMessage update) {
        ProtoMessage copy = update.child(RealtimeField.TRIP_PROPERTIES);
        return of(
                update.child(RealtimeField.TRIP),
                copy.text(RealtimeField.NEW_TRIP_ID),
                copy.text(RealtimeField.NEW_START_DATE),
                copy.text(RealtimeField.NEW_START_TIME));
    }

    private static TripReference of(ProtoMessage descriptor, String trip, String dateText, String startText) {
        CellTime time = CellTime.parse(startText);
        Integer start = time != null && time.form() == CellTime.Form.CLOCK && time.seconds() < Times.MAX / 2
                ? Integer.valueOf((int) time.seconds())
                : null;
        LocalDate date = date(dateText.strip().replace("-", ""));
        return new TripReference(
                trip.strip(),
                descriptor.text(RealtimeField.ROUTE_ID).strip(),
                descriptor.has(RealtimeField.DIRECTION_ID)
                        ? Long.toString(descriptor.number(RealtimeField.DIRECTION_ID))
                        : "",
                date,
                start,
                (date != null || dateText.isBlank()) && (start != null || startText.isBlank()));
    }

    private static @Nullable LocalDate date(String text) {
        try {
            return text.isEmpty() ? null : LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
