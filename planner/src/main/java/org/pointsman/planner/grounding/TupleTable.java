package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Name;

/** The tuples of objects known for one predicate or function, with indexes built as joins ask for them. */
final class TupleTable {
    /** Marks a place that a look-up leaves open. */
    static final int ANY = -1;

    private final Name name;
    private final boolean isStatic;
    private final Object2IntOpenCustomHashMap<int[]> numbers = new Object2IntOpenCustomHashMap<>(new Tuples());
    private final List<int[]> reached = new ArrayList<>();
    private final List<Index> indexes = new ArrayList<>();

    /** Equality of tuples, with a hash that spreads small numbers. */
    static final class Tuples implements Hash.Strategy<int[]> {
        @Override
        public int hashCode(int @Nullable [] tuple) {
            return tuple == null ? 0 : Long.hashCode(key(tuple, -1L));
        }

        @Override
        public boolean equals(int @Nullable [] a, int @Nullable [] b) {
            return Arrays.equals(a, b);
        }
    }

    private record Index(long places, Long2ObjectOpenHashMap<List<int[]>> rows) {
        void add(int[] tuple) {
            rows.computeIfAbsent(key(tuple, places), key -> new ArrayList<>(2)).add(tuple);
        }
    }

    TupleTable(Name name, boolean isStatic) {
        this.name = name;
        this.isStatic = isStatic;
        numbers.defaultReturnValue(-1);
    }

    Name name() {
        return name;
    }

    /** Whether no effect changes it. */
    boolean isStatic() {
        return isStatic;
    }

    /** The number that was given to a tuple, or -1. */
    int number(int[] tuple) {
        return numbers.getInt(tuple);
    }

    void put(int[] tuple, int number) {
        numbers.put(tuple, number);
    }

    /** Makes a tuple visible to joins. */
    void reach(int[] tuple) {
        reached.add(tuple);
        for (Index index : indexes) {
            index.add(tuple);
        }
    }

    /** The reached tuples that agree with the probe. Hash collisions can add others, so the caller must match each. */
    List<int[]> candidates(int[] probe) {
        long places = 0;
        for (int place = 0; place < Math.min(probe.length, Long.SIZE); place++) {
            places |= probe[place] == ANY ? 0 : 1L << place;
        }
        if (places == 0) {
            return reached;
        }
        List<int[]> rows = index(places).rows.get(key(probe, places));
        return rows == null ? List.of() : rows;
    }

    private Index index(long places) {
        for (Index index : indexes) {
            if (index.places == places) {
                return index;
            }
        }
        Index index = new Index(places, new Long2ObjectOpenHashMap<>());
        reached.forEach(index::add);
        indexes.add(index);
        return index;
    }

    private static long key(int[] tuple, long places) {
        long key = 0;
        for (int place = 0; place < Math.min(tuple.length, Long.SIZE); place++) {
            if ((places >> place & 1) != 0) {
                key = (key + tuple[place] + 1) * 0x9E3779B97F4A7C15L;
            }
        }
        return key;
    }
}
