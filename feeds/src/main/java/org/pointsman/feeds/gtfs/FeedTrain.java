package org.pointsman.feeds.gtfs;

import java.util.List;
import java.util.stream.Stream;
import org.pointsman.station.model.TrainType;

/**
 * One train of the timetable, with the calls of the trips that it carries. Coupled trips share a train.
 *
 * @param arriving empty for an origin
 * @param leaving empty for a destination
 * @param stock the ids of the trains that the feed says form it
 * @param stockKnown whether the feed says what its stock does here, even if that is to use the yard
 */
public record FeedTrain(
        String id, List<StationCall> arriving, List<StationCall> leaving, List<String> stock, boolean stockKnown) {
    /** The train of a call that is coupled to nothing. */
    public static FeedTrain of(StationCall call) {
        return new FeedTrain(
                call.id(),
                call.arrives() ? List.of(call) : List.of(),
                call.leaves() ? List.of(call) : List.of(),
                List.of(),
                false);
    }

    public TrainType type() {
        if (arriving.isEmpty() || leaving.isEmpty()) {
            return arriving.isEmpty() ? TrainType.ORIGIN : TrainType.DESTINATION;
        }
        return calls().allMatch(StationCall::passes) ? TrainType.TRANSIT : TrainType.STOP;
    }

    public Stream<StationCall> calls() {
        return Stream.concat(arriving.stream(), leaving.stream()).distinct();
    }

    /** Its arrival, or an origin's departure. */
    public int time() {
        return arriving.isEmpty() ? leaving.get(0).departure() : arriving.get(0).arrival();
    }

    public FeedStop stop() {
        return (arriving.isEmpty()
                        ? leaving.get(0).atDeparture()
                        : arriving.get(0).atArrival())
                .stop();
    }

    TripInfo info() {
        return (leaving.isEmpty() ? arriving : leaving).get(0).trip().info();
    }
}
