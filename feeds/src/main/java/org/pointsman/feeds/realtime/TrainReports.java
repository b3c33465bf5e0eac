package org.pointsman.feeds.realtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.QuickestRuns;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;

/** Turns the forecast times and platform of a train into a report. */
final class TrainReports {

    private final QuickestRuns quickest;
    private final Map<String, Run> runs = new HashMap<>();
    private final Disruption.Builder disruption;
    private final int now;
    private final int observedUntil;
    private int reported;

    /** @param observedUntil a time up to this is a fact, and a later one a forecast */
    TrainReports(Station station, @Nullable Plan plan, int now, int observedUntil, Disruption.Builder disruption) {

        this.disruption = disruption;
        this.now = now;
        this.observedUntil = observedUntil;
        quickest = new QuickestRuns(station);
        if (plan != null) {
            plan.runs().stream()
                    .filter(run -> !run.moves().isEmpty())
                    .forEach(run -> runs.put(run.train().id(), run));
        }
    }

    int reported() {
        return reported;
    }

    /**
     * An extra train's times are only its latest forecast. It keeps those with which the plan knows it, so that a later
     * forecast is a delay like any other, and the moves that it has made stay valid.
     */
    Train asFirstAnnounced(Train extra) {
        Run run = runs.get(extra.id());
        if (run == null
                || run.train().type() != extra.type()
                || (run.start() >= now && run.train().earliest() > extra.earliest())) {
            return extra;
        }
        Train known = run.train();
        return extra.toBuilder()
                .earliest(known.earliest())
                .arrival(known.arrival())
                .departure(known.departure())
                .build(extra.platforms());
    }

    boolean canReach(Train train, Platform platform) {
        return train.entry() == null
                || quickest.to(List.of(platform), train.entry(), train.category())
                        .isPresent();
    }

    /**
     * Reports a train, and returns its least stay. A report can put off the departure only of a train that is at its
     * platform, so for one that is still to come a late departure becomes a longer stay.
     *
     * @param booked when the timetable has it reach the station
     */
    int add(
            Train train,
            int booked,
            Forecast.@Nullable Estimate arrival,
            Forecast.@Nullable Estimate departure,
            @Nullable Platform assigned) {
        if (train.type() == TrainType.TRANSIT) {
            if (arrival != null && !arrival.isPast(observedUntil)) {
                report(train, new TrainStatus(entryDelay(train, booked, arrival, null), null, null, null));
            }
            return train.minDwell();
        }
        Integer arrived =
                arrival != null && arrival.isPast(observedUntil) ? Integer.valueOf(clamp(arrival.time())) : null;
        if (departure != null
                && departure.isPast(observedUntil)
                && (arrival == null || arrived != null || departure.stated())) {
            int departed = clamp(departure.time());
            report(
                    train,
                    new TrainStatus(null, assigned, arrived == null ? null : Math.min(arrived, departed), departed));
        } else if (arrived != null || train.entry() == null) {
            boolean forecast =
                    departure != null && train.departure() != null && (departure.stated() || arrived == null);
            report(
                    train,
                    new TrainStatus(
                            forecast
                                    ? positive(requireNonNull(departure).time() - requireNonNull(train.departure()))
                                    : null,
                            assigned,
                            arrived,
                            null));
        } else {
            Integer delay = arrival == null ? null : entryDelay(train, booked, arrival, assigned);
            report(train, new TrainStatus(delay, assigned, null, null));
            // An earlier stop's delay says nothing about the stay here, in which the train may make up time.
            if (arrival != null
                    && departure != null
                    && departure.stated()
                    && departure.time() > requireNonNullElse(train.departure(), 0)) {
                Run run = runs.get(train.id());
                long arrives = delay == null && run != null && run.start() < now
                        ? requireNonNullElse(run.arrival(), booked)
                        : Math.max(booked, arrival.time());
                return Math.max(train.minDwell(), clamp(departure.time() - arrives));
            }
        }
        return train.minDwell();
    }

    /** How late the train reaches its portal. Null if it is not late, or has entered both by the feed and by the plan. */
    private @Nullable Integer entryDelay(
            Train train, int booked, Forecast.Estimate arrival, @Nullable Platform assigned) {
        long delay = arrival.time() - booked;
        Run run = runs.get(train.id());
        if (run != null && Objects.equals(run.arrival(), clamp(arrival.time()))) {
            // The plan agrees with the feed, though its way from the portal may be slower than the booked one.
            delay = Math.min(delay, (long) run.start() - train.earliest());
        } else if (assigned != null && delay > 0) {
            // The way to its new platform may be longer or shorter than the booked one.
            long approach = quickest.to(List.of(assigned), requireNonNull(train.entry()), train.category())
                    .orElse(0);
            delay = arrival.time() - approach - train.earliest();
        }
        int plannedEntry = run == null ? train.earliest() : run.start();
        Integer plannedDeparture = run == null ? train.departure() : run.departure();
        boolean inside = plannedEntry < now
                && (plannedDeparture == null || plannedDeparture >= now)
                && train.type() != TrainType.TRANSIT;
        return inside && train.earliest() + delay < now ? null : positive(delay);
    }

    private void report(Train train, TrainStatus status) {
        if (!status.equals(TrainStatus.UNREPORTED)) {
            disruption.report(train.id(), status);
            reported++;
        }
    }

    private static @Nullable Integer positive(long seconds) {
        return seconds > 0 ? Integer.valueOf(clamp(seconds)) : null;
    }

    private static int clamp(long time) {
        return (int) Math.max(0, Math.min(Times.MAX, time));
    }
}
