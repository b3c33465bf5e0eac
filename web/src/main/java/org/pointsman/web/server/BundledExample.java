package org.pointsman.web.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;

/** A station and a timetable that the page's picker offers, as the texts of their files. */
public record BundledExample(String name, String station, String timetable) {
    private static final List<String> STATIONS = List.of("wrenfield-cross", "five-platforms");
    private static final List<String> TIMETABLES = List.of("busy", "small");

    /** The user's own files, in the same form, so that the picker can offer them too. */
    public static BundledExample of(String name, Scenario scenario) {
        return new BundledExample(
                name, StationWriter.write(scenario.station()), TimetableWriter.write(scenario.timetable()));
    }

    public Scenario scenario() {
        Station read = StationReader.read(new Source("station", station), Warnings.ignored());
        return new Scenario(read, TimetableReader.read(new Source("timetable", timetable), read, Warnings.ignored()));
    }

    /** Those of {@code instances/} that the build put into the jar. */
    public static List<BundledExample> bundled() {
        List<BundledExample> examples = new ArrayList<>();
        for (String folder : STATIONS) {
            for (String name : TIMETABLES) {
                String station = read(folder + "/station.json");
                String timetable = read(folder + "/" + name + ".json");
                if (station != null && timetable != null) {
                    examples.add(new BundledExample(folder + "/" + name, station, timetable));
                }
            }
        }
        return examples;
    }

    private static @Nullable String read(String file) {
        try (InputStream text = BundledExample.class.getResourceAsStream("examples/" + file)) {
            return text == null ? null : new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
