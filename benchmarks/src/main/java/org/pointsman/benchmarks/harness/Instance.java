package org.pointsman.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A station with a timetable.
 *
 * @param name such as {@code junction/plain-08}
 * @param reference its line of {@code reference.csv}
 */
public record Instance(String name, Path station, Path timetable, Row reference) {
    /** The instances of one set of the data folder, in the order of its {@code reference.csv}. */
    public static List<Instance> read(Path data, String set) throws IOException {
        Path folder = data.resolve(set);
        List<Instance> instances = new ArrayList<>();
        for (Row row : Row.read(folder.resolve("reference.csv"))) {
            String name = row.text("instance");
            Path timetable = folder.resolve("timetables").resolve(name + ".json");
            instances.add(new Instance(set + "/" + name, folder.resolve(row.text("station")), timetable, row));
        }
        return instances;
    }
}
