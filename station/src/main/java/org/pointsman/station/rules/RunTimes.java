package org.pointsman.station.rules;

import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/** When a run may go on, by its own timings alone. */
final class RunTimes {

    private RunTimes() {}

    /** When the train is at the flag to which the move leads. */
    static int arrival(Run run, int move) {
        Move made = run.moves().get(move);
        return made.start() + made.itinerary().timing(run.train().category()).runTime();
    }

    /** The earliest start of a move, given the one before it. */
    static int ready(Run run, int move, int stopMove, Restrictions restrictions) {
        Train train = run.train();
        TrainStatus report = restrictions.report(train);
        if (move == 0) {
            return report.isSeen() ? Times.BEGINNING : restrictions.due(train);
        }
        int arrival = arrival(run, move - 1);
        if (move - 1 != stopMove || report.departed() != null) {
            return arrival;
        }
        Integer departure = train.departure();
        int delay = report.isSeen() ? report.delayOrZero() : 0;
        return Math.max(arrival + train.minDwell(), departure == null ? Times.BEGINNING : departure + delay);
    }
}
