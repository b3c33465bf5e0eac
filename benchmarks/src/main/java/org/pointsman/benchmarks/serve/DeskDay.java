package org.pointsman.benchmarks.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;

/**
 * Liverpool Street's weekday as events. Each train that is late in the delayed timetable is reported five minutes
 * before it is due. Every hour a platform closes, and the closure is lifted after 20 minutes. Each event is sent as soon
 * as the last is answered, while 16 clients poll and fetch every new picture as the page does.
 */
record DeskDay(PointsmanProcess product, Path station, Path desk) {
    private static final int CLIENTS = 16;
    private static final int PARTS = 4;
    private static final int POLL_MILLIS = 500;
    private static final int NOTICE = 300;
    private static final int CLOSURE = 1200;

    /** Without a disruption, it lifts the closure that is in force. */
    private record DayEvent(int time, @Nullable Map<String, ?> disruption) {}

    void measure(Report report) throws IOException, InterruptedException {
        List<DayEvent> events = events();
        ExecutorService browsers = Executors.newFixedThreadPool(CLIENTS);
        AtomicBoolean over = new AtomicBoolean();
        try (Server server = new Server(
                product,
                station.resolve("station.json").toString(),
                station.resolve("timetables/weekday.json").toString(),
                "--desk",
                desk.toString())) {
            List<Future<Integer>> fetched = IntStream.range(0, CLIENTS)
                    .mapToObj(client -> browsers.submit(() -> watch(server, over)))
                    .toList();
            // The day begins once the search for its first plan is over, as it would on a desk that is started at
            // night.
            while (server.ask(server.request("desk/status")).get("improving").asBoolean()) {
                Thread.sleep(POLL_MILLIS);
            }
            MarkdownTable table = report.table(
                    "A day at the desk", "Until", "Events", "Median ms", "Slowest ms", "Incidents", "Live heap, MB");
            List<Long> times = new ArrayList<>();
            List<Double> heaps = new ArrayList<>();
            for (int part = 0; part < PARTS; part++) {
                List<DayEvent> own = events.subList(part * events.size() / PARTS, (part + 1) * events.size() / PARTS);
                List<Long> taken = new ArrayList<>();
                for (DayEvent event : own) {
                    taken.add(send(server, event));
                }
                times.addAll(taken);
                Collections.sort(taken);
                // Undo and redo end the search behind the last event, whose memory would hide a leak.
                server.ask(server.post("desk/undo", ""));
                int incidents = server.ask(server.post("desk/redo", ""))
                        .get("incidents")
                        .size();
                Thread.sleep(2 * POLL_MILLIS);
                heaps.add(server.liveHeap());
                table.row(
                        Times.clock(own.get(own.size() - 1).time),
                        own.size(),
                        taken.get(taken.size() / 2),
                        taken.get(taken.size() - 1),
                        incidents,
                        heaps.get(part));
            }
            over.set(true);
            int pictures = 0;
            for (Future<Integer> client : fetched) {
                pictures += client.get();
            }
            report.targetForAll("Each event is answered within a second", times, millis -> millis < 1000);
            report.target("Every client is served throughout", pictures + " pictures fetched", pictures >= CLIENTS);
            double growth = heaps.get(PARTS - 1) - heaps.get(0);
            report.target(
                    "The live heap grows by under 2 MB after the first quarter",
                    String.format(Locale.ROOT, "%.2f MB", growth),
                    growth < 2);
        } catch (ExecutionException e) {
            throw new IOException("a client was refused", e.getCause());
        } finally {
            browsers.shutdownNow();
        }
    }

    private List<DayEvent> events() {
        Station track = StationReader.read(Source.read(station.resolve("station.json")), Warnings.ignored());
        Map<String, Integer> actual =
                TimetableFiles.read(station.resolve("timetables/weekday-delayed-1.json"), track, Warnings.ignored())
                        .trains()
                        .stream()
                        .collect(Collectors.toMap(Train::id, Train::earliest));
        List<DayEvent> events = new ArrayList<>();
        for (Train train : TimetableFiles.read(station.resolve("timetables/weekday.json"), track, Warnings.ignored())
                .trains()) {
            int delay = actual.getOrDefault(train.id(), 0) - train.earliest();
            int time = train.earliest() - NOTICE;
            if (delay > 0) {
                events.add(new DayEvent(
                        time, Map.of("now", time, "reports", List.of(Map.of("train", train.id(), "delay", delay)))));
            }
        }
        SplittableRandom random = new SplittableRandom(0);
        for (int time = 6 * 3600; time < 24 * 3600; time += 3600) {
            String platform = track.platforms()
                    .get(random.nextInt(track.platforms().size()))
                    .id();
            events.add(new DayEvent(
                    time,
                    Map.of(
                            "now",
                            time,
                            "blocked",
                            List.of(Map.of("platform", platform, "until", time + 2 * CLOSURE)))));
            events.add(new DayEvent(time + CLOSURE, null));
        }
        events.sort(Comparator.comparingInt(DayEvent::time));
        return events;
    }

    /** The milliseconds until the whole repaired picture has arrived. */
    private static long send(Server server, DayEvent event) throws IOException, InterruptedException {
        HttpRequest.Builder request;
        if (event.disruption != null) {
            request = server.post("desk/events", event.disruption);
        } else {
            server.ask(server.post("desk/clock", Map.of("now", event.time)));
            JsonNode closure = server.ask(server.request("desk"))
                    .get("incidents")
                    .valueStream()
                    .filter(incident -> incident.get("kind").asText().equals("blocked")
                            && !incident.get("lifted").asBoolean())
                    .findFirst()
                    .orElseThrow();
            request = server.post("desk/incidents/" + closure.get("id") + "/lift", "");
        }
        long start = System.nanoTime();
        download(server, request);
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static int watch(Server server, AtomicBoolean over) throws IOException, InterruptedException {
        int pictures = 0;
        for (long shown = 0; !over.get(); Thread.sleep(POLL_MILLIS)) {
            long version =
                    server.ask(server.request("desk/status")).get("version").asLong();
            if (version != shown) {
                download(server, server.request("desk"));
                shown = version;
                pictures++;
            }
        }
        return pictures;
    }

    /** Reads an answer without parsing it: a real browser would do that on a machine of its own. */
    private static void download(Server server, HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<InputStream> response =
                server.send(request.header("Accept-Encoding", "gzip").build());
        try (InputStream body = response.body()) {
            byte[] bytes = body.readAllBytes();
            if (response.statusCode() != 200) {
                throw new IOException(response.uri() + ": " + new String(bytes, StandardCharsets.UTF_8));
            }
        }
    }
}
