package org.pointsman.feeds.realtime;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.feeds.gtfs.FeedTrain;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Works out what is left of a train whose trips are cancelled or skip stops: it may pass, start here or end here. */
final class ShortWorking {
    private ShortWorking() {}

    /** The train without the parts of its run that none of its trips serves any more. Null if nothing is left. */
    static @Nullable Train of(Train train, SnapshotReading reading, Station station) {
        FeedTrain trips = reading.trips.get(train.id());
        if (trips == null || trips.calls().noneMatch(reading.forecasts::containsKey)) {
            return train;
        }
        boolean arrives = train.entry() != null
                && (trips.arriving().isEmpty()
                        || reading.forecasts(trips.arriving())
                                .anyMatch(each -> each.arrives() && (each.stops() || each.leaves())));
        boolean leaves = train.exit() != null
                && (trips.leaving().isEmpty()
                        || reading.forecasts(trips.leaving())
                                .anyMatch(each -> each.leaves() && (each.stops() || each.arrives())));
        boolean passes = train.type() == TrainType.TRANSIT
                || reading.forecasts(trips.calls().toList()).noneMatch(Forecast::stops);
        if (!arrives && !leaves) {
            return null;
        }
        TrainType type = !arrives
                ? TrainType.ORIGIN
                : !leaves ? TrainType.DESTINATION : passes ? TrainType.TRANSIT : TrainType.STOP;
        if (type == train.type()) {
            return train;
        }
        boolean halts = type != TrainType.TRANSIT;
        int departure = requireNonNullElse(train.departure(), Math.max(0, trips.time()));
        return Train.builder(train.id(), type)
                .entry(arrives ? train.entry() : null)
                .exit(leaves ? train.exit() : null)
                .earliest(arrives ? train.earliest() : departure)
                .arrival(arrives && halts ? requireNonNullElse(train.arrival(), Math.max(0, trips.time())) : null)
                .departure(leaves && halts ? Integer.valueOf(departure) : null)
                .minDwell(halts ? train.minDwell() : 0)
                .namedPlatforms(halts ? train.namedPlatforms() : List.of())
                .plannedPlatform(halts ? train.plannedPlatform() : null)
                .fromYard(!arrives)
                .weight(train.weight())
                .category(train.category())
                .length(train.length())
                .cancelPenalty(train.cancelPenalty())
                .name(train.name())
                .line(train.line())
                .build(station);
    }
}
