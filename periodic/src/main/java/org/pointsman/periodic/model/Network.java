package org.pointsman.periodic.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stations, the tracks between them and the lines over those. A station or track is referred to by its index. */
public record Network(
        String name,
        int trainCapacity,
        List<Station> stations,
        List<Track> tracks,
        List<Line> lines,
        NetworkParameters rules) {
    /** The coordinates are only for drawing. */
    public record Station(
            String id,
            int platforms,
            double peakPerHour,
            double destinationFactor,
            @Nullable Double x,
            @Nullable Double y) {}

    /** Each rail serves one direction at a time. */
    public record Track(int from, int to, int rails, int trainsPerRail, int runningMinutes) {}

    /** A train stops at every station on the way out, turns, and stops at every one on the way back. */
    public record Line(String id, List<Integer> stations, List<Integer> tracks, List<Double> unloadFactors) {
        public int stops() {
            return 2 * stations.size();
        }

        /** The place of a stop in {@link #stations}. */
        public int position(int stop) {
            return Math.min(stop, stops() - 1 - stop);
        }

        public int station(int stop) {
            return stations.get(position(stop));
        }

        public boolean turnsAfter(int stop) {
            return (stop + 1) % stations.size() == 0;
        }

        /** The track to the next stop, unless the train turns. */
        public int trackAfter(int stop) {
            return tracks.get(Math.min(position(stop), position(stop + 1)));
        }
    }

    /** Such as {@code A-B}. */
    public String trackName(int track) {
        return stations.get(tracks.get(track).from()).id() + "-"
                + stations.get(tracks.get(track).to()).id();
    }

    /** The fewest minutes from the arrival at a stop to that at the next. */
    int shortestGap(Line line, int stop) {
        return rules.dwell()
                + (line.turnsAfter(stop)
                        ? rules.turnround()
                        : tracks.get(line.trackAfter(stop)).runningMinutes());
    }
}
