package org.pointsman.feeds.gtfs;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pointsman.common.input.InputException;

/** The tables of a GTFS feed, in a zip archive or a folder. They are streamed, since a country's do not fit in memory. */
final class Feed {
    /**
     * A zipped table may expand to this size at most, and to {@link #MAX_RATIO} times its packed size unless it is
     * small.
     */
    private static final long MAX_EXPANDED = 1L << 30;

    private static final long ALWAYS_ALLOWED = 16L << 20;

    /** Timetables shrink to about a tenth. */
    private static final int MAX_RATIO = 100;

    private final Path path;

    Feed(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path.toString(), "no such file or folder", "Check the path.");
        }
        this.path = path;
    }

    String name() {
        return path.toString();
    }

    /** Reads a table that every feed has. */
    void read(String table, Consumer<FeedTable> rows) {
        if (!readIfThere(table, rows)) {
            throw new InputException(name(), "the feed has no " + table, "Name a GTFS feed: a zip file or its folder.");
        }
    }

    boolean readIfThere(String table, Consumer<FeedTable> rows) {
        try {
            if (!Files.isDirectory(path)) {
                return readZipped(table, rows);
            } else if (!Files.isRegularFile(path.resolve(table))) {
                return false;
            }
            try (InputStream in = new BufferedInputStream(Files.newInputStream(path.resolve(table)))) {
                FeedTable.read(path.resolve(table).toString(), in, Long.MAX_VALUE, rows);
            }
            return true;
        } catch (ZipException e) {
            throw new InputException(name(), "this is not a sound zip archive", "Download the feed again.");
        } catch (IOException e) {
            throw new InputException(name(), "cannot read " + table + ": " + e.getMessage(), "Check the feed.");
        }
    }

    private boolean readZipped(String table, Consumer<FeedTable> rows) throws IOException {
        // Any bytes are a name in this encoding, and those of the tables are ASCII.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            // Zipping a feed's folder puts the tables one level down.
            ZipEntry entry = zip.stream()
                    .filter(part ->
                            part.getName().equals(table) || part.getName().endsWith("/" + table))
                    .min(Comparator.comparingInt(part -> part.getName().length()))
                    .orElse(null);
            if (entry == null) {
                return false;
            }
            long packed = Math.min(entry.getCompressedSize(), Files.size(path));
            if (entry.getSize() > Math.min(MAX_EXPANDED, Math.max(ALWAYS_ALLOWED, MAX_RATIO * packed))) {
                throw new InputException(
                        name(),
                        table + " expands to " + (entry.getSize() >> 20) + " MB, past the limit of 1 GB or " + MAX_RATIO
                                + " times its packed size",
                        "If you trust the feed, unpack it and name the folder.");
            }
            try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
                FeedTable.read(name() + "/" + table, in, entry.getSize(), rows);
            }
            return true;
        }
    }
}
