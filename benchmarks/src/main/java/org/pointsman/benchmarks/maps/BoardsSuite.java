package org.pointsman.benchmarks.maps;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.PointsmanProcess;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;
import picocli.CommandLine.Command;

/** From a map and a board to a plan, with no file edited by hand. */
@Command(
        name = "boards",
        description =
                "import osm, build, import board and 20 s of optimise: Köln, Neuss and an invented peak at Waterloo.")
public final class BoardsSuite extends Suite {
    private static final int WATERLOO_PLATFORMS = 24;

    private record Case(String map, String station, Path board, @Nullable Path portals) {}

    private record Measured(double buildSeconds, boolean served, double booked, double lateness, boolean linksKept) {}

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("boards");
        try {
            List<Case> cases = Stream.of(
                            new Case(
                                    "cologne-railway.osm.pbf",
                                    "Köln Hbf",
                                    data.resolve("boards/koeln-hbf.csv"),
                                    data.resolve("boards/koeln-hbf-portals.csv")),
                            new Case("neuss-hbf.osm", "Neuss Hbf", data.resolve("boards/neuss-hbf.csv"), null),
                            new Case(
                                    "london-waterloo.osm",
                                    "London Waterloo",
                                    Files.writeString(folder.resolve("peak.csv"), waterlooPeak()),
                                    Files.writeString(folder.resolve("portals.csv"), "stop,via\nVauxhall,S\n")))
                    .filter(input -> isPicked("boards/" + input.station))
                    .toList();
            if (cases.isEmpty()) {
                return;
            }
            MarkdownTable table = report.table(
                    "Days from boards",
                    "Station",
                    "Import and build, s",
                    "Trains",
                    "Splits",
                    "Joins",
                    "On the booked platform, %",
                    "Mean departure lateness, s",
                    "Status",
                    "Optimise, s");
            List<Measured> all = new ArrayList<>();
            Map<String, Execution> replays = new LinkedHashMap<>();
            for (Case input : cases) {
                all.add(measure(input, folder, table));
                Path actual = Path.of(input.board.toString().replace(".csv", "-actual.csv"));
                if (Files.exists(actual)) {
                    replays.put(
                            input.station,
                            pointsman("-Xmx1g", 120)
                                    .run(
                                            "replay",
                                            List.of(
                                                    folder.resolve("station.json"),
                                                    folder.resolve("day.json"),
                                                    actual)));
                }
            }
            for (Map.Entry<String, Execution> replay : replays.entrySet()) {
                reportReplay(report, replay.getKey(), replay.getValue());
            }
            report.targetForAll("Import and build within 10 s", all, one -> one.buildSeconds <= 10);
            report.targetForAll("Every train is served, and " + judge() + " accepts the plan", all, Measured::served);
            report.targetForAll("At least 95% use their booked platform", all, one -> one.booked >= 95);
            report.targetForAll("The mean departure lateness is at most 30 s", all, one -> one.lateness <= 30);
            report.targetForAll("Each formed train leaves from the platform of its stock", all, Measured::linksKept);
        } finally {
            MapBuild.delete(folder);
        }
    }

    private static void reportReplay(Report report, String station, Execution run) throws IOException {
        MarkdownTable table = report.table(
                station + ": a real day replayed, with " + run.field("delay").asLong() / 60
                        + " minutes of delay from outside",
                "Dispatching",
                "Trains late",
                "Over 5 min",
                "Minutes late",
                "Platform changes");
        for (String policy : List.of("repair", "bookedOrder", "firstComeFirstServed", "actual")) {
            JsonNode outcome = run.field(policy);
            table.row(
                    policy,
                    outcome.path("trainsLate"),
                    outcome.path("overFiveMinutes"),
                    outcome.path("lateness").asLong() / 60,
                    outcome.path("platformChanges"));
        }
        long longest = run.field("longestRepairMillis").asLong(Long.MAX_VALUE);
        report.target(
                station + ": no repair of the replay over 0.5 s",
                run.field("repairs") + " repairs, median " + run.field("medianRepairMillis") + " ms, longest " + longest
                        + " ms",
                longest <= 500);
    }

    /** Two hours with 50 arrivals each, spread over all platforms. Every train goes back after 16 minutes. */
    private static String waterlooPeak() {
        StringBuilder board = new StringBuilder("train,arrival,departure,platform,from,to\n");
        for (int k = 0; k < 100; k++) {
            int arrival = 7 * 3600 + 60 * (72 * k / 60);
            int platform = 1 + 7 * k % WATERLOO_PLATFORMS;
            board.append("W %d,%s,,%d,Vauxhall,\n".formatted(2 * k, Times.clock(arrival), platform));
            board.append("W %d,,%s,%d,,Vauxhall\n".formatted(2 * k + 1, Times.clock(arrival + 16 * 60), platform));
        }
        return board.toString();
    }

    private Measured measure(Case input, Path folder, MarkdownTable table) throws IOException, InterruptedException {
        PointsmanProcess product = pointsman("-Xmx1g", 20);
        MapBuild build = MapBuild.of(product, data.resolve("maps/" + input.map), input.station, folder);
        Path day = folder.resolve("day.json");
        List<String> options =
                new ArrayList<>(List.of("--station", build.station().toString(), "-o", day.toString()));
        if (input.portals != null) {
            options.addAll(List.of("--portals", input.portals.toString()));
        }
        Execution imported = product.runPlainly("import board", List.of(input.board), options.toArray(String[]::new));
        if (!imported.succeeded()) {
            throw new IOException(input.station + ": " + build.imported().err()
                    + build.built().err() + imported.err());
        }
        Instance instance = new Instance(input.station, build.station(), day, new ReferenceRow(day, Map.of()));
        Execution run = product.run("optimise", instance);
        Map<String, String> wholes = instance.scenario().station().platforms().stream()
                .collect(Collectors.toMap(
                        Platform::id, platform -> platform.whole().id()));
        Map<String, String> used = new HashMap<>();
        run.field("trains")
                .forEach(train -> used.put(
                        train.get("id").asText(), train.path("platform").asText()));
        List<Train> trains = instance.scenario().timetable().trains();
        double booked = 100.0
                * trains.stream()
                        .filter(train -> train.plannedPlatform() != null
                                && train.plannedPlatform().id().equals(wholes.get(used.getOrDefault(train.id(), ""))))
                        .count()
                / trains.size();
        double lateness = run.field("trains").findValues("departureLateness").stream()
                .mapToInt(JsonNode::asInt)
                .average()
                .orElse(Double.NaN);
        long splits = trains.stream()
                .filter(stock -> trains.stream()
                                .filter(train -> train.stock().contains(stock.id()))
                                .count()
                        > 1)
                .count();
        table.row(
                input.station,
                build.seconds(),
                trains.size(),
                splits,
                trains.stream().filter(train -> train.stock().size() > 1).count(),
                booked,
                lateness,
                run.field("status").asText(),
                run.seconds());
        return new Measured(
                build.seconds(),
                used.size() == trains.size() && isValid(instance, run),
                booked,
                lateness,
                trains.stream().allMatch(train -> train.stock().stream()
                        .allMatch(stock -> Objects.equals(used.get(stock), used.get(train.id())))));
    }
}
