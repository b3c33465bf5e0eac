package org.pointsman.feeds.realtime;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.gtfs.FeedStop;
import org.pointsman.feeds.gtfs.FeedTrain;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** All that one snapshot says about a station's trains, as a disruption that replaces that of the snapshot before. */
public final class RealtimeImport {
    private static final int EXAMPLES = 3;

    private final RealtimeSnapshot snapshot;
    private final Scenario undisturbed;
    private final int now;
    private final Warnings warnings;
    private final SnapshotReading reading;
    private final Disruption.Builder disruption;
    private final TrainReports reports;

    /** By id, each train that still runs, as the snapshot leaves it. */
    private final Map<String, Train> running = new LinkedHashMap<>();

    private final Map<String, Platform> platformOfStock = new HashMap<>();
    private int cancelled;
    private int added;
    private int changed;

    private RealtimeImport(
            RealtimeSnapshot snapshot,
            ServiceDay day,
            Scenario undisturbed,
            @Nullable Plan plan,
            int now,
            Warnings warnings) {
        this.snapshot = snapshot;
        this.undisturbed = undisturbed;
        this.now = now;
        this.warnings = warnings;
        reading = new SnapshotReading(snapshot, day, undisturbed, now);
        disruption = Disruption.builder(snapshot.name()).now(now);
        long taken = snapshot.hasTimestamp() ? day.clock().time(snapshot.timestamp()) : now;
        reports = new TrainReports(
                undisturbed.station(), plan, now, taken < 0 ? now : (int) Math.min(now, taken), disruption);
    }

    /**
     * Reads a snapshot at the time {@code now} of the day's clock.
     *
     * @param undisturbed the station and the timetable as their files state them
     * @param plan the plan in force; without one, every train is taken to have run as booked so far
     */
    public static RealtimeImport of(
            RealtimeSnapshot snapshot,
            ServiceDay day,
            Scenario undisturbed,
            @Nullable Plan plan,
            int now,
            Warnings warnings) {
        RealtimeImport result = new RealtimeImport(snapshot, day, undisturbed, plan, now, warnings);
        result.reshapeTrains();
        result.report();
        result.writeChanges();
        result.warnOfDoubts(day);
        return result;
    }

    private void reshapeTrains() {
        undisturbed.trains().forEach(train -> running.put(train.id(), train));
        reading.extras.forEach((id, train) -> running.put(id, reports.asFirstAnnounced(train)));
        List.copyOf(running.values())
                .forEach(train -> running.compute(
                        train.id(), (id, old) -> ShortWorking.of(train, reading, undisturbed.station())));
        running.replaceAll((id, train) -> withStockThatComes(train));
    }

    private void writeChanges() {
        Map<String, Train> extra = new LinkedHashMap<>(running);
        for (Train before : undisturbed.trains()) {
            Train after = extra.remove(before.id());
            if (after == null) {
                disruption.cancel(before.id());
                cancelled++;
            } else if (!after.equals(before)) {
                disruption.change(before, after);
                changed++;
            }
        }
        extra.values().forEach(train -> disruption.change(null, train));
        added = extra.size();
    }

    /** The feed says that the departure runs, so it gets other stock if its own does not come. */
    private Train withStockThatComes(Train train) {
        List<String> stock = train.stock().stream()
                .filter(id -> running.containsKey(id) && running.get(id).type() == TrainType.DESTINATION)
                .toList();
        if (stock.size() == train.stock().size()) {
            return train;
        } else if (stock.isEmpty()) {
            warn(
                    "the stock of train \"" + train.id() + "\" no longer ends here, so the train comes from the yard",
                    "Cancel it if there is no spare stock.");
        }
        return train.toBuilder()
                .stock(stock)
                .fromYard(stock.isEmpty())
                .guessed(false)
                .build(undisturbed.station());
    }

