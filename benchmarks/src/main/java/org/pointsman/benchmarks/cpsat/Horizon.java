package org.pointsman.benchmarks.cpsat;

import java.util.List;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** The times between which some optimal plan lies, with all its holds. */
record Horizon(long first, long last) {
    /**
     * Once no move can start earlier, each waits for a timetabled time or for another move. No such chain is longer
     * than all moves in a row.
     */
    static Horizon of(List<Stages> trains, Scenario scenario) {
        int overlapTime = scenario.station().overlapTime() + scenario.buffer();
        long first = 0;
        long latestTimetabled = 0;
        long allMoves = scenario.timetable().connections().stream()
                .mapToLong(Connection::minTime)
                .sum();
        for (Stages stages : trains) {
            Train train = stages.train();
            first = Math.min(first, train.earliest() - train.minDwell());
            latestTimetabled =
                    Math.max(latestTimetabled, Math.max(scenario.restrictions().due(train), stages.departure()));
            allMoves += stages.longestRun() + (long) stages.count() * overlapTime + train.minDwell();
        }
        return new Horizon(first - 1, latestTimetabled + allMoves + 1);
    }

    long length() {
        return last - first;
    }
}
