package org.pointsman.station.testing;

import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;

/**
 * Small, dense, seeded scenarios that use every feature of the file formats. Each has a plan that serves all its
 * trains, if only by running them one after another.
 */
public final class RandomScenarios {
    /** A scenario as the text of its two files. */
    public record Texts(String station, String timetable) {}

    private RandomScenarios() {}

    public static Scenario of(long seed, int trains) {
        Texts texts = texts(seed, trains);
        Warnings none = warning -> {
            throw new IllegalStateException(warning.toString());
        };
        Station station = StationReader.read(new Source("station.json", texts.station()), none);
        return new Scenario(
                station, TimetableReader.read(new Source("timetable.json", texts.timetable()), station, none));
    }

    public static Texts texts(long seed, int trains) {
        Dice dice = new Dice(seed);
        RandomStation station = new RandomStation(dice);
        return new Texts(station.text(), new RandomTimetable(dice, station, trains).text());
    }
}