    private void report() {
        // Arrivals come first, since a departure has to leave from the platform of its stock.
        running.values().stream()
                .sorted(Comparator.comparing(Train::isFormed))
                .toList()
                .forEach(train -> {
                    FeedTrain trips = reading.trips.get(train.id());
                    if (trips != null && trips.calls().anyMatch(reading.forecasts::containsKey)) {
                        int stay = reports.add(
                                train,
                                requireNonNullElse(train.arrival(), trips.time()),
                                train.entry() == null
                                        ? null
                                        : latest(reading.forecasts(trips.arriving())
                                                .map(Forecast::arrival)),
                                train.exit() == null
                                        ? null
                                        : latest(reading.forecasts(trips.leaving())
                                                .map(Forecast::departure)),
                                platform(train, trips));
                        running.put(train.id(), train.toBuilder().minDwell(stay).build(train.platforms()));
                    }
                });
    }

    /** Coupled trips can only be as early as the latest of them. */
    private static Forecast.@Nullable Estimate latest(Stream<Forecast.@Nullable Estimate> estimates) {
        return estimates
                .filter(Objects::nonNull)
                .max(Comparator.comparingLong(Forecast.Estimate::time))
                .orElse(null);
    }

    private @Nullable Platform platform(Train train, FeedTrain trips) {
        FeedStop stop = reading.forecasts(trips.calls().toList())
                .map(Forecast::assigned)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (stop == null || train.type() == TrainType.TRANSIT) {
            return null;
        }
        Platform platform = stop.platform(undisturbed.station());
        String moved = "train \"" + train.id() + "\" is moved to stop \"" + stop.id() + "\", which is ignored: ";
        if (platform == null) {
            if (!stop.platformCode().isEmpty()) {
                warn(
                        moved + "the station has no platform " + stop.platformCode(),
                        "Give the station's platforms the feed's codes as their ids.");
            }
            return null;
        } else if (!reports.canReach(train, platform)) {
            warn(moved + "no route leads there from its portal", "Check the station and the portals.");
            return null;
        } else if (train.stock().stream()
                .anyMatch(id -> !platformOfStock.getOrDefault(id, platform).equals(platform))) {
            warn(moved + "its stock arrives at another platform", "A plan has no shunting move.");
            return null;
        }
        Stream.concat(Stream.of(train.id()), train.stock().stream()).forEach(id -> platformOfStock.put(id, platform));
        return platform;
    }

    private void warnOfDoubts(ServiceDay day) {
        reading.unused.forEach((reason, ids) -> {
            if (reason.doubtful) {
                warn(
                        "left out: " + Wording.count(ids.size(), "update") + " " + reason.words + ", such as "
                                + ids.stream().limit(EXAMPLES).collect(Collectors.joining(", ")),
                        "Check that the snapshot belongs to the feed and the day.");
            }
        });
        String version = snapshot.header().text(RealtimeField.FEED_VERSION);
        if (!version.isEmpty() && !day.version().isEmpty() && !version.equals(day.version())) {
            warn(
                    "the snapshot is for version \"" + version + "\" of the feed, not \"" + day.version() + "\"",
                    "Get that version, and import the timetable again.");
        }
        if (!snapshot.isFull()) {
            warn(
                    "the snapshot is differential, so it withdraws nothing that earlier ones said",
                    "Use the full dataset if there is one.");
        }
        if (reading.forecasts.isEmpty()) {
            warn(
                    "no update has a forecast for a train of the timetable on " + day.date(),
                    "Check that the snapshot holds trip updates, and belongs to the feed.");
        }
    }

    private void warn(String cause, String remedy) {
        warnings.warn(Diagnostic.of(snapshot.name(), cause, remedy));
    }

    /** The disruption, marked so that it replaces an earlier snapshot's when it is merged. */
    public Disruption disruption() {
        return snapshot.isFull() ? disruption.buildSnapshot() : disruption.build();
    }

    /** For each reason in words, how many entities had no effect. */
    public Map<String, Integer> unused() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        reading.unused.forEach((reason, ids) -> counts.put(reason.words, ids.size()));
        return counts;
    }

    /** Such as {@code now 08:10:00: 2 changed, 0 cancelled, 5 reported, 0 added; 7 of 40 updates used}. */
    public String summary() {
        int all = snapshot.entities().size();
        return "now " + Times.clock(now) + ": " + changed + " changed, " + cancelled + " cancelled, "
                + reports.reported() + " reported, " + added + " added; "
                + (all - reading.unused.values().stream().mapToInt(List::size).sum()) + " of "
                + Wording.count(all, "update") + " used";
    }
}
