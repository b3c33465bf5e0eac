package org.pointsman.web.live;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Warnings;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.realtime.RealtimeImport;
import org.pointsman.feeds.realtime.RealtimeSnapshot;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.DeskState;
import org.pointsman.web.desk.FeedFollower;

/** Polls GTFS-Realtime trip updates, and hands them to the desk. The desk's clock keeps up with the feed's. */
public final class LiveFeed implements LiveSource {
    /** After each failure the pause doubles, up to this. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    /** One or two lost polls are common. After this many in a row, the feed is stale whatever its age. */
    private static final int MOST_FAILURES = 3;

    private static final int MOST_NOTES = 20;

    /**
     * The outcome of the polls so far.
     *
     * @param fresh the real time at which a snapshot was last newer than the one before
     * @param time the desk's time of that snapshot
     */
    private record Health(
            @Nullable Instant fresh, int time, int failures, @Nullable String problem, List<String> notes) {}

    private final Desk desk;
    private final FeedAddress address;
    private final FeedTrips trips;
    private final Duration interval;
    private final Duration staleAfter;
    private final InstantSource realTime;
    private final Instant began;
    private final FeedFollower follower;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile Health health = new Health(null, 0, 0, null, List.of());
    private long lastTimestamp = Long.MIN_VALUE;
    private long lastChecksum;

    public LiveFeed(
            Desk desk,
            FeedAddress address,
            FeedTrips trips,
            Duration interval,
            Duration staleAfter,
            InstantSource realTime) {
        this.desk = desk;
        this.address = address;
        this.trips = trips;
        this.interval = interval;
        this.staleAfter = staleAfter;
        this.realTime = realTime;
        began = realTime.instant();
        follower = new FeedFollower(desk, "feed");
    }

    @Override
    public void start() {
        Thread thread = new Thread(this::pollUntilClosed, "feed");
        thread.setDaemon(true);
        thread.start();
    }

    private void pollUntilClosed() {
        try {
            Duration pause = Duration.ZERO;
            while (!closed.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                pause = poll();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Polls once, and returns how long to pause. Nothing that the feed sends can end the polling. */
    public Duration poll() throws InterruptedException {
        try {
            take(address.fetch());
            return interval;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            Health last = health;
            health = new Health(
                    last.fresh, last.time, last.failures + 1, String.valueOf(failure.getMessage()), last.notes);
            Duration doubled = interval.multipliedBy(1L << Math.min(health.failures, 16));
            return Collections.max(List.of(interval, Collections.min(List.of(doubled, LONGEST_PAUSE))));
        }
    }

    private void take(byte[] bytes) {
        List<String> notes = new ArrayList<>();
        Warnings warnings = warning -> notes.add(warning.cause());
        RealtimeSnapshot snapshot = RealtimeSnapshot.read(address.name(), bytes, warnings);
        Health last = health;
        DeskState state = desk.state();
        long checksum = 31L * Arrays.hashCode(bytes) + state.day().id();
        // An older snapshot may come from a server that lags. A repeated one is skipped too, because reading its
        // forecasts again at a later time would make them look new.
        if (snapshot.hasTimestamp()
                && (snapshot.timestamp() < lastTimestamp
                        || (snapshot.timestamp() == lastTimestamp && checksum == lastChecksum))) {
            health = new Health(last.fresh, last.time, 0, null, last.notes);
            return;
        }
        ServiceDay day = trips.of(state.day(), snapshot);
        Integer clock = desk.now();
        int time = snapshot.hasTimestamp() || clock == null ? snapshot.now(day.clock()) : clock;
        boolean fresh = !snapshot.hasTimestamp() || snapshot.timestamp() > lastTimestamp;
        if (clock == null || (fresh && time > clock)) {
            desk.setClock(time, clock == null ? 1 : desk.speed());
        }
        int now = Objects.requireNonNullElse(desk.now(), time);
        RealtimeImport read = RealtimeImport.of(snapshot, day, state.day().scenario(), state.plan(), now, warnings);
        notes.addAll(follower.follow(read.disruption(), now));
        lastChecksum = checksum;
        lastTimestamp = snapshot.hasTimestamp() ? snapshot.timestamp() : lastTimestamp;
        health = new Health(
                fresh ? realTime.instant() : last.fresh,
                time,
                0,
                null,
                notes.stream().limit(MOST_NOTES).toList());
    }

    /** A feed is stale if it keeps failing, if it has stood still, or if it lags behind the desk's clock. */
    @Override
    public Status status() {
        Health last = health;
        long silent = Duration.between(Objects.requireNonNullElse(last.fresh, began), realTime.instant())
                .toSeconds();
        Integer now = desk.now();
        long age = last.fresh == null || now == null
                ? silent
                : Math.max(silent, (long) ((now - last.time) / Math.max(1, desk.speed())));
        boolean stale = age > staleAfter.toSeconds() || last.failures >= MOST_FAILURES;
        return new Status("feed", address.name(), stale, last.fresh == null ? null : age, last.problem, last.notes);
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
