package org.pointsman.feeds.gtfs;

import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.sheets.CellTime;

/** The trip updates of one GTFS-Realtime message. */
public final class Snapshot {
    /** The year 3000: a later time is in milliseconds, or garbage. */
    private static final long LATEST = 32_503_680_000L;

    private final String name;
    private final long timestamp;
    private final ZoneId zone;
    private final List<TripUpdate> updates;

    private Snapshot(String name, FeedMessage message, ZoneId zone) {
        this.name = name;
        this.timestamp = message.getHeader().getTimestamp();
        this.zone = zone;
        this.updates = message.getEntityList().stream()
                .filter(entity -> entity.hasTripUpdate() && !entity.getIsDeleted())
                .map(FeedEntity::getTripUpdate)
                .toList();
    }

    /** Reads protocol buffers, in binary or as JSON. The static feed gives the time zone. */
    public static Snapshot read(Path file, Path feed, Warnings warnings) {
        Snapshot snapshot = new Snapshot(file.toString(), parse(file, warnings), ServiceDay.zone(feed));
        if (snapshot.updates.isEmpty()) {
            warnings.warn(Diagnostic.of(
                    snapshot.name, "there are no trip updates", "Vehicle positions and alerts are not read."));
        }
        return snapshot;
    }

    private static FeedMessage parse(Path file, Warnings warnings) {
        byte[] bytes = Source.bytes(file);
        try {
            // The bindings predate the mend of CVE-2022-3171: a field given over and over takes them quadratic time.
            // The library's own parser merges such repeats, so they see each field once.
            return FeedMessage.parseFrom(
                    DynamicMessage.parseFrom(FeedMessage.getDescriptor(), bytes).toByteString());
        } catch (InvalidProtocolBufferException notBinary) {
            // The binary form may open with the bytes of a line break and a brace, so it is tried first.
            String opening = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
            if (!opening.matches("(?s)[^!-~]*\\{.*")) {
                throw unreadable(file, "");
            }
        }
        Source source = Source.decode(file.toString(), bytes, warnings);
        // This names the place of a syntax error, and bounds the nesting.
        JsonValue.parse(source).get("header");
        FeedMessage.Builder message = FeedMessage.newBuilder();
        try {
            JsonFormat.parser().ignoringUnknownFields().merge(source.text(), message);
        } catch (InvalidProtocolBufferException e) {
            throw unreadable(file, ": " + e.getMessage());
        }
        if (!message.isInitialized()) {
            throw unreadable(
                    file, ": it lacks " + message.findInitializationErrors().get(0));
        }
        return message.build();
    }

    private static InputException unreadable(Path file, String detail) {
        return new InputException(
                file.toString(),
                "this is not a whole GTFS-Realtime message" + detail,
                "Save the feed's trip updates unchanged, in binary or as JSON.");
    }

    /** The service day that most updates name, or else the date on which the snapshot was taken. */
    public LocalDate date() {
        Map<String, Integer> counts = new TreeMap<>();
        updates.forEach(update -> counts.merge(update.getTrip().getStartDate(), 1, Integer::sum));
        counts.remove("");
        if (counts.isEmpty()) {
            return Instant.ofEpochSecond(taken()).atZone(zone).toLocalDate();
        }
        String commonest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        try {
            return LocalDate.parse(commonest, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new InputException(name, "start_date \"" + commonest + "\" is not a date", "Give --date.");
        }
    }

    /** When it was taken, on the day's clock. */
    public int now(ServiceDay day) {
        long now = taken() - midnight(day);
        if (now < 0 || now > 2L * CellTime.DAY) {
            throw new InputException(
                    name,
                    "the snapshot is of "
                            + Instant.ofEpochSecond(taken()).atZone(zone).toLocalDate() + ", not of " + day.date(),
                    "Check --date, or give --now.");
        }
        return (int) now;
    }

    private long taken() {
        if (timestamp <= 0 || timestamp > LATEST) {
            throw new InputException(name, "the header has no timestamp in seconds", "Give --date and --now.");
        }
        return timestamp;
    }

    String name() {
        return name;
    }

    long midnight(ServiceDay day) {
        return day.midnight(zone);
    }

    /** The updates for the day's trips, and those that name no day. */
    List<TripUpdate> updates(ServiceDay day) {
        String date = day.date().format(DateTimeFormatter.BASIC_ISO_DATE);
        return updates.stream()
                .filter(update -> List.of("", date).contains(update.getTrip().getStartDate()))
                .toList();
    }

    /** Whether it is the trip, and the right repeat of one that runs at a frequency. */
    static boolean describes(TripDescriptor descriptor, Trip trip) {
        CellTime start = CellTime.parse(descriptor.getStartTime());
        return descriptor.getTripId().equals(trip.id())
                && (trip.name().equals(trip.id()) || (start != null && start.seconds() == trip.start()));
    }
}
