package org.pointsman.infrastructure.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One protobuf message, indexed by field number. Nested messages and lists are decoded only when they are asked for. */
final class PbfMessage {
    private final byte[] data;
    private final IntArrayList tags = new IntArrayList();

    /** A number, or for a field with a length its offset in the upper half and its length in the lower. */
    private final LongArrayList values = new LongArrayList();

    PbfMessage(byte[] data) throws IOException {
        this(data, 0, data.length);
    }

    private PbfMessage(byte[] data, int offset, int length) throws IOException {
        this.data = data;
        CodedInputStream in = CodedInputStream.newInstance(data, offset, length);
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            if (WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_VARINT) {
                values.add(in.readRawVarint64());
            } else if (WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
                int size = in.readRawVarint32();
                values.add((long) (offset + in.getTotalBytesRead()) << 32 | size);
                in.skipRawBytes(size);
            } else {
                throw new IOException("a block is damaged");
            }
            tags.add(tag);
        }
    }

    private int find(int field, int from) {
        for (int k = from; k < tags.size(); k++) {
            if (tags.getInt(k) == (field << 3 | WireFormat.WIRETYPE_LENGTH_DELIMITED)) {
                return k;
            }
        }
        return -1;
    }

    private int offset(int k) {
        return (int) (values.getLong(k) >> 32);
    }

    private int length(int k) {
        return (int) values.getLong(k);
    }

    /** Whether it has such a field with a length: a message, a text or a list. */
    boolean has(int field) {
        return find(field, 0) >= 0;
    }

    long number(int field, long absent) {
        int k = tags.indexOf(field << 3);
        return k < 0 ? absent : values.getLong(k);
    }

    long signed(int field) {
        return CodedInputStream.decodeZigZag64(number(field, 0));
    }

    ByteBuffer bytes(int field) {
        int k = find(field, 0);
        return ByteBuffer.wrap(data, offset(k), length(k));
    }

    List<PbfMessage> messages(int field) throws IOException {
        List<PbfMessage> messages = new ArrayList<>();
        for (int k = find(field, 0); k >= 0; k = find(field, k + 1)) {
            messages.add(new PbfMessage(data, offset(k), length(k)));
        }
        return messages;
    }

    List<String> texts(int field) {
        List<String> texts = new ArrayList<>();
        for (int k = find(field, 0); k >= 0; k = find(field, k + 1)) {
            texts.add(new String(data, offset(k), length(k), StandardCharsets.UTF_8));
        }
        return texts;
    }

    /** A packed list of unsigned numbers. */
    long[] numbers(int field) throws IOException {
        LongArrayList numbers = new LongArrayList();
        for (int k = find(field, 0); k >= 0; k = find(field, k + 1)) {
            CodedInputStream in = CodedInputStream.newInstance(data, offset(k), length(k));
            while (!in.isAtEnd()) {
                numbers.add(in.readRawVarint64());
            }
        }
        return numbers.toLongArray();
    }

    /** A packed list in which each number is stored as its signed difference from the one before. */
    long[] deltas(int field) throws IOException {
        long[] numbers = numbers(field);
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = CodedInputStream.decodeZigZag64(numbers[k]) + (k == 0 ? 0 : numbers[k - 1]);
        }
        return numbers;
    }
}
