package org.pointsman.benchmarks.maps;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.PointsmanProcess;

/** One station, imported from a map and built, by two whole processes. */
record MapBuild(Execution imported, Execution built, Path station) {
    static MapBuild of(PointsmanProcess product, Path map, String name, Path folder)
            throws IOException, InterruptedException {
        Path layout = folder.resolve("layout.json");
        Path station = folder.resolve("station.json");
        Files.deleteIfExists(layout);
        Files.deleteIfExists(station);
        Execution imported = product.runPlainly("import osm", List.of(map), "--station", name, "-o", layout.toString());
        return new MapBuild(imported, product.runPlainly("build", List.of(layout), "-o", station.toString()), station);
    }

    boolean succeeded() {
        return imported.succeeded() && built.succeeded();
    }

    double seconds() {
        return imported.seconds() + built.seconds();
    }

    static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Deletes a scratch folder and the files in it. */
    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
