package org.pointsman.feeds.realtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A message of a feed. A value is a message, a number, a text, or the name of an enumeration's value. */
final class ProtoMessage {
    private final SortedMap<RealtimeField, List<Object>> values = new TreeMap<>();

    ProtoMessage with(RealtimeField field, Object value) {
        if (!field.isRepeated()) {
            values.remove(field);
        }
        values.computeIfAbsent(field, key -> new ArrayList<>(1)).add(value);
        return this;
    }

    Map<RealtimeField, List<Object>> values() {
        return values;
    }

    boolean has(RealtimeField field) {
        return values.containsKey(field);
    }

    /** Empty if it is absent. */
    String text(RealtimeField field) {
        return (String) values.getOrDefault(field, List.of("")).get(0);
    }

    /** The first of the enumeration if it is absent. */
    String symbol(RealtimeField field) {
        return has(field) ? text(field) : field.type.symbol(0);
    }

    /** 0 if it is absent. */
    long number(RealtimeField field) {
        return (Long) values.getOrDefault(field, List.of(0L)).get(0);
    }

    /** An empty message if it is absent. */
    ProtoMessage child(RealtimeField field) {
        return has(field) ? children(field).get(0) : new ProtoMessage();
    }

    List<ProtoMessage> children(RealtimeField field) {
        return values.getOrDefault(field, List.of()).stream()
                .map(ProtoMessage.class::cast)
                .toList();
    }
}
