package org.pointsman.infrastructure.osm;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.pointsman.common.input.InputException;
import org.pointsman.infrastructure.xml.XmlStreams;

/** A map file in any of its forms, which can be read several times without being held in memory. */
final class MapFile {
    /** Map XML packs about twentyfold, so a file that expands this much more is no map. */
    private static final int MOST_EXPANSION = 200;

    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    private static final String FORMS =
            "Give an OpenStreetMap file: .osm, .osm.gz, .osm.bz2, .osm.pbf or Overpass JSON.";

    private final String name;
    private final long size;
    private final Opener opener;
    private final PbfParser pbf;

    /** Opens the file's bytes from their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    MapFile(String name, long size, Opener opener) {
        this.name = name;
        this.size = size;
        this.opener = opener;
        pbf = new PbfParser(name);
    }

    String name() {
        return name;
    }

    boolean looksLikeMap() {
        try (InputStream in = unpacked()) {
            byte[] head = peek(in, 2048);
            String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
            return isPbf(head)
                    || text.contains("<osm")
                    || (text.contains("\"elements\"") && !text.contains("pointsman-"));
        } catch (IOException | InputException e) {
            return false;
        }
    }

    void parse(MapHandler handler) {
        int skipped = 0;
        try (InputStream in = unpacked()) {
            byte[] head = peek(in, 256);
            if (isPbf(head)) {
                pbf.parse(in, handler);
                return;
            }
            Reader text =
                    new BufferedReader(new InputStreamReader(in, charset(head).newDecoder()), 1 << 16);
            int first;
            do {
                text.mark(1);
                first = text.read();
                skipped += first == '\n' ? 1 : 0;
            } while (first == 0xFEFF || Character.isWhitespace(first));
            if (first != '<' && first != '{') {
                throw new InputException(name, first < 0 ? "the file is empty" : "this is not a map", FORMS);
            }
            text.reset();
            if (first == '<') {
                new OsmXmlParser(name, XmlStreams.open(text), handler).parse();
            } else {
                OverpassParser.parse(name, text, handler);
            }
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof IOException cause
                    ? unreadable(cause)
                    : XmlStreams.fault(name, e, skipped);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private InputException unreadable(IOException e) {
        if (e instanceof CharacterCodingException) {
            return new InputException(name, "this is not text in UTF-8, nor in an encoding that it declares", FORMS);
        }
        return new InputException(
                name,
                e instanceof EOFException
                        ? "the file ends too early"
                        : "the file cannot be read as a map: " + e.getMessage(),
                "Check that it is complete, or download it again.");
    }

    private static boolean isPbf(byte[] head) {
        return head.length > 15 && new String(head, 6, 9, StandardCharsets.ISO_8859_1).equals("OSMHeader");
    }

    private static Charset charset(byte[] head) {
        if (head.length >= 4) {
            if ((head[0] == -1 && head[1] == -2) || (head[0] != 0 && head[1] == 0)) {
                return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
            }
            if ((head[0] == -2 && head[1] == -1) || head[0] == 0) {
                return head[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
            }
        }
        Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
        boolean western = declared.find() && declared.group(1).matches("(?i)iso-8859-1|windows-1252|latin1");
        return western ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    private InputStream unpacked() throws IOException {
        InputStream in = new BufferedInputStream(opener.open(), 1 << 16);
        try {
            byte[] head = peek(in, 3);
            if (head.length == 3 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
                return bounded(new GZIPInputStream(in, 1 << 16));
            }
            return Arrays.equals(head, new byte[] {'B', 'Z', 'h'})
                    ? bounded(new BZip2CompressorInputStream(in, true))
                    : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private InputStream bounded(InputStream unpacking) {
        return new BufferedInputStream(
                new FilterInputStream(unpacking) {
                    private long left = (16L << 20) + MOST_EXPANSION * size;

                    @Override
                    public int read(byte[] buffer, int offset, int length) throws IOException {
                        int count = super.read(buffer, offset, length);
                        left -= count;
                        if (left < 0) {
                            throw new InputException(
                                    name,
                                    "the file expands to more than " + MOST_EXPANSION + " times its size",
                                    "If it really is a map, unpack it first.");
                        }
                        return count;
                    }
                },
                1 << 16);
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }
}
