package org.pointsman.benchmarks.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.common.time.Times;

/**
 * Kills a desk at random moments while events stream in, and restarts it on the same folder. Each event closes a platform
 * for a second of its own, so that it can be recognised afterwards. Two desks share the kills, to halve the wait.
 */
record DeskKills(PointsmanProcess product, Path station, Path folder) {
    private static final int KILLS = 100;
    private static final int DESKS = 2;
    /** A kill comes up to this long after a server's first answer. That spans several events. */
    private static final int LATEST_MILLIS = 300;

    private static final int FIRST_SECOND = 12 * 3600;

    /** {@code changed} counts the restarts whose picture differed from the acknowledged one of the same version. */
    private record Tally(int sent, int acknowledged, int storedUnanswered, int lost, int changed) {}

    void measure(Report report) throws IOException, InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(DESKS);
        List<Tally> tallies = new ArrayList<>();
        try {
            List<Callable<Tally>> desks = IntStream.range(0, DESKS)
                    .<Callable<Tally>>mapToObj(desk -> () -> run(desk))
                    .toList();
            for (Future<Tally> desk : threads.invokeAll(desks)) {
                tallies.add(desk.get());
            }
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
        MarkdownTable table = report.table(
                KILLS + " kills", "Kills", "Events sent", "Acknowledged", "Stored but not acknowledged", "Lost");
        tallies.forEach(
                tally -> table.row(KILLS / DESKS, tally.sent, tally.acknowledged, tally.storedUnanswered, tally.lost));
        int lost = tallies.stream().mapToInt(Tally::lost).sum();
        int changed = tallies.stream().mapToInt(Tally::changed).sum();
        report.target(
                "No acknowledged event is lost",
                lost + " of " + tallies.stream().mapToInt(Tally::acknowledged).sum(),
                lost == 0);
        report.target(
                "A restart shows the very picture that was last acknowledged", changed + " differed", changed == 0);
    }

    private Tally run(int desk) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(desk);
        Set<String> acknowledged = new HashSet<>();
        Set<String> lost = new HashSet<>();
        JsonNode lastAnswer = null;
        int sent = 0;
        int changed = 0;
        for (int kills = 0; ; kills++) {
            try (Server server = new Server(
                    product,
                    station.resolve("station.json").toString(),
                    station.resolve("timetables/first-hour.json").toString(),
                    "--desk",
                    folder.resolve("desk-" + desk).toString())) {
                JsonNode picture = server.ask(server.request("desk"));
                Set<String> kept = new HashSet<>(picture.get("incidents").findValuesAsText("from"));
                acknowledged.stream().filter(event -> !kept.contains(event)).forEach(lost::add);
                boolean sameVersion =
                        lastAnswer != null && picture.get("version").equals(lastAnswer.get("version"));
                changed += sameVersion && !picture.equals(lastAnswer) ? 1 : 0;
                if (kills == KILLS / DESKS) {
                    return new Tally(
                            sent,
                            acknowledged.size(),
                            kept.size() - acknowledged.size() + lost.size(),
                            lost.size(),
                            changed);
                }
                CompletableFuture<Void> killing = null;
                while (killing == null || !killing.isDone()) {
                    int from = FIRST_SECOND + 2 * sent++;
                    try {
                        lastAnswer = server.ask(server.post(
                                "desk/events",
                                Map.of("blocked", List.of(Map.of("platform", "1", "from", from, "until", from + 1)))));
                        acknowledged.add(Times.clock(from));
                    } catch (IOException failure) {
                        Objects.requireNonNull(killing, failure.getMessage()).join();
                    }
                    if (killing == null) {
                        killing = CompletableFuture.runAsync(
                                server::kill,
                                CompletableFuture.delayedExecutor(
                                        random.nextInt(LATEST_MILLIS), TimeUnit.MILLISECONDS));
                    }
                }
            }
        }
    }
}
