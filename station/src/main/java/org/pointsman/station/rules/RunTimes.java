package org.pointsman.station.rules;

import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** When a run may go on, by its own timings alone. */
final class RunTimes {
    static final int NO_STOP = -1;

    private RunTimes() {}

    /** The index of the move that first brings a stop or a destination to a flag of its platform. */
    static int stopMove(Run run) {
        Platform platform = run.platform();
        TrainType type = run.train().type();
        if (platform != null && (type == TrainType.STOP || type == TrainType.DESTINATION)) {
            for (int move = 0; move < run.moves().size(); move++) {
                if (platform.flags().contains(run.moves().get(move).itinerary().to())) {
                    return move;
                }
            }
        }
        return NO_STOP;
    }

    /** When the train is at the flag to which the move leads. */
    static int arrival(Run run, int move) {
        Move made = run.moves().get(move);
        return made.start() + made.itinerary().timing(run.train().category()).runTime();
    }

    /** The earliest start of a move, given the one before it. */
    static int ready(Run run, int move, int stopMove) {
        Train train = run.train();
        if (move == 0) {
            return train.earliest();
        }
        int arrival = arrival(run, move - 1);
        if (move - 1 != stopMove) {
            return arrival;
        }
        Integer departure = train.departure();
        return Math.max(arrival + train.minDwell(), departure == null ? Times.BEGINNING : departure);
    }
}
