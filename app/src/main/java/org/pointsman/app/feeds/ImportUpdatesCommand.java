package org.pointsman.app.feeds;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.feeds.gtfs.GtfsDisruption;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.Snapshot;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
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

    @Option(
            names = {"--feed", "--gtfs"},
            required = true,
            paramLabel = "FEED",
            description = "The static feed.")
    Path feed = Path.of("");

    @Mixin
    final FeedOptions place = new FeedOptions();

    @Option(names = "--timetable", required = true, paramLabel = "FILE", description = "What import gtfs wrote.")
    Path timetable = Path.of("");

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "The plan to repair, which tells what has moved. Default: each train that was due to.")
    @Nullable
    Path plan;

    @Option(names = "--date", paramLabel = "D", description = "The service day. Default: that of the updates.")
    @Nullable
    String date;

    @Option(names = "--now", paramLabel = "TIME", description = "Default: the time of the snapshot.")
    @Nullable
    String now;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Path target = common.output();
        if (target != null) {
            if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw new InputException(target.toString(), "a disruption is JSON", "End the name in .json.");
            }
            OutputPaths.check(target, List.of(updates, feed, place.station, timetable), plan);
        }
        Station station = place.station(console);
        Scenario scenario = new Scenario(station, TimetableFiles.read(timetable, station, console));
        PlanFile planned = plan == null ? null : PlanReader.read(Source.read(plan, console), scenario, console);
        Snapshot snapshot = Snapshot.read(updates, feed, console);
        ServiceDay day =
                ServiceDay.read(feed, place.stop, date == null ? snapshot.date() : FeedOptions.date(date), console);
        GtfsDisruption disruption = new GtfsDisruption(
                snapshot,
                day,
                now == null ? snapshot.now(day) : FeedOptions.time("--now", now),
                planned == null ? new DisruptedScenario(scenario) : planned.situation(),
                planned == null ? null : planned.plan(),
                console);
        if (target != null) {
            AtomicFile.write(target, disruption.json());
        }
        if (target == null || common.json()) {
            console.result(disruption.json());
            console.note(disruption.summary());
        } else {
            console.result(disruption.summary() + "\n");
        }
        return ExitCode.DONE;
    }
}
