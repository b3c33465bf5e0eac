package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.text.Wording;
import org.pointsman.feeds.portals.ClassByName;
import org.pointsman.feeds.portals.PortalChooser;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Makes a station's timetable of a service day. */
public final class GtfsTimetable {
    private static final int PLATFORM_CHANGE_PENALTY = 60;

    /**
     * What a feed does not say, in seconds.
     *
     * @param minDwell the least stay of any train at a platform
     * @param maxTurnround no turnround that is longer is guessed
     * @param connectionPenalty what it costs to break a timed transfer
     */
    public record Options(int minDwell, int minTurnround, int maxTurnround, int connectionPenalty) {}

    private final Station station;
    private final PortalChooser chooser;
    private final Set<String> categories;

    public GtfsTimetable(Station station) {
        this.station = station;
        chooser = new PortalChooser(station);
        categories = station.categories();
    }

    /** The map must have no {@link PortalMap#gaps}. */
    public Timetable of(ServiceDay day, PortalMap portals, Options options, Warnings warnings) {
        ImportNotes notes = new ImportNotes();
        Turnrounds turnrounds = new Turnrounds(day.trains(), station, portals, options, notes);
        Map<String, Integer> turnTimes = new HashMap<>();
        for (FeedTrain train : day.trains()) {
            for (FeedTrain arrival : turnrounds.stock(train)) {
                // A portion that runs on needs no time to turn.
                int needed = Collections.disjoint(arrival.arriving(), train.leaving())
                        ? Math.min(options.minTurnround(), train.time() - arrival.time())
                        : 0;
                turnTimes.merge(arrival.id(), needed, Math::min);
            }
        }
        List<Train> trains = new ArrayList<>();
        for (FeedTrain train : day.trains()) {
            List<String> stock =
                    turnrounds.stock(train).stream().map(FeedTrain::id).toList();
            Train.Builder builder = train(
                    train,
                    portals.entry(train),
                    portals.exit(train),
                    Math.max(options.minDwell(), turnTimes.getOrDefault(train.id(), 0)));
            if (!stock.isEmpty()) {
                builder.fromYard(false).minDwell(0).stock(stock).guessed(turnrounds.isGuessed(train));
            }
            Train made = builder.build(station);
            trains.add(made);
            note(train, notes);
            portals.byCoordinates(train).forEach(stop -> notes.add(ImportNotes.Kind.PORTAL_BY_DIRECTION, stop));
            if (made.length() != null) {
                notes.add(ImportNotes.Kind.LENGTH, made.id());
            }
        }
        List<String> modes = day.trains().stream()
                .map(train -> Wording.lowerCase(requireNonNull(train.info().mode())))
                .distinct()
                .toList();
        modes.stream().filter(mode -> modes.size() > 1).forEach(mode -> notes.add(ImportNotes.Kind.MIXED_MODES, mode));
        notes.report(warnings);
        return new Timetable(
                        trains,
                        PLATFORM_CHANGE_PENALTY,
                        1,
                        null,
                        day.transfers().connections(day.trains(), options.connectionPenalty()))
                .on(
                        day.date().toString(),
                        day.zone() == null ? null : day.zone().getId());
    }

    /** A train at the feed's times. An origin comes from the yard. */
    public Train.Builder train(FeedTrain train, @Nullable Portal entry, @Nullable Portal exit, int minDwell) {
        TrainType type = train.type();
        boolean halts = type != TrainType.TRANSIT;
        Platform planned = halts ? train.stop().platform(station) : null;
        TripInfo trip = train.info();
        TrainClass kind = ClassByName.of(trip.trainClass());
        boolean built = station.location() != null && categories.contains(kind.id());
        String category = !built
                ? null
                : halts || !categories.contains(kind.id() + "-nonstop") ? kind.id() : kind.id() + "-nonstop";
        Double length = built ? Double.valueOf(Math.min(kind.length(), room(planned))) : null;
        return Train.builder(train.id(), type)
                .category(category)
                .length(length)
                .entry(entry)
                .exit(exit)
                .earliest((int) Math.max(
                        0, train.time() - (entry == null ? 0 : chooser.approachTime(entry, planned, length, category))))
                .arrival(halts && entry != null ? Integer.valueOf(Math.max(0, train.time())) : null)
                .departure(
                        halts && exit != null
                                ? Integer.valueOf(
                                        Math.max(0, train.leaving().get(0).departure()))
                                : null)
                .minDwell(halts ? minDwell : 0)
                .plannedPlatform(planned)
                .fromYard(type == TrainType.ORIGIN)
                .name(publicNumber(train))
                .line(trip.route().name().isEmpty() ? null : trip.route().name());
    }

    /** The numbers of all its portions. */
    private static @Nullable String publicNumber(FeedTrain train) {
        String numbers = train.calls()
                .map(call -> call.trip().info().number())
                .filter(number -> !number.isEmpty())
                .distinct()
                .collect(Collectors.joining(" / "));
        return numbers.isEmpty() ? null : numbers;
    }

    /** The length of a platform, or of the longest. */
    private double room(@Nullable Platform planned) {
        return (planned == null ? station.platforms() : List.of(planned))
                .stream()
                        .mapToDouble(platform -> requireNonNullElse(platform.length(), Double.POSITIVE_INFINITY))
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private void note(FeedTrain train, ImportNotes notes) {
        if (!train.stop().platformCode().isEmpty() && train.stop().platform(station) == null) {
            notes.add(ImportNotes.Kind.UNKNOWN_PLATFORM, train.stop().platformCode());
        }
        if (train.arriving().size() > 1 || train.leaving().size() > 1) {
            notes.add(ImportNotes.Kind.COUPLED, train.id());
        }
        if (train.calls()
                .anyMatch(call -> call.atArrival().estimated() || call.trip().headway() > 0)) {
            notes.add(ImportNotes.Kind.ESTIMATED, train.id());
        }
    }
}
