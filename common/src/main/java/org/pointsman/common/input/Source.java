package org.pointsman.common.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A named text, with line ends reduced to {@code \n}. */
public record Source(String name, String text) {
    private static final long MAX_BYTES = 256L << 20;

    public Source {
        text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Reads a file in UTF-8, UTF-16 or Windows-1252. */
    public static Source read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, "this is a folder", "Name a file.");
        }
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(name, "the file is larger than 256 MB", "Check that it is the right file.");
            }
            return decode(name, Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw new InputException(name, "no such file", "Check the path.");
        } catch (AccessDeniedException e) {
            throw new InputException(name, "no permission to read the file", "Check its permissions.");
        } catch (IOException e) {
            throw new InputException(name, "cannot read the file: " + e.getMessage(), "Check the path.");
        }
    }

    /** Decodes by byte-order mark or UTF-16's zero bytes, else as UTF-8 or, where that is malformed, Windows-1252. */
    public static Source decode(String name, byte[] bytes) {
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name, "this is not a text file", "Save it as UTF-8 text.");
        }
        return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    private static String decode(byte[] bytes) {
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** A diagnostic that quotes the given line; both numbers count from 1, and 0 means unknown. */
    public Diagnostic at(int line, int column, String cause, String remedy) {
        String excerpt =
                line < 1 ? "" : text.lines().skip(line - 1L).findFirst().orElse("");
        return new Diagnostic(name, line, column, cause, remedy, excerpt);
    }

    @Override
    public String toString() {
        return name;
    }
}
