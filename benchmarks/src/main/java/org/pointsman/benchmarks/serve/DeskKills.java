package org.pointsman.benchmarks.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.common.time.Times;

/**
 * Kills a desk at random moments while events stream in, and restarts it on the same folder. Each event closes a platform
 * for a second of its own, so that it can be recognised afterwards.
 */
record DeskKills(PointsmanProcess product, Path station, Path desk) {
    private static final int KILLS = 100;
    /** A kill comes this long after the first event is sent, at most. That spans some tens of events. */
    private static final int LATEST_MILLIS = 500;

    private static final int FIRST_SECOND = 12 * 3600;

    void measure(Report report) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(0);
        Set<String> acknowledged = new HashSet<>();
        Set<String> lost = new HashSet<>();
        JsonNode lastAnswer = null;
        int sent = 0;
        int storedUnanswered = 0;
        int changed = 0;
        for (int kill = 0; kill <= KILLS; kill++) {
            try (Server server = new Server(
                    product,
                    station.resolve("station.json").toString(),
                    station.resolve("timetables/first-hour.json").toString(),
                    "--desk",
                    desk.toString())) {
                JsonNode picture = server.ask(server.request("desk"));
                Set<String> kept = new HashSet<>(picture.get("incidents").findValuesAsText("from"));
                acknowledged.stream().filter(event -> !kept.contains(event)).forEach(lost::add);
                storedUnanswered = kept.size() - acknowledged.size() + lost.size();
                boolean sameVersion =
                        lastAnswer != null && picture.get("version").equals(lastAnswer.get("version"));
                changed += sameVersion && !picture.equals(lastAnswer) ? 1 : 0;
                if (kill == KILLS) {
                    break;
                }
                CompletableFuture<Void> killing = CompletableFuture.runAsync(
                        server::kill,
                        CompletableFuture.delayedExecutor(random.nextInt(LATEST_MILLIS), TimeUnit.MILLISECONDS));
                while (!killing.isDone()) {
                    int from = FIRST_SECOND + 2 * sent++;
                    try {
                        lastAnswer = server.ask(server.post(
                                "desk/events",
                                Map.of("blocked", List.of(Map.of("platform", "1", "from", from, "until", from + 1)))));
                        acknowledged.add(Times.clock(from));
                    } catch (IOException killed) {
                        killing.join();
                    }
                }
            }
        }
        report.table(KILLS + " kills", "Events sent", "Acknowledged", "Stored but not acknowledged", "Lost")
                .row(sent, acknowledged.size(), storedUnanswered, lost.size());
        report.target(
                "No acknowledged event is lost",
                lost.size() + " of " + acknowledged.size(),
                lost.isEmpty() && acknowledged.size() >= KILLS);
        report.target(
                "A restart shows the very picture that was last acknowledged", changed + " differed", changed == 0);
    }
}
