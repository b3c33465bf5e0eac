package org.pointsman.app.feeds;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.realtime.RealtimeImport;
import org.pointsman.feeds.realtime.RealtimeSnapshot;
import org.pointsman.station.files.DisruptionWriter;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman import gtfs-rt}. */
@Command(
        name = "gtfs-rt",
        description = "Makes a disruption for repair of GTFS-Realtime trip updates.",
        customSynopsis = {
            "pointsman import gtfs-rt UPDATES --feed FEED --stop ID --station FILE",
            "         --timetable FILE [OPTIONS]"
        },
        footer = {
            "%nExample:",
            "  pointsman import gtfs-rt updates.pb --feed feed.zip --stop central \\",
            "    --station station.json --timetable timetable.json -o disruption.json"
        })
final class ImportUpdatesCommand extends Subcommand {
    @Parameters(paramLabel = "UPDATES", description = "A snapshot, in binary or as JSON.")
    Path updates = Path.of("");

    @Mixin
    final FeedOptions feed = new FeedOptions();

    @Option(names = "--station", required = true, paramLabel = "FILE", description = "The station file.")
    Path stationFile = Path.of("");

    @Option(names = "--timetable", required = true, paramLabel = "FILE", description = "What import gtfs wrote.")
    Path timetable = Path.of("");

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "The plan to repair, which tells what has moved. Default: each train that was due to.")
    @Nullable
    Path plan;

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path target = common.output();
        if (target != null) {
            if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw new InputException(target.toString(), "a disruption is JSON", "End the name in .json.");
            }
            OutputPaths.check(target, List.of(updates, stationFile, timetable), plan, feed.feed);
        }
        Scenario scenario = ProblemFiles.read(List.of(stationFile, timetable)).scenario(sheets, console);
        PlanFile planned = plan == null ? null : PlanReader.read(Source.read(plan, console), scenario, console);
        RealtimeSnapshot snapshot = RealtimeSnapshot.read(updates.toString(), Source.bytes(updates), console);
        ServiceDay day =
                feed.day(scenario.timetable(), zone -> snapshot.serviceDay(scenario.timetable(), zone), console);
        int now = feed.now == null ? snapshot.now(day.clock()) : FeedOptions.time("--now", feed.now);
        RealtimeImport result =
                RealtimeImport.of(snapshot, day, scenario, planned == null ? null : planned.plan(), now, console);
        String json = JsonText.write(out -> DisruptionWriter.write(out, result.disruption()));
        StringBuilder summary = new StringBuilder(result.summary());
        result.unused().forEach((reason, count) -> summary.append("\n  not used: ")
                .append(count)
                .append(' ')
                .append(reason));
        if (target != null) {
            AtomicFile.write(target, json);
        }
        if (target == null || common.json()) {
            console.result(json);
            console.note(summary.toString());
        } else {
            console.result(summary + "\n");
        }
        return ExitCode.DONE;
    }
}
