package org.pointsman.common.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text. An encoding that has to be guessed draws a warning, and one that cannot be is refused. */
final class Decoding {
    private static final String REMEDY =
            "Save the file as UTF-8 (in Excel: \"CSV UTF-8\"), or name a table's code page with --encoding.";

    /** Western words have few accents in a row, while other scripts have nothing but bytes past ASCII. */
    private static final int LONGEST_WESTERN_RUN = 3;

    private static final int NO_BREAK_SPACE = 0xa0;

    private final String name;
    private final byte[] bytes;

    private Decoding(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static String text(String name, byte[] bytes, @Nullable Charset named, Warnings warnings) {
        Decoding decoding = new Decoding(name, bytes);
        String text = named == null || decoding.hasByteOrderMark() ? decoding.decode(warnings) : decoding.decode(named);
        int from = 0;
        while (from < text.length() && text.charAt(from) == '\uFEFF') {
            from++;
        }
        // DOS tools end a file with Ctrl-Z.
        return text.substring(from, text.length() - (text.endsWith("\032") ? 1 : 0));
    }

    private boolean hasByteOrderMark() {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        return start.startsWith("\u00ef\u00bb\u00bf")
                || start.equals("\0\0\u00fe\u00ff")
                || start.startsWith("\u00ff\u00fe")
                || start.startsWith("\u00fe\u00ff");
    }

    private String decode(Charset named) {
        CharsetDecoder decoder = named.newDecoder();
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        boolean valid = !decoder.decode(ByteBuffer.wrap(bytes), out, true).isError();
        String text = out.flip().toString();
        if (!valid || text.indexOf('\0') >= 0) {
            throw new InputException(
                    at(text, valid ? text.indexOf('\0') : text.length(), "the file is not " + named + " here"));
        }
        return text;
    }

    private String decode(Warnings warnings) {
        Charset wide = utf16Or32();
        CharsetDecoder decoder = (wide == null ? StandardCharsets.UTF_8 : wide).newDecoder();
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean valid = !decoder.decode(ByteBuffer.wrap(bytes), out, true).isError();
        String text = out.flip().toString();
        if (text.indexOf('\0') >= 0) {
            throw notText();
        } else if (valid) {
            return text;
        } else if (wide != null) {
            throw new InputException(at(text, text.length(), "the " + wide + " text is damaged or cut off here"));
        }
        return decodeWindows1252(warnings);
    }

    /**
     * Recognises these encodings by their byte-order mark, or by the zero bytes that ASCII has in them. Null for
     * others.
     */
    private @Nullable Charset utf16Or32() {
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            boolean wider = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return wider ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        } else if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0 && bytes.length >= 4 && bytes[3] != 0 ? Charset.forName("UTF-32BE") : null;
    }

    /**
     * Reads bytes that are not valid UTF-8 as Windows-1252, unless their runs of non-ASCII bytes suggest another script
     * or damaged UTF-8. Each byte is one character, so offsets in the bytes and in the text are the same.
     */
    private String decodeWindows1252(Warnings warnings) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        if (text.indexOf('\0') >= 0) {
            throw notText();
        }
        int firstStray = -1;
        int strayRuns = 0;
        int utf8Runs = 0;
        int foreign = -1;
        int start = 0;
        while (start < bytes.length) {
            int end = start;
            while (end < bytes.length && bytes[end] < 0) {
                end++;
            }
            if (end > start && new String(bytes, start, end - start, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0) {
                utf8Runs++;
            } else if (end > start) {
                firstStray = strayRuns++ == 0 ? start : firstStray;
                foreign = foreign < 0 && !isWestern(text, start, end) ? start : foreign;
            }
            start = end + 1;
        }
        if (foreign >= 0 && utf8Runs < strayRuns) {
            throw new InputException(at(text, foreign, "the encoding is neither UTF-8, UTF-16 nor Windows-1252"));
        } else if (utf8Runs > 0) {
            throw new InputException(at(text, firstStray, "the file is UTF-8 in other places, but not here"));
        }
        warnings.warn(at(text, firstStray, "the file is not UTF-8, so it is read as Windows-1252: check the accents"));
        return text;
    }

    private static boolean isWestern(String text, int start, int end) {
        String run = text.substring(start, end);
        return run.indexOf('\uFFFD') < 0
                && run.chars().filter(letter -> letter != NO_BREAK_SPACE).count() <= LONGEST_WESTERN_RUN;
    }

    private Diagnostic at(String text, int offset, String cause) {
        // A source shortens CRLF to LF, which moves the offset.
        int shortened = new Source(name, text.substring(0, offset)).text().length();
        return new Source(name, text).atOffset(shortened, cause, REMEDY);
    }

    private InputException notText() {
        return new InputException(name, "this is not a text file", "Save it as UTF-8 text.");
    }
}
