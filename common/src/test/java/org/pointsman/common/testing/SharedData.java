package org.pointsman.common.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The benchmark data, which is no part of the project: a test that asks for it is skipped where it is absent. */
public final class SharedData {
    private SharedData() {}

    public static Path path(String relative) {
        Path path =
                Path.of(System.getProperty("pointsman.shared", "../../shared")).resolve(relative);
        assumeTrue(Files.exists(path), "no benchmark data at " + path);
        return path;
    }

    /** The files of a folder, by name. */
    public static List<Path> files(String folder) {
        try (Stream<Path> files = Files.list(path(folder))) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
