package org.pointsman.infrastructure.osm;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.pointsman.common.input.InputException;

/**
 * Reads the blocks of OpenStreetMap's binary format. The Java libraries for it are all under copyleft licences, so the
 * few messages are read field by field with protobuf's own decoder. The parser remembers what each block holds, and a
 * later pass does not unpack the blocks that it has no use for.
 */
final class PbfParser {
    /** The format's own limits for a block's header and its data. */
    private static final int MOST_HEADER = 64 << 10;

    private static final int MOST_BLOCK = 32 << 20;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final String file;
    private final List<Set<MapHandler.Kind>> contents = new ArrayList<>();

    PbfParser(String file) {
        this.file = file;
    }

    void parse(InputStream stream, MapHandler handler) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        for (int index = 0, first = in.read(); first >= 0; index++, first = in.read()) {
            int headerSize = first << 24 | in.readUnsignedByte() << 16 | in.readUnsignedShort();
            PbfMessage header = new PbfMessage(read(in, headerSize, MOST_HEADER));
            long size = header.number(3, 0);
            if (index < contents.size() && contents.get(index).stream().noneMatch(handler::wants)) {
                in.skipNBytes(size);
                continue;
            }
            PbfMessage block = unpack(new PbfMessage(read(in, size, MOST_BLOCK)));
            Set<MapHandler.Kind> kinds = Set.of();
            if (header.texts(1).contains("OSMHeader")) {
                header(block, handler);
            } else if (header.texts(1).contains("OSMData")) {
                kinds = new PbfBlock(block, handler).parse();
            }
            if (index == contents.size()) {
                contents.add(kinds);
            }
        }
    }

    private static byte[] read(DataInputStream in, long size, int most) throws IOException {
        if (size < 0 || size > most) {
            throw new IOException("a block is larger than the format allows");
        }
        byte[] bytes = in.readNBytes((int) size);
        if (bytes.length < size) {
            throw new EOFException();
        }
        return bytes;
    }

    private PbfMessage unpack(PbfMessage blob) throws IOException {
        if (blob.has(1)) {
            return blob.messages(1).get(0);
        }
        long size = blob.number(2, -1);
        if (!blob.has(3) || size < 0 || size > MOST_BLOCK) {
            throw new InputException(
                    file,
                    "a block is damaged, or is packed with something other than zlib",
                    "Write the file again with `osmium cat`.");
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(blob.bytes(3));
            byte[] bytes = new byte[(int) size];
            if (inflater.inflate(bytes) < size) {
                throw new EOFException();
            }
            return new PbfMessage(bytes);
        } catch (DataFormatException e) {
            throw new IOException("a block is damaged", e);
        } finally {
            inflater.end();
        }
    }

    private void header(PbfMessage header, MapHandler handler) throws IOException {
        for (String feature : header.texts(4)) {
            if (!FEATURES.contains(feature)) {
                throw new InputException(
                        file, "the file needs the feature " + feature, "Give a plain extract, without history.");
            }
        }
        for (PbfMessage box : header.messages(1)) {
            handler.bounds(1e-9 * box.signed(4), 1e-9 * box.signed(1), 1e-9 * box.signed(3), 1e-9 * box.signed(2));
        }
    }
}
