package org.pointsman.benchmarks.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** The server under load, and its time to repair a whole day. */
@Command(name = "serve", description = "16 clients at once on the HTTP API, and repairs of a whole day.")
public final class ServeSuite extends Suite {
    private static final int CLIENTS = 16;
    private static final int PARTS = 4;
    private static final int NOON = 12 * 3600;

    private record Visit(RequestKind errand, RequestKind.Outcome outcome, long millis) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        PointsmanProcess product = pointsman("-Xmx512m", 60);
        try (Server server = new Server(product)) {
            if (isPicked("load")) {
                load(server, product.timeLimit(), report);
            }
            if (isPicked("liverpool-street/weekday")) {
                repairs(server, data.resolve("liverpool-street"), report);
            }
        }
    }

    /** The load comes in parts, because the live heap can be compared only while no job runs. */
    private static void load(Server server, double seconds, Report report) throws IOException, InterruptedException {
        List<RequestKind> errands = RequestKind.mix(server);
        List<Visit> visits = new ArrayList<>();
        MarkdownTable heap = report.table("Live heap", "Seconds of load", "Requests", "Jobs left running", "MB");
        heap.row(0, 0, 0, server.liveHeap());
        List<Double> heaps = new ArrayList<>();
        int left = 0;
        for (int part = 1; part <= PARTS; part++) {
            visits.addAll(crowd(server, errands, seconds / PARTS, part));
            Thread.sleep(1000);
            int running = server.ask(server.request("status")).get("running").asInt();
            left += running;
            heaps.add(server.liveHeap());
            heap.row(Math.round(seconds * part / PARTS), visits.size(), running, heaps.get(part - 1));
        }
        MarkdownTable table =
                report.table(CLIENTS + " clients", "Request", "Right", "Refused with 503", "Wrong", "Median ms");
        for (RequestKind errand : errands) {
            List<Visit> own = visits.stream()
                    .filter(visit -> visit.errand.name().equals(errand.name()))
                    .toList();
            List<Long> times = own.stream().map(Visit::millis).sorted().toList();
            table.row(
                    errand.name(),
                    count(own, RequestKind.Outcome.RIGHT),
                    count(own, RequestKind.Outcome.BUSY),
                    count(own, RequestKind.Outcome.WRONG),
                    times.isEmpty() ? null : times.get(times.size() / 2));
        }
        report.targetForAll(
                "A right answer or a clear refusal", visits, visit -> visit.outcome != RequestKind.Outcome.WRONG);
        report.target("No job outlives its client by a second", left + " did", left == 0);
        double growth = heaps.get(PARTS - 1) - heaps.get(0);
        report.target(
                "The live heap grows by under 2 MB after the first quarter",
                String.format(Locale.ROOT, "%.2f MB", growth),
                growth < 2);
    }

    private static List<Visit> crowd(Server server, List<RequestKind> errands, double seconds, int seed)
            throws IOException, InterruptedException {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        List<Callable<List<Visit>>> clients = new ArrayList<>();
        for (int client = 0; client < CLIENTS; client++) {
            SplittableRandom random = new SplittableRandom((long) seed * CLIENTS + client);
            clients.add(() -> {
                List<Visit> visits = new ArrayList<>();
                for (long start = System.nanoTime(); start - end < 0; start = System.nanoTime()) {
                    RequestKind errand = errands.get(random.nextInt(errands.size()));
                    visits.add(new Visit(errand, errand.run(server), (System.nanoTime() - start) / 1_000_000));
                }
                return visits;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Visit> visits = new ArrayList<>();
            for (Future<List<Visit>> client : threads.invokeAll(clients)) {
                visits.addAll(client.get());
            }
            return visits;
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
    }

    private static long count(List<Visit> visits, RequestKind.Outcome outcome) {
        return visits.stream().filter(visit -> visit.outcome == outcome).count();
    }

    private static void repairs(Server server, Path folder, Report report) throws IOException, InterruptedException {
        Map<String, Object> order = new HashMap<>(Map.of(
                "station", Files.readString(folder.resolve("station.json")),
                "timetable", Files.readString(folder.resolve("timetables/weekday.json"))));
        JsonNode planned = server.ask(server.post("plan", order));
        order.put("plan", planned.get("plan"));
        MarkdownTable table = report.table(
                "A platform of Liverpool Street is lost at noon", "Platform", "For an hour, ms", "For good, ms");
        List<Long> times = new ArrayList<>();
        for (JsonNode platform : planned.at("/station/platforms")) {
            String id = platform.get("id").asText();
            for (Map<String, ?> block : List.of(Map.of("platform", id, "until", NOON + 3600), Map.of("platform", id))) {
                order.put("disruption", Map.of("now", NOON, "blocked", List.of(block)));
                HttpRequest.Builder request = server.post("repair", order);
                long start = System.nanoTime();
                server.ask(request);
                times.add((System.nanoTime() - start) / 1_000_000);
            }
            table.row(id, times.get(times.size() - 2), times.get(times.size() - 1));
        }
        report.targetForAll("The repaired day arrives within a second", times, millis -> millis < 1000);
    }
}
