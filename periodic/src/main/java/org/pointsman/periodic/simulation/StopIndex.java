package org.pointsman.periodic.simulation;

import org.pointsman.periodic.model.Network;

/**
 * The stops of all lines, numbered consecutively, with what the simulation needs of each. A <em>place</em> is a station
 * or a track, and tracks are numbered after the stations.
 */
final class StopIndex {
    static final int NONE = -1;

    /** By line, with one more entry for the end. */
    final int[] first;

    final int[] station;
    /** The place of the track that follows, or {@link #NONE} before a turnround. */
    final int[] track;

    final int[] runningMinutes;
    final double[] unloadFactor;

    StopIndex(Network network) {
        int count = network.lines().stream().mapToInt(Network.Line::stops).sum();
        first = new int[network.lines().size() + 1];
        station = new int[count];
        track = new int[count];
        runningMinutes = new int[count];
        unloadFactor = new double[count];
        int at = 0;
        for (int index = 0; index < network.lines().size(); index++) {
            Network.Line line = network.lines().get(index);
            for (int stop = 0; stop < line.stops(); stop++, at++) {
                station[at] = line.station(stop);
                unloadFactor[at] = line.unloadFactors().get(line.position(stop));
                track[at] = NONE;
                if (!line.turnsAfter(stop)) {
                    track[at] = network.stations().size() + line.trackAfter(stop);
                    runningMinutes[at] =
                            network.tracks().get(line.trackAfter(stop)).runningMinutes();
                }
            }
            first[index + 1] = at;
        }
    }
}
