package org.pointsman.common.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.pointsman.common.input.InputException;

/** Replaces a file in one step, so that a failure leaves the earlier one as it was. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes UTF-8, and makes the folders that are missing. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes, and makes the folders that are missing. */
    public static void write(Path file, byte[] content) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder", "Name a file to write.");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                Files.write(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "no permission" : String.valueOf(e.getMessage());
            throw new InputException(
                    file.toString(), "cannot write the file: " + cause, "Choose a writable folder with free space.");
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = folder.resolve(".pointsman-" + Long.toHexString(System.nanoTime()) + ".tmp");
        // A signal ends the JVM without running the finally block.
        temporary.toFile().deleteOnExit();
        try {
            try (FileChannel out =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = ByteBuffer.wrap(content);
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(false);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
