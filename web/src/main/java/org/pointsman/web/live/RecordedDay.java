package org.pointsman.web.live;

import java.time.Duration;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.progress.Ticker;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.ActualTimes;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.FeedFollower;

/**
 * Plays a file of actual times through the desk, as a feed would have told them. A train's delay, platform or
 * cancellation becomes known a little before the train is due. Its arrival and its departure are reported as they happen.
 *
 * <p>The desk's clock waits at each such moment until the plan has been repaired, so any speed gives the same events.
 */
public final class RecordedDay implements LiveSource {
    /** How long before a train is due its lateness becomes known. That is about one stop away. */
    private static final int NOTICE = 600;

    private static final Duration TICK = Duration.ofMillis(100);
    private static final int MOST_NOTES = 20;

    private final Desk desk;
    private final String name;
    private final long day;
    private final List<ActualTimes.Actual> actuals;
    private final NavigableSet<Integer> moments = new TreeSet<>();
    private final FeedFollower follower;
    private final Ticker ticker = new Ticker();
    private int next;
    private volatile Status status;

    /** Starts the desk's clock shortly before the first actual time, at this speed, unless it is set already. */
    public RecordedDay(Desk desk, String name, List<ActualTimes.Actual> actuals, double speed) {
        this.desk = desk;
        this.name = name;
        this.actuals = actuals;
        day = desk.state().day().id();
        follower = new FeedFollower(desk, "replay");
        status = new Status("replay", name, false, 0L, null, List.of());
        for (ActualTimes.Actual actual : actuals) {
            Stream.of(announced(actual), actual.arrival(), actual.departure())
                    .filter(Objects::nonNull)
                    .forEach(moments::add);
        }
        if (desk.now() == null) {
            // The first actual time counts, not the first booked one. Otherwise one train that is hours late would
            // make the replay begin with hours in which nothing happens.
            int first = actuals.stream()
                    .mapToInt(actual -> Objects.requireNonNullElse(
                            actual.arrival(),
                            Objects.requireNonNullElse(
                                    actual.departure(), actual.train().earliest())))
                    .min()
                    .orElseThrow();
            desk.setClock(Math.max(moments.first(), first - 2 * NOTICE), speed);
        }
        next = Math.max(moments.first(), Objects.requireNonNull(desk.now()));
        desk.limitClock(next);
    }

    private static int announced(ActualTimes.Actual actual) {
        return Math.max(0, actual.train().earliest() - NOTICE);
    }

    @Override
    public void start() {
        ticker.start(Duration.ZERO, TICK, this::advance);
    }

    /** Tells the desk of the next moment, if its clock has reached it. Returns whether it had. */
    public boolean advance() {
        Integer now = desk.now();
        if (desk.state().day().id() != day) {
            desk.limitClock(Times.NEVER);
            return false;
        } else if (now == null || now < next) {
            return false;
        }
        try {
            List<String> refused = follower.follow(knownAt(now), now);
            status = new Status(
                    "replay",
                    name,
                    false,
                    0L,
                    null,
                    refused.stream().limit(MOST_NOTES).toList());
        } catch (RuntimeException failure) {
            status = new Status("replay", name, false, 0L, failure.getMessage(), status.notes());
        }
        next = Objects.requireNonNullElse(moments.higher(now), Times.NEVER);
        desk.limitClock(next);
        return true;
    }

    private Disruption knownAt(int now) {
        Disruption.Builder known = Disruption.builder(name);
        for (ActualTimes.Actual actual : actuals) {
            TrainStatus report = statusAt(actual, now);
            if (actual.cancelled() && announced(actual) <= now) {
                known.cancel(actual.train().id());
            } else if (!actual.cancelled() && !report.equals(TrainStatus.UNREPORTED)) {
                known.report(actual.train().id(), report);
            }
        }
        return known.build();
    }

    private static TrainStatus statusAt(ActualTimes.Actual actual, int now) {
        Train train = actual.train();
        boolean stops = train.type() != TrainType.TRANSIT;
        Integer arrived = stops && train.entry() != null ? ifPast(actual.arrival(), now) : null;
        Integer departed = stops && train.exit() != null ? ifPast(actual.departure(), now) : null;
        Platform platform = stops ? actual.platform() : null;
        if (departed != null) {
            return new TrainStatus(null, platform, arrived == null ? null : Math.min(arrived, departed), departed);
        } else if (arrived != null) {
            // Without this, the plan would let the train leave before it really did.
            int late = actual.departure() == null || train.departure() == null
                    ? 0
                    : actual.departure() - train.departure();
            return new TrainStatus(late > 0 ? late : null, platform, arrived, null);
        }
        return announced(actual) > now
                ? TrainStatus.UNREPORTED
                : new TrainStatus(actual.delay() > 0 ? actual.delay() : null, platform, null, null);
    }

    private static @Nullable Integer ifPast(@Nullable Integer time, int now) {
        return time != null && time <= now ? time : null;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public void close() {
        ticker.close();
    }
}
