package org.pointsman.feeds.realtime;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.feeds.gtfs.ServiceClock;
import org.pointsman.station.model.Timetable;

/** One GTFS-Realtime message. */
public final class RealtimeSnapshot {
    /** The year 3000: a later time is in milliseconds, or garbage. */
    private static final long LATEST = 32_503_680_000L;

    private static final int MAX_MB = 64;

    /** How long after its last train a service day still takes the snapshots, for trains that run late. */
    private static final int LATE_RUNNING = 3600;

    private final String name;
    private final ProtoMessage message;

    private RealtimeSnapshot(String name, ProtoMessage message) {
        this.name = name;
        this.message = message;
    }

    /** Reads protocol buffers, in binary or as JSON. The name is for messages. */
    public static RealtimeSnapshot read(String name, byte[] bytes, Warnings warnings) {
        if (bytes.length > MAX_MB << 20) {
            throw new InputException(
                    name,
                    "the snapshot is larger than " + MAX_MB + " MB",
                    "Get the updates of one region or operator.");
        }
        // The binary form may open with the bytes of a line break and a brace, so it is tried first.
        return new RealtimeSnapshot(name, HeapGuard.reading(name, () -> ProtoBinary.read(bytes)
                .filter(RealtimeSnapshot::isWhole)
                .orElseGet(() -> json(name, bytes, warnings))));
    }

    private static ProtoMessage json(String name, byte[] bytes, Warnings warnings) {
        String opening = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (opening.matches("(?s)[^!-~]*\\{.*")) {
            ProtoMessage message =
                    ProtoJson.read(JsonValue.parse(Source.decode(name, bytes, warnings)), RealtimeField.Type.FEED);
            if (isWhole(message)) {
                return message;
            }
        }
        throw new InputException(
                name,
                "this is not a whole GTFS-Realtime message",
                "Save the feed's trip updates unchanged, in binary or as JSON.");
    }

    private static boolean isWhole(ProtoMessage message) {
        return message.child(RealtimeField.HEADER).has(RealtimeField.VERSION);
    }

    public boolean hasTimestamp() {
        return header().number(RealtimeField.TIMESTAMP) > 0 && header().number(RealtimeField.TIMESTAMP) <= LATEST;
    }

    /** When it was taken, in seconds since 1970. */
    public long timestamp() {
        if (!hasTimestamp()) {
            throw new InputException(name, "the header has no timestamp in seconds", "Give --date and --now.");
        }
        return header().number(RealtimeField.TIMESTAMP);
    }

    /** When it was taken, on a day's clock. */
    public int now(ServiceClock clock) {
        long now = clock.time(timestamp());
        if (now < -CellTime.DAY / 2 || now > 2L * CellTime.DAY) {
            throw new InputException(
                    name,
                    "the snapshot is of " + localDate(clock.zone()) + ", not of " + clock.date(),
                    "Import the timetable of that day, or give --date and --now.");
        }
        return (int) Math.max(0, now);
    }

    /**
     * The service day for a timetable that does not record its own: the day before, for as long as the timetable has
     * trains after midnight, and else the date of the snapshot. Without a timestamp, the date that most updates name.
     */
    public LocalDate serviceDay(Timetable timetable, ZoneId zone) {
        if (!hasTimestamp()) {
            Optional<LocalDate> named = entities().stream()
                    .map(entity -> TripReference.of(entity.child(RealtimeField.TRIP_UPDATE))
                            .date())
                    .filter(Objects::nonNull)
                    .collect(Collectors.groupingBy(date -> date, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
            if (named.isPresent()) {
                return named.get();
            }
        }
        LocalDate yesterday = localDate(zone).minusDays(1);
        int last = timetable.trains().stream()
                .mapToInt(train -> requireNonNullElse(train.departure(), train.earliest()))
                .max()
                .orElse(0);
        return new ServiceClock(yesterday, zone).time(timestamp()) <= last + LATE_RUNNING ? yesterday : localDate(zone);
    }

    private LocalDate localDate(ZoneId zone) {
        return Instant.ofEpochSecond(timestamp()).atZone(zone).toLocalDate();
    }

    /** Whether it replaces all earlier snapshots, as it does unless it says that it is differential. */
    public boolean isFull() {
        return header().symbol(RealtimeField.INCREMENTALITY).equals("FULL_DATASET");
    }

    String name() {
        return name;
    }

    ProtoMessage header() {
        return message.child(RealtimeField.HEADER);
    }

    List<ProtoMessage> entities() {
        return message.children(RealtimeField.ENTITY);
    }
}
