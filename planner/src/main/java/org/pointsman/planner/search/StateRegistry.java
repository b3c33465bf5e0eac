package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pointsman.planner.task.State;

/**
 * Stores states compactly, as their differences from the initial state, and detects duplicates. Two states are
 * duplicates if they agree in all facts and in all fluents that {@link Relevance} finds relevant.
 */
final class StateRegistry {
    private static final int FRACTION = 1;
    private static final byte[] NOTHING = {};
    private static final int MAX_BYTES_A_NUMBER = 10;

    private final BitSet relevant;
    private final List<byte[]> packed = new ArrayList<>();
    private final IntArrayList keyLengths = new IntArrayList();
    private final IntArrayList hashes = new IntArrayList();
    private final Int2IntOpenCustomHashMap newest = new Int2IntOpenCustomHashMap(new SameKey());
    private final IntArrayList facts = new IntArrayList();
    private final IntArrayList fluents = new IntArrayList();
    private byte[] buffer = new byte[0];
    private int position;

    /** Keys are state numbers plus one, because fastutil sets the key 0 apart. */
    private final class SameKey implements IntHash.Strategy {
        @Override
        public int hashCode(int key) {
            return key == 0 ? 0 : hashes.getInt(key - 1);
        }

        @Override
        public boolean equals(int a, int b) {
            if (a == b || a == 0 || b == 0) {
                return a == b;
            }
            return hashCode(a) == hashCode(b)
                    && Arrays.equals(
                            packed.get(a - 1),
                            0,
                            keyLengths.getInt(a - 1),
                            packed.get(b - 1),
                            0,
                            keyLengths.getInt(b - 1));
        }
    }

    StateRegistry(BitSet relevant) {
        this.relevant = relevant;
        newest.defaultReturnValue(-1);
    }

    /** Stores a state under the next number. */
    int add(State state) {
        state.differences(facts, fluents);
        int longest = MAX_BYTES_A_NUMBER * (facts.size() + 2 * fluents.size() + 3);
        buffer = buffer.length < longest ? new byte[2 * longest] : buffer;
        position = 0;
        write(facts.size());
        for (int at = 0, last = 0; at < facts.size(); last = facts.getInt(at++)) {
            write(facts.getInt(at) - last);
        }
        writeFluents(state, true);
        int hash = 0;
        for (int at = 0; at < position; at++) {
            hash = hash * 0x01000193 + buffer[at];
        }
        keyLengths.add(position);
        hashes.add(hash);
        writeFluents(state, false);
        packed.add(Arrays.copyOf(buffer, position));
        return packed.size() - 1;
    }

    /** Uses up a number, for a node whose state is not needed. */
    int skip() {
        packed.add(NOTHING);
        keyLengths.add(0);
        hashes.add(0);
        return packed.size() - 1;
    }

    /** Takes back the state that was added last, unless it was registered. */
    void removeLast() {
        packed.remove(packed.size() - 1);
        keyLengths.popInt();
        hashes.popInt();
    }

    /** The registered duplicate of a state, or -1. */
    int duplicate(int state) {
        return newest.get(state + 1);
    }

    /** Makes a state the one that its duplicates find. */
    void register(int state) {
        newest.put(state + 1, state);
    }

    /** Makes every state count as new again. */
    void clearDuplicates() {
        newest.clear();
        newest.trim();
    }

    void load(int number, State state) {
        byte[] bytes = packed.get(number);
        position = 0;
        state.reset();
        for (int count = (int) read(bytes), fact = 0; count > 0; count--) {
            fact += (int) read(bytes);
            state.flip(fact);
        }
        readFluents(bytes, state);
        readFluents(bytes, state);
        state.forget();
    }

    private void writeFluents(State state, boolean ofKey) {
        int last = -1;
        for (int at = 0; at < fluents.size(); at++) {
            int fluent = fluents.getInt(at);
            if (relevant.get(fluent) == ofKey) {
                double value = state.value(fluent);
                boolean whole = value >= 0 && value == (int) value;
                write(2L * (fluent - last) + (whole ? 0 : FRACTION));
                write(whole ? (int) value : Long.reverse(Double.doubleToLongBits(value)));
                last = fluent;
            }
        }
        write(0);
    }

    private void readFluents(byte[] bytes, State state) {
        int fluent = -1;
        for (long head = read(bytes); head != 0; head = read(bytes)) {
            fluent += (int) (head / 2);
            long value = read(bytes);
            state.assign(fluent, head % 2 == FRACTION ? Double.longBitsToDouble(Long.reverse(value)) : (double) value);
        }
    }

    /** Seven bits a byte, low bits first. */
    private void write(long number) {
        long rest = number;
        while ((rest & ~0x7fL) != 0) {
            buffer[position++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        buffer[position++] = (byte) rest;
    }

    private long read(byte[] bytes) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
