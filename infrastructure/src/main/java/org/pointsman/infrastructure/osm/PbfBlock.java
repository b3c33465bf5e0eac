package org.pointsman.infrastructure.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Hands the elements of one PrimitiveBlock to a handler. The field numbers are those of osmformat.proto. */
final class PbfBlock {
    private final PbfMessage block;
    private final MapHandler handler;
    private final List<String> strings = new ArrayList<>();
    private final BitSet keysThatMatter = new BitSet();
    private final long granularity;
    private final long latOffset;
    private final long lonOffset;

    PbfBlock(PbfMessage block, MapHandler handler) throws IOException {
        this.block = block;
        this.handler = handler;
        block.messages(1).forEach(table -> strings.addAll(table.texts(1)));
        for (int k = 0; k < strings.size(); k++) {
            keysThatMatter.set(k, Tags.matters(strings.get(k)));
        }
        granularity = block.number(17, 100);
        latOffset = block.number(19, 0);
        lonOffset = block.number(20, 0);
    }

    /** Returns the kinds of element that the block holds. */
    Set<MapHandler.Kind> parse() throws IOException {
        Set<MapHandler.Kind> kinds = EnumSet.noneOf(MapHandler.Kind.class);
        boolean useless =
                handler.wantsOnlyTagged() && !strings.contains("railway") && !strings.contains("public_transport");
        for (PbfMessage group : block.messages(2)) {
            if (group.has(1) || group.has(2)) {
                kinds.add(MapHandler.Kind.NODE);
            }
            if (group.has(3)) {
                kinds.add(MapHandler.Kind.WAY);
            }
            if (group.has(4)) {
                kinds.add(MapHandler.Kind.RELATION);
            }
            if (!useless) {
                group(group);
            }
        }
        return kinds;
    }

    private void group(PbfMessage group) throws IOException {
        if (handler.wants(MapHandler.Kind.NODE)) {
            for (PbfMessage node : group.messages(1)) {
                node(node.signed(1), node.signed(8), node.signed(9), tags(node));
            }
            for (PbfMessage dense : group.messages(2)) {
                denseNodes(dense);
            }
        }
        if (handler.wants(MapHandler.Kind.WAY)) {
            for (PbfMessage way : group.messages(3)) {
                handler.way(way.number(1, 0), way.deltas(8), tags(way));
            }
        }
        if (handler.wants(MapHandler.Kind.RELATION)) {
            for (PbfMessage relation : group.messages(4)) {
                long[] members = relation.deltas(9);
                long[] types = relation.numbers(10);
                IntStream ways = IntStream.range(0, Math.min(members.length, types.length))
                        .filter(k -> types[k] == 1);
                handler.relation(ways.mapToLong(k -> members[k]).toArray(), tags(relation));
            }
        }
    }

    private void denseNodes(PbfMessage dense) throws IOException {
        long[] ids = dense.deltas(1);
        long[] lats = dense.deltas(8);
        long[] lons = dense.deltas(9);
        long[] pairs = dense.numbers(10);
        if (lats.length != ids.length || lons.length != ids.length) {
            throw new IOException("a block of nodes is damaged");
        }
        for (int k = 0, at = 0; k < ids.length; k++, at++) {
            Map<String, String> tags = Map.of();
            for (; at + 1 < pairs.length && pairs[at] != 0; at += 2) {
                tags = with(tags, pairs[at], pairs[at + 1]);
            }
            node(ids[k], lats[k], lons[k], tags);
        }
    }

    private void node(long id, long lat, long lon, Map<String, String> tags) {
        handler.node(id, 1e-9 * (latOffset + granularity * lat), 1e-9 * (lonOffset + granularity * lon), tags);
    }

    private Map<String, String> tags(PbfMessage element) throws IOException {
        long[] keys = element.numbers(2);
        long[] values = element.numbers(3);
        Map<String, String> tags = Map.of();
        for (int k = 0; k < Math.min(keys.length, values.length); k++) {
            tags = with(tags, keys[k], values[k]);
        }
        return tags;
    }

    /** Most elements have no tag that matters, so a map is made only for the first that does. */
    private Map<String, String> with(Map<String, String> tags, long key, long value) throws IOException {
        if (Math.min(key, value) < 0 || Math.max(key, value) >= strings.size()) {
            throw new IOException("a tag of a block is damaged");
        }
        if (!keysThatMatter.get((int) key)) {
            return tags;
        }
        Map<String, String> more = tags.isEmpty() ? new HashMap<>() : tags;
        more.put(strings.get((int) key), strings.get((int) value));
        return more;
    }
}
