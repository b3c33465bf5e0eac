package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A train of the timetable. Make one with {@link #builder}.
 *
 * @param entry null for an origin
 * @param exit null for a destination
 * @param earliest the entry time, or an origin's departure: its time in station counts from here
 * @param entryTimeDerived whether the file gave no entry time, so that it follows from the arrival
 * @param arrival as booked
 * @param departure as booked; it never leaves its platform earlier. An origin always has one.
 * @param minDwell 0 for a transit, and for an origin that is not from the yard
 * @param namedPlatforms as the file lists them; empty for any
 * @param platforms where it may stop: those named and their sections, as far as it fits. A transit runs through one of
 *     them, if it has any.
 * @param stock the ids of the destination trains that form it: one for a turnround or a split, several for a join
 * @param guessed whether an import has only guessed its stock
 * @param length in metres
 * @param name what passengers call it, if that is not its id
 */
public record Train(
        String id,
        TrainType type,
        @Nullable Portal entry,
        @Nullable Portal exit,
        int earliest,
        boolean entryTimeDerived,
        @Nullable Integer arrival,
        @Nullable Integer departure,
        int minDwell,
        List<Platform> namedPlatforms,
        List<Platform> platforms,
        @Nullable Platform plannedPlatform,
        boolean stays,
        boolean fromYard,
        List<String> stock,
        boolean guessed,
        int weight,
        @Nullable String category,
        @Nullable Double length,
        @Nullable Integer cancelPenalty,
        @Nullable String name,
        @Nullable String line) {

    public static Builder builder(String id, TrainType type) {
        return new Builder(id, type);
    }

    /** Whether it leaves with the stock of trains that end here. */
    public boolean isFormed() {
        return !stock.isEmpty();
    }

    /** Whether it is an origin that holds its one platform from the beginning of time. */
    public boolean standsFromStart() {
        return type == TrainType.ORIGIN && !fromYard && !isFormed();
    }

    /** A train of unknown length might be too long for any limit. */
    public boolean mayTake(Itinerary itinerary) {
        Double limit = itinerary.maxLength();
        return limit == null || (length != null && length <= limit);
    }

    /** Its id, with its public name and line if it has them, such as {@code t17 (RE 10841, line 8)}. */
    public String label() {
        String more = name == null || name.equals(id) ? "" : name;
        more += line == null ? "" : (more.isEmpty() ? "" : ", ") + "line " + line;
        return more.isEmpty() ? id : id + " (" + more + ")";
    }

    /** A builder that starts from this train. */
    public Builder toBuilder() {
        return builder(id, type)
                .entry(entry)
                .exit(exit)
                .earliest(earliest)
                .entryTimeDerived(entryTimeDerived)
                .arrival(arrival)
                .departure(departure)
                .minDwell(minDwell)
                .namedPlatforms(namedPlatforms)
                .plannedPlatform(plannedPlatform)
                .stays(stays)
                .fromYard(fromYard)
                .stock(stock)
                .guessed(guessed)
                .weight(weight)
                .category(category)
                .length(length)
                .cancelPenalty(cancelPenalty)
                .name(name)
                .line(line);
    }

    /** Collects a train's fields. It checks nothing: the readers do that. */
    public static final class Builder {
        private String id;
        private final TrainType type;
        private @Nullable Portal entry;
        private @Nullable Portal exit;
        private int earliest;
        private boolean entryTimeDerived;
        private @Nullable Integer arrival;
        private @Nullable Integer departure;
        private int minDwell;
        private List<Platform> namedPlatforms = List.of();
        private @Nullable Platform plannedPlatform;
        private boolean stays;
        private boolean fromYard;
        private List<String> stock = List.of();
        private boolean guessed;
        private int weight = 1;
        private @Nullable String category;
        private @Nullable Double length;
        private @Nullable Integer cancelPenalty;
        private @Nullable String name;
        private @Nullable String line;

        private Builder(String id, TrainType type) {
            this.id = id;
            this.type = type;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder entry(@Nullable Portal value) {
            entry = value;
            return this;
        }

        public Builder exit(@Nullable Portal value) {
            exit = value;
            return this;
        }

        public Builder earliest(int value) {
            earliest = value;
            return this;
        }

        public Builder entryTimeDerived(boolean value) {
            entryTimeDerived = value;
            return this;
        }

        public Builder arrival(@Nullable Integer value) {
            arrival = value;
            return this;
        }

        public Builder departure(@Nullable Integer value) {
            departure = value;
            return this;
        }

        public Builder minDwell(int value) {
            minDwell = value;
            return this;
        }

        public Builder namedPlatforms(List<Platform> value) {
            namedPlatforms = value;
            return this;
        }

        public Builder plannedPlatform(@Nullable Platform value) {
            plannedPlatform = value;
            return this;
        }

        public Builder stays(boolean value) {
            stays = value;
            return this;
        }

        public Builder fromYard(boolean value) {
            fromYard = value;
            return this;
        }

        public Builder stock(List<String> value) {
            stock = value;
            return this;
        }

        public Builder guessed(boolean value) {
            guessed = value;
            return this;
        }

        public Builder weight(int value) {
            weight = value;
            return this;
        }

        public Builder category(@Nullable String value) {
            category = value;
            return this;
        }

        public Builder length(@Nullable Double value) {
            length = value;
            return this;
        }

        public Builder cancelPenalty(@Nullable Integer value) {
            cancelPenalty = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder line(@Nullable String value) {
            line = value;
            return this;
        }

        /** The train, which may stop at those of the station's platforms that it names and fits. */
        public Train build(Station station) {
            boolean standing = type == TrainType.ORIGIN && !fromYard && stock.isEmpty();
            if (type == TrainType.TRANSIT || standing) {
                return build(namedPlatforms);
            }
            namedPlatforms = namedPlatforms.equals(station.platforms()) ? List.of() : namedPlatforms;
            return build(station.platformsFor(namedPlatforms, length));
        }

        /** The train, which may stop at exactly these platforms. */
        public Train build(List<Platform> platforms) {
            return new Train(
                    id,
                    type,
                    entry,
                    exit,
                    earliest,
                    entryTimeDerived,
                    arrival,
                    departure,
                    minDwell,
                    List.copyOf(namedPlatforms),
                    List.copyOf(platforms),
                    plannedPlatform,
                    stays,
                    fromYard,
                    List.copyOf(stock),
                    guessed,
                    weight,
                    category,
                    length,
                    cancelPenalty,
                    name,
                    line);
        }
    }
}
