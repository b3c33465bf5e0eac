package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.live.FeedTrips;
import org.pointsman.web.picture.RecordJson;
import org.pointsman.web.testing.Morning;

/** A server on a free port of the loopback address, and a client of it. */
final class Served implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();
    static final String STRANGE = "</script><img src=x onerror=alert(1)>";

    final WebServer server;
    final Desk desk;
    /** The real time, as the desk sees it. */
    final AtomicLong millis;

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(int status, String text) {
        JsonNode json(int expected) throws IOException {
            assertThat(status).as(text).isEqualTo(expected);
            return JSON.readTree(text);
        }
    }

    Served(int jobs, List<BundledExample> examples) {
        this(jobs, examples, desk -> service(desk, null));
    }

    Served(int jobs, List<BundledExample> examples, Function<Desk, DeskService> service) {
        this(new AtomicLong(), jobs, examples, service);
    }

    Served(AtomicLong millis, int jobs, List<BundledExample> examples, Function<Desk, DeskService> service) {
        this.millis = millis;
        desk = Morning.desk(null, millis, faults::add);
        server = new WebServer(
                new ServerSettings("127.0.0.1", 0, List.of(), jobs, Duration.ofMinutes(5), 1 << 20, null),
                examples,
                service.apply(desk),
                faults::add);
    }

    static BundledExample example(String name) {
        return BundledExample.bundled().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The small example, with further fields as names and values in turn. */
    static Map<String, Object> order(Object... fields) {
        BundledExample small = example("five-platforms/small");
        Map<String, Object> order = new HashMap<>(Map.of("station", small.station(), "timetable", small.timetable()));
        for (int at = 0; at < fields.length; at += 2) {
            order.put((String) fields[at], fields[at + 1]);
        }
        return order;
    }

    /** An optimisation that does not end by itself. */
    static Map<String, Object> endless() {
        BundledExample busy = example("wrenfield-cross/busy");
        return order("station", busy.station(), "timetable", busy.timetable(), "strategy", "goals");
    }

    Answer get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(server.url() + path)));
    }

    Answer post(String job, Object order) throws IOException, InterruptedException {
        String body = order instanceof String text ? text : RecordJson.of(order);
        return send(HttpRequest.newBuilder(URI.create(server.url() + "api/" + job))
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body());
    }

    void awaitRunning(int jobs) throws IOException, InterruptedException {
        Limits patience = Limits.none().within(Duration.ofMinutes(1));
        while (get("api/status").json(200).get("running").asInt() != jobs) {
            assertThat(patience.expired())
                    .as("waiting for %d running jobs", jobs)
                    .isFalse();
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        server.close();
        desk.close();
        assertThat(faults).isEmpty();
    }

    /** A desk that follows nothing, and publishes its trains under their own ids. */
    static DeskService service(Desk desk, DeskToken token) {
        return new DeskService(desk, token, new FeedTrips(null, null, null, Warnings.ignored()), null);
    }
}
