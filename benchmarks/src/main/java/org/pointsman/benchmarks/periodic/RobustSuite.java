package org.pointsman.benchmarks.periodic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;

/** {@code robust simulate} beside the original simulator, and {@code robust optimise} on its four networks. */
@Command(
        name = "robust",
        description =
                "Periodic timetables: the original's 45 days, a whole experiment, and five seeds on each network.")
public final class RobustSuite extends Suite {
    private static final List<String> NETWORKS = List.of("star-6s-2l", "star-9s-2l", "star-10s-2l", "star-14s-3l");
    private static final List<String> TOTALS = List.of("delivered", "late_min", "early_min", "score");
    private static final int SEEDS = 5;
    private static final int EXPERIMENT_DAYS = 432_000;
    private static final int SECONDS = 120;
    /** Copies of a timetable are not simulated again, so it takes more runs than the original's to reach its days. */
    private static final int EXPERIMENT_RUNS = 24;

    private record Replay(JsonNode original, JsonNode ours) {
        boolean equalIn(List<String> fields) {
            return fields.stream()
                    .allMatch(field -> Math.abs(original.path(field).asDouble()
                                    - ours.path(field).asDouble(-1))
                            < 1e-8);
        }
    }

    private record Bred(JsonNode comparison) {
        double of(String timetable, String goal, String measure) {
            return comparison
                    .at("/" + timetable + "/goals/" + goal + "/" + measure)
                    .asDouble();
        }

        double percent(String timetable, String goal) {
            return of(timetable, goal, "score") * 100 / 3;
        }

        double atThreeAnHour(String timetable) {
            for (JsonNode scenario : comparison.at("/" + timetable + "/scenarios")) {
                if (scenario.get("stress").asText().equals("trains_per_hour")
                        && scenario.get("level").asInt() == 3) {
                    return scenario.get("score").asDouble() * 100 / 3;
                }
            }
            return 0;
        }

        boolean matches(String goal, String rival, String measure) {
            return of(goal, goal, measure) >= of(rival, goal, measure);
        }
    }

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        if (isPicked("star-networks/original")) {
            replay(report);
        }
        if (isPicked("star-networks/experiment")) {
            experiment(report);
        }
        List<String> networks = NETWORKS.stream()
                .filter(name -> isPicked("star-networks/" + name))
                .toList();
        if (!networks.isEmpty()) {
            breed(report, networks);
        }
    }

    private void replay(Report report) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "Days that differ from the original simulator's",
                "Run",
                "Network",
                "Trains an hour",
                "Demand",
                "Waited, min",
                "Deadlock",
                "Late, min",
                "Original",
                "Score",
                "Original");
        List<Replay> all = new ArrayList<>();
        Path timetable = Files.createTempFile("timetable", ".json");
        try {
            for (JsonNode original :
                    new ObjectMapper().readTree(file("original_simulator_runs").toFile())) {
                Files.writeString(timetable, original.toString());
                String network = original.get("network").asText();
                JsonNode ours = result(pointsman("", SECONDS)
                        .run(
                                "robust simulate",
                                List.of(file(network), timetable),
                                "--trains-per-hour=" + original.get("trains_per_hour"),
                                "--demand-factor=" + original.get("demand_factor")));
                Replay replay = new Replay(original, ours);
                all.add(replay);
                if (!replay.equalIn(TOTALS)) {
                    table.row(
                            all.size(),
                            network,
                            original.get("trains_per_hour"),
                            original.get("demand_factor"),
                            ours.get("waited_min"),
                            ours.at("/deadlock/minute").asText("-"),
                            ours.get("late_min"),
                            original.get("late_min"),
                            ours.get("score").asDouble(),
                            original.get("score").asDouble());
                }
            }
        } finally {
            Files.delete(timetable);
        }
        report.targetForAll(
                "Trains and passengers generated are equal", all, one -> one.equalIn(List.of("trains", "generated")));
        report.targetForAll(
                "All totals are equal where no train waits for another",
                all.stream()
                        .filter(one -> one.ours.get("waited_min").asLong() == 0)
                        .toList(),
                one -> one.equalIn(TOTALS));
    }

    private void experiment(Report report) throws IOException, InterruptedException {
        String largest = NETWORKS.get(NETWORKS.size() - 1);
        Execution run = pointsman("", SECONDS)
                .run(
                        "robust optimise",
                        List.of(file(largest)),
                        "--polish=0",
                        "--breakdowns=1",
                        "--threads=2",
                        "--runs=" + EXPERIMENT_RUNS);
        JsonNode result = result(run);
        long days = result.get("simulated_days").asLong();
        report.table("One experiment", "Network", "Runs for each goal", "Simulated days", "Traffic runs", "Wall, s")
                .row(largest, EXPERIMENT_RUNS, days, result.get("traffic_runs"), run.seconds());
        report.target(
                "432,000 simulated days within 120 s on two cores",
                days + " in " + Math.round(run.seconds()) + " s",
                days >= EXPERIMENT_DAYS
                        && run.seconds() <= SECONDS
                        && !result.get("cut_short").asBoolean());
    }

    private void breed(Report report, List<String> networks) throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                "Scores in % on fresh breakdowns",
                "Network",
                "Seed",
                "Normal: baseline",
                "efficient",
                "robust",
                "Stressed: baseline",
                "efficient",
                "robust",
                "3 an hour: baseline",
                "efficient",
                "robust",
                "Wall, s");
        List<Bred> all = new ArrayList<>();
        for (String network : networks) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                Execution run = pointsman("", SECONDS).run("robust optimise", List.of(file(network)), "--seed=" + seed);
                Bred bred = new Bred(result(run).get("comparison"));
                all.add(bred);
                List<Object> cells = new ArrayList<>(List.of(network, seed));
                List<String> timetables = List.of("baseline", "efficient", "robust");
                timetables.forEach(timetable -> cells.add(bred.percent(timetable, "efficient")));
                timetables.forEach(timetable -> cells.add(bred.percent(timetable, "robust")));
                timetables.forEach(timetable -> cells.add(bred.atThreeAnHour(timetable)));
                cells.add(run.seconds());
                table.row(cells.toArray());
            }
        }
        report.targetForAll(
                "Robust scores above 90% at three trains an hour", all, one -> one.atThreeAnHour("robust") > 90);
        report.targetForAll(
                "Under stress, robust scores no less than efficient",
                all,
                one -> one.matches("robust", "efficient", "score"));
        for (String measure : List.of("score", "fitness")) {
            report.targetForAll(
                    "On its own goal, neither is worse than the baseline in " + measure,
                    all,
                    one -> one.matches("robust", "baseline", measure) && one.matches("efficient", "baseline", measure));
        }
        long fitter = all.stream()
                .filter(one -> one.matches("robust", "efficient", "fitness"))
                .count();
        report.table(
                        "With the lines' rewards, which do not depend on stress",
                        "Searches",
                        "Robust is as fit as efficient by the robust goal")
                .row(all.size(), fitter);
    }

    private Path file(String name) {
        return data.resolve("star-networks").resolve(name + ".json");
    }

    private static JsonNode result(Execution run) throws IOException {
        if (!run.succeeded()) {
            throw new IOException("pointsman failed: " + run.err());
        }
        return new ObjectMapper().readTree(run.out());
    }
}
