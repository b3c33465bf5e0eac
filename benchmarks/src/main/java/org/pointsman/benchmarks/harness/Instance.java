package org.pointsman.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;

/**
 * A station with a timetable.
 *
 * @param name such as {@code junction/plain-08}
 * @param reference its line of {@code reference.csv}
 */
public record Instance(String name, Path station, Path timetable, ReferenceRow reference) {
    /** The instances of one set of the data folder, in the order of its {@code reference.csv}. */
    public static List<Instance> read(Path data, String set) throws IOException {
        Path folder = data.resolve(set);
        List<Instance> instances = new ArrayList<>();
        for (ReferenceRow row : ReferenceRow.read(folder.resolve("reference.csv"))) {
            String name = row.text("instance");
            Path timetable = folder.resolve("timetables").resolve(name + ".json");
            instances.add(new Instance(set + "/" + name, folder.resolve(row.text("station")), timetable, row));
        }
        return instances;
    }

    public Scenario scenario() {
        return scenario(station, timetable);
    }

    public static Scenario scenario(Path stationFile, Path timetableFile) {
        Station station = StationReader.read(Source.read(stationFile), Warnings.ignored());
        return new Scenario(station, TimetableReader.read(Source.read(timetableFile), station, Warnings.ignored()));
    }
}
