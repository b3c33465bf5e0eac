package org.pointsman.app.pages;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.feeds.FeedOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.RangeCheck;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.station.files.ActualTimes;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.live.FeedAddress;
import org.pointsman.web.live.FeedTrips;
import org.pointsman.web.live.LiveFeed;
import org.pointsman.web.live.LiveSource;
import org.pointsman.web.live.RecordedDay;
import picocli.CommandLine.Option;

/** The options of {@code serve} that give the desk a feed or a recorded day to follow, and tie its trains to GTFS. */
final class LiveOptions {
    /** A minute of the day in each second. */
    static final double REPLAY_SPEED = 60;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Actual times to play through the desk, at --speed (default 60).")
    @Nullable
    Path replay;

    @Option(names = "--feed", paramLabel = "URL|FILE", description = "GTFS-Realtime trip updates to follow.")
    @Nullable
    String feed;

    @Option(
            names = "--stop",
            paramLabel = "ID",
            description = "The station's stop_id, or those of its platforms with commas between.")
    @Nullable
    String stop;

    @Option(
            names = "--gtfs",
            paramLabel = "FEED",
            description = "The static feed. Without it, a trip's id must be its train's.")
    @Nullable
    Path staticFeed;

    @Option(names = "--date", paramLabel = "D", description = "The service day. Default: the timetable's.")
    @Nullable
    String date;

    @Option(names = "--feed-header", paramLabel = "NAME:VALUE", description = "A header to send, such as a key.")
    List<String> headers = new ArrayList<>();

    @Option(names = "--feed-interval", paramLabel = "SECONDS", description = "The pause between polls. Default: 30.")
    int intervalSeconds = 30;

    @Option(names = "--feed-timeout", paramLabel = "SECONDS", description = "The most time for one poll. Default: 10.")
    int timeOutSeconds = 10;

    @Option(
            names = "--feed-stale",
            paramLabel = "SECONDS",
            description = "The age at which the feed is shown as stale. Default: 90.")
    int staleSeconds = 90;

    @Option(names = "--feed-size", paramLabel = "MB", description = "The largest snapshot. Default: 16.")
    int megabytes = 16;

    FeedTrips trips(Console console) {
        if (stop == null && staticFeed != null) {
            throw new InputException("", "--gtfs needs the station's stop", "Add --stop ID.");
        }
        return new FeedTrips(staticFeed, stop, date == null ? null : FeedOptions.date(date), console);
    }

    /** Null if there is nothing to follow. */
    @Nullable
    LiveSource source(Desk desk, FeedTrips trips, @Nullable Double speed, Console console) {
        if (replay != null) {
            Subcommand.refuse(feed, "--feed", "a desk that plays --replay");
            List<ActualTimes.Actual> actuals = ActualTimes.read(
                    replay.toString(),
                    Source.bytes(replay),
                    SheetOptions.DEFAULT,
                    desk.state().day().scenario(),
                    console);
            return new RecordedDay(
                    desk, String.valueOf(replay.getFileName()), actuals, speed == null ? REPLAY_SPEED : speed);
        } else if (feed == null) {
            return null;
        }
        if (stop == null) {
            console.note(
                    "warning: without --stop, only updates for a stop that has the station's name as its id are used.");
        }
        FeedAddress address = new FeedAddress(
                feed,
                headers,
                seconds("--feed-timeout", timeOutSeconds),
                RangeCheck.of("--feed-size", megabytes, 1, 64) << 20);
        return new LiveFeed(
                desk,
                address,
                trips,
                seconds("--feed-interval", intervalSeconds),
                seconds("--feed-stale", staleSeconds),
                InstantSource.system());
    }

    private static Duration seconds(String option, int value) {
        return Duration.ofSeconds(RangeCheck.of(option, value, 1, 86_400));
    }
}
