package org.pointsman.common.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The text of an input, with the name by which messages refer to it. All line ends become {@code \n}. */
public record Source(String name, String text) {
    private static final long MAX_BYTES = 256L << 20;

    public Source {
        text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /**
     * Reads a file without warning of a guessed encoding. It suits files whose ids are checked against another file.
     */
    public static Source read(Path file) {
        return read(file, Warnings.ignored());
    }

    /** Reads a file, and decodes it as {@link #decode(String, byte[], Warnings)} does. */
    public static Source read(Path file, Warnings warnings) {
        return decode(file.toString(), bytes(file), warnings);
    }

    /** The content of a file that need not be text. */
    public static byte[] bytes(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, "this is a folder", "Name a file.");
        }
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(name, "the file is larger than 256 MB", "Check that it is the right file.");
            }
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new InputException(name, "no such file", "Check the path.");
        } catch (AccessDeniedException e) {
            throw new InputException(name, "no permission to read the file", "Check its permissions.");
        } catch (IOException e) {
            throw new InputException(name, "cannot read the file: " + e.getMessage(), "Check the path.");
        }
    }

    /** Decodes without a warning of Windows-1252. */
    public static Source decode(String name, byte[] bytes) {
        return decode(name, bytes, Warnings.ignored());
    }

    /** Decodes UTF-8, UTF-16, UTF-32 or, with a warning, Windows-1252. Refuses other scripts' code pages and mixtures. */
    public static Source decode(String name, byte[] bytes, Warnings warnings) {
        return decode(name, bytes, null, warnings);
    }

    /** Decodes with the encoding that the user has named, if any. A byte-order mark outranks it. */
    public static Source decode(String name, byte[] bytes, @Nullable Charset encoding, Warnings warnings) {
        return new Source(name, Decoding.text(name, bytes, encoding, warnings));
    }

    /** A diagnostic that quotes the given line; both numbers count from 1, and 0 means unknown. */
    public Diagnostic at(int line, int column, String cause, String remedy) {
        String excerpt =
                line < 1 ? "" : text.lines().skip(line - 1L).findFirst().orElse("");
        return new Diagnostic(name, line, column, cause, remedy, excerpt);
    }

    /** A diagnostic that points at a character of the text, counted from 0. */
    public Diagnostic atOffset(int offset, String cause, String remedy) {
        String before = text.substring(0, offset);
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        return at(line, offset - before.lastIndexOf('\n'), cause, remedy);
    }

    @Override
    public String toString() {
        return name;
    }
}
