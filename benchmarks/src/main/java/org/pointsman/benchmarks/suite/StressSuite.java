package org.pointsman.benchmarks.suite;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;
import org.pointsman.benchmarks.harness.Instance;
import org.pointsman.benchmarks.harness.MarkdownTable;
import org.pointsman.benchmarks.harness.ReferenceRow;
import org.pointsman.benchmarks.harness.Report;
import org.pointsman.benchmarks.harness.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a buffer costs and what it buys, and how long a thousand stressed days take. */
@Command(name = "stress", description = "Cost against knock-on delay for four buffers, and the time of 1,000 days.")
public final class StressSuite extends Suite {
    private static final List<Integer> BUFFERS = List.of(0, 15, 30, 60);
    private static final int DAYS = 1000;
    private static final int TARGET_SECONDS = 20;

    /** The limits of all runs add up to less than four minutes. */
    private static final int DAY_SECONDS = 17;

    private static final int EXAMPLE_SECONDS = 8;
    private static final int DAY_REPAIRS = 8;
    private static final int EXAMPLE_REPAIRS = 100;

    @Option(names = "--instances", paramLabel = "DIR", description = "The project's examples. Default: instances.")
    Path examples = Path.of("instances");

    @Override
    protected void measure(Report report) throws IOException, InterruptedException {
        for (Instance day :
                instances("liverpool-street", instance -> instance.name().endsWith("/weekday"))) {
            compare(report, day, DAY_SECONDS, DAY_REPAIRS, true);
        }
        Path folder = examples.resolve("wrenfield-cross");
        Instance example = new Instance(
                "wrenfield-cross/busy",
                folder.resolve("station.json"),
                folder.resolve("busy.json"),
                new ReferenceRow(folder, Map.of()));
        if (isPicked(example.name())) {
            compare(report, example, EXAMPLE_SECONDS, EXAMPLE_REPAIRS, false);
        }
    }

    private void compare(Report report, Instance instance, int seconds, int repairs, boolean timed)
            throws IOException, InterruptedException {
        MarkdownTable table = report.table(
                instance.name() + ": knock-on delay in seconds a day, with 95% intervals",
                "Buffer, s",
                "Cost",
                "Status",
                "Days",
                "Punctual, %",
                "Knock-on, planned order",
                "Repaired days",
                "Planned order on those",
                "Repaired",
                "Gain");
        List<Boolean> valid = new ArrayList<>();
        Path plan = Files.createTempFile("plan", ".json");
        try {
            for (int buffer : BUFFERS) {
                Execution optimised =
                        pointsman("", seconds).run("optimise", instance, "--buffer", Integer.toString(buffer));
                valid.add(isValid(instance, optimised));
                List<Path> files =
                        List.of(instance.station(), instance.timetable(), Files.writeString(plan, optimised.out()));
                if (timed && buffer == 0) {
                    time(report, files);
                }
                addRow(
                        table,
                        buffer,
                        optimised,
                        pointsman("", seconds)
                                .run(
                                        "robust stress",
                                        files,
                                        "--days",
                                        Integer.toString(DAYS),
                                        "--repaired-days",
                                        Integer.toString(repairs)));
            }
        } finally {
            Files.delete(plan);
        }
        report.targetForAll(instance.name() + ": " + judge() + " accepts the plans", valid, Boolean::booleanValue);
    }

    private void time(Report report, List<Path> files) throws IOException, InterruptedException {
        Execution run = pointsman("", TARGET_SECONDS)
                .run("robust stress", files, "--days", Integer.toString(DAYS), "--no-repair");
        int days = run.field("days").asInt();
        report.target(
                DAYS + " days of Liverpool Street in the planned order within " + TARGET_SECONDS + " s",
                run.succeeded()
                        ? String.format(
                                Locale.ROOT,
                                "%d days in %.2f s, %d checked",
                                days,
                                run.seconds(),
                                run.field("checkedDays").asInt())
                        : run.failure(),
                days == DAYS && run.seconds() <= TARGET_SECONDS);
    }

    private static void addRow(MarkdownTable table, int buffer, Execution optimised, Execution stressed)
            throws IOException {
        JsonNode kept = stressed.field("plannedOrder");
        JsonNode repair = stressed.field("repair");
        table.row(
                buffer,
                optimised.field("cost").numberValue(),
                optimised.succeeded() ? optimised.field("status").asText() : optimised.failure(),
                stressed.succeeded() ? kept.path("days").numberValue() : stressed.failure(),
                interval(kept.path("punctuality"), 1),
                interval(kept.path("knockOn"), 0),
                repair.at("/repaired/days").numberValue(),
                interval(repair.at("/plannedOrder/knockOn"), 0),
                interval(repair.at("/repaired/knockOn"), 0),
                interval(repair.path("gain"), 0));
    }

    private static @Nullable String interval(JsonNode estimate, int decimals) {
        if (estimate.isMissingNode()) {
            return null;
        }
        String form = "%,." + decimals + "f";
        JsonNode margin = estimate.path("margin");
        return String.format(Locale.ROOT, form, estimate.path("mean").asDouble())
                + (margin.isNumber() ? " +/- " + String.format(Locale.ROOT, form, margin.asDouble()) : "");
    }
}
