package org.pointsman.dispatcher.state;

import java.util.List;
import org.pointsman.station.model.Train;

/**
 * One train of a job, or the two trains of a plain turnround: something that is at one position at a time. A job with
 * a split or a join has an agent for each train, because its trains move at the same time.
 *
 * @param done the position after its last move, once it holds no track any more
 * @param exit the index of the portal by which its last train leaves, or -1
 */
public record Agent(
        List<Train> trains,
        JobNode start,
        JobNode done,
        int positionCount,
        List<TimedItinerary> timedItineraries,
        int exit) {
    public Train first() {
        return trains.get(0);
    }

    Train last() {
        return trains.get(trains.size() - 1);
    }
}
