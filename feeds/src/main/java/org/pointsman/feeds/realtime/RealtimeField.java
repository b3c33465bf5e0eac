package org.pointsman.feeds.realtime;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fields of {@code gtfs-realtime.proto} that bear on a station. The published Java bindings lack the values DELETED
 * and NEW, and would read them as SCHEDULED, so messages are decoded by this table.
 */
enum RealtimeField {
    HEADER(Type.FEED, 1, "header", Type.HEADER),
    ENTITY(Type.FEED, 2, "entity", Type.ENTITY),
    VERSION(Type.HEADER, 1, "gtfs_realtime_version", Type.TEXT),
    INCREMENTALITY(Type.HEADER, 2, "incrementality", Type.INCREMENTALITY),
    TIMESTAMP(Type.HEADER, 3, "timestamp", Type.NUMBER),
    FEED_VERSION(Type.HEADER, 4, "feed_version", Type.TEXT),
    ID(Type.ENTITY, 1, "id", Type.TEXT),
    IS_DELETED(Type.ENTITY, 2, "is_deleted", Type.NUMBER),
    TRIP_UPDATE(Type.ENTITY, 3, "trip_update", Type.UPDATE),
    VEHICLE(Type.ENTITY, 4, "vehicle", Type.UNREAD),
    ALERT(Type.ENTITY, 5, "alert", Type.UNREAD),
    TRIP_MODIFICATIONS(Type.ENTITY, 8, "trip_modifications", Type.UNREAD),
    TRIP(Type.UPDATE, 1, "trip", Type.TRIP),
    STOP_TIME_UPDATE(Type.UPDATE, 2, "stop_time_update", Type.STOP),
    TRIP_DELAY(Type.UPDATE, 5, "delay", Type.INT32),
    TRIP_PROPERTIES(Type.UPDATE, 6, "trip_properties", Type.TRIP_PROPERTIES),
    TRIP_ID(Type.TRIP, 1, "trip_id", Type.TEXT),
    START_TIME(Type.TRIP, 2, "start_time", Type.TEXT),
    START_DATE(Type.TRIP, 3, "start_date", Type.TEXT),
    TRIP_RELATIONSHIP(Type.TRIP, 4, "schedule_relationship", Type.TRIP_RELATIONSHIP),
    ROUTE_ID(Type.TRIP, 5, "route_id", Type.TEXT),
    DIRECTION_ID(Type.TRIP, 6, "direction_id", Type.NUMBER),
    MODIFIED_TRIP(Type.TRIP, 7, "modified_trip", Type.MODIFIED_TRIP),
    AFFECTED_TRIP_ID(Type.MODIFIED_TRIP, 2, "affected_trip_id", Type.TEXT),
    AFFECTED_START_TIME(Type.MODIFIED_TRIP, 3, "start_time", Type.TEXT),
    AFFECTED_START_DATE(Type.MODIFIED_TRIP, 4, "start_date", Type.TEXT),
    NEW_TRIP_ID(Type.TRIP_PROPERTIES, 1, "trip_id", Type.TEXT),
    NEW_START_DATE(Type.TRIP_PROPERTIES, 2, "start_date", Type.TEXT),
    NEW_START_TIME(Type.TRIP_PROPERTIES, 3, "start_time", Type.TEXT),
    TRIP_SHORT_NAME(Type.TRIP_PROPERTIES, 6, "trip_short_name", Type.TEXT),
    STOP_SEQUENCE(Type.STOP, 1, "stop_sequence", Type.NUMBER),
    ARRIVAL(Type.STOP, 2, "arrival", Type.EVENT),
    DEPARTURE(Type.STOP, 3, "departure", Type.EVENT),
    STOP_ID(Type.STOP, 4, "stop_id", Type.TEXT),
    STOP_RELATIONSHIP(Type.STOP, 5, "schedule_relationship", Type.STOP_RELATIONSHIP),
    STOP_TIME_PROPERTIES(Type.STOP, 6, "stop_time_properties", Type.STOP_PROPERTIES),
    ASSIGNED_STOP_ID(Type.STOP_PROPERTIES, 1, "assigned_stop_id", Type.TEXT),
    DELAY(Type.EVENT, 1, "delay", Type.INT32),
    TIME(Type.EVENT, 2, "time", Type.NUMBER),
    UNCERTAINTY(Type.EVENT, 3, "uncertainty", Type.INT32),
    SCHEDULED_TIME(Type.EVENT, 4, "scheduled_time", Type.NUMBER);

    /** The messages, then the scalars, then the enumerations with their values by number. */
    enum Type {
        FEED,
        HEADER,
        ENTITY,
        UPDATE,
        TRIP,
        MODIFIED_TRIP,
        TRIP_PROPERTIES,
        STOP,
        STOP_PROPERTIES,
        EVENT,
        UNREAD,
        TEXT,
        NUMBER,
        INT32,
        INCREMENTALITY("FULL_DATASET DIFFERENTIAL"),
        TRIP_RELATIONSHIP("SCHEDULED ADDED UNSCHEDULED CANCELED 4 REPLACEMENT DUPLICATED DELETED NEW"),
        STOP_RELATIONSHIP("SCHEDULED SKIPPED NO_DATA UNSCHEDULED");

        private final String symbols;

        Type() {
            this("");
        }

        Type(String symbols) {
            this.symbols = symbols;
        }

        boolean isMessage() {
            return compareTo(TEXT) < 0;
        }

        boolean isEnumeration() {
            return !symbols.isEmpty();
        }

        List<String> symbols() {
            return List.of(symbols.split(" "));
        }

        /** A value that this table does not know stays a number, and is never taken for the default. */
        String symbol(long number) {
            return number >= 0 && number < symbols().size() ? symbols().get((int) number) : Long.toString(number);
        }

        List<RealtimeField> fields() {
            return FIELDS.getOrDefault(this, List.of());
        }
    }

    private static final Map<Type, List<RealtimeField>> FIELDS =
            Stream.of(values()).collect(Collectors.groupingBy(field -> field.owner));

    final int number;
    final String protoName;
    final Type type;
    private final Type owner;

    RealtimeField(Type owner, int number, String protoName, Type type) {
        this.owner = owner;
        this.number = number;
        this.protoName = protoName;
        this.type = type;
    }

    boolean isRepeated() {
        return this == ENTITY || this == STOP_TIME_UPDATE;
    }
}
