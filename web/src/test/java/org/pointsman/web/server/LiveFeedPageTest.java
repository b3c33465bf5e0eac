package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.web.testing.Morning.at;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pointsman.common.input.Warnings;
import org.pointsman.feeds.gtfs.ServiceClock;
import org.pointsman.web.live.FeedAddress;
import org.pointsman.web.live.FeedTrips;
import org.pointsman.web.live.LiveFeed;
import org.pointsman.web.testing.Morning;

/** A desk that follows a mock feed on the loopback address. The tests poll by hand, and set the real time. */
class LiveFeedPageTest {
    private static final Duration INTERVAL = Duration.ofSeconds(30);
    private static final ServiceClock DAY = new ServiceClock(LocalDate.of(2024, 5, 14), ZoneId.of("Europe/Berlin"));

    @RegisterExtension
    final DeskPage desk = new DeskPage();

    private HttpServer mock;
    private volatile HttpHandler answer;
    private Served served;
    private LiveFeed feed;

    @BeforeEach
    void start() throws IOException {
        mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> answer.handle(exchange));
        mock.start();
        FeedTrips trips = new FeedTrips(null, "here", null, Warnings.ignored());
        AtomicLong millis = new AtomicLong();
        served = new Served(millis, 1, List.of(), own -> {
            feed = new LiveFeed(
                    own,
                    address(Morning.AMPLE),
                    trips,
                    INTERVAL,
                    Duration.ofSeconds(90),
                    () -> Instant.ofEpochMilli(millis.get()));
            return new DeskService(own, null, trips, feed);
        });
    }

    private FeedAddress address(Duration timeOut) {
        return new FeedAddress(
                "http://127.0.0.1:" + mock.getAddress().getPort() + "/updates?key=secret", List.of(), timeOut, 10_000);
    }

    @AfterEach
    void stop() {
        desk.page.driver.get("about:blank");
        served.close();
        mock.stop(0);
    }

    @Test
    void followsTheFeedShowsWhenItIsStaleAndPublishesItsOwnUpdates() throws Exception {
        serve(200, snapshot(at(8, 15), 600));
        assertThat(feed.poll()).isEqualTo(INTERVAL);
        desk.page.driver.get(served.server.url());
        desk.page.awaitText("#board", "08:37+10");
        desk.page.awaitText("#feed", "Feed live");
        assertThat(served.get("api/desk/trip-updates?format=json").json(200).findValuesAsText("time"))
                .contains(String.valueOf(DAY.epochSecond(at(8, 37))));

        served.millis.addAndGet(100_000);
        feed.poll();
        desk.page.awaitText("#feed", "Feed stale: no news for 1 min 40 s");
        serve(200, snapshot(at(8, 17), 120));
        feed.poll();
        desk.page.awaitText("#board", "08:29+2");
        desk.page.awaitText("#feed", "Feed live");
        assertThat(served.desk.now()).isEqualTo(at(8, 17));
    }

    @Test
    void backsOffWhileTheFeedFailsAndKeepsThePlan() throws Exception {
        serve(200, snapshot(at(8, 15), 600));
        feed.poll();
        long version = served.desk.state().version();

        serve(503, new byte[1]);
        assertThat(feed.poll()).hasSeconds(60);
        assertThat(feed.status().problem()).contains("503");
        serve(200, "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8));
        assertThat(feed.poll()).hasSeconds(120);
        assertThat(feed.status().stale()).isFalse();
        serve(200, new byte[200_000]);
        assertThat(feed.poll()).hasSeconds(240);
        assertThat(feed.status().problem()).contains("larger than 10000 bytes");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream packing = new GZIPOutputStream(packed)) {
            packing.write(new byte[1_000_000]);
        }
        serve(200, packed.toByteArray());
        assertThat(feed.poll()).hasMinutes(5);
        assertThat(feed.status().problem()).contains("larger than");
        assertThat(feed.status().stale()).isTrue();
        assertThat(served.get("api/desk/status").text()).doesNotContain("secret");

        serve(200, snapshot(at(8, 14), 60));
        assertThat(feed.poll()).isEqualTo(INTERVAL);
        assertThat(served.desk.state().version())
                .as("an older snapshot is passed over")
                .isEqualTo(version);
    }

    @Test
    void givesUpOnAnAnswerThatNeverEnds() throws Exception {
        answer = exchange -> exchange.sendResponseHeaders(200, 0);
        LiveFeed impatient = new LiveFeed(
                served.desk,
                address(Duration.ofMillis(50)),
                new FeedTrips(null, "here", null, Warnings.ignored()),
                INTERVAL,
                INTERVAL,
                InstantSource.system());
        assertThat(impatient.poll()).hasSeconds(60);
        assertThat(impatient.status().problem()).isNotEmpty();
    }

    private void serve(int status, byte[] body) {
        answer = exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(status, body.length);
                exchange.getResponseBody().write(body);
            }
        };
    }

    private static byte[] snapshot(int time, int delay) {
        return """
                {"header": {"gtfsRealtimeVersion": "2.0", "timestamp": %d}, "entity": [
                  {"id": "1", "tripUpdate": {"trip": {"tripId": "B2"}, "stopTimeUpdate": [{"stopId": "here", "arrival": {"delay": %d}}]}}]}
                """
                .formatted(DAY.epochSecond(time), delay)
                .getBytes(StandardCharsets.UTF_8);
    }
}
