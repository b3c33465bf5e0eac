package org.pointsman.app.feeds;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.CommonOptions;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.OutputPaths;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.output.AtomicFile;
import org.pointsman.common.text.Wording;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.realtime.TripUpdateWriter;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman export gtfs-rt}. */
@Command(
        name = "gtfs-rt",
        description = "Writes a plan's times and platforms as GTFS-Realtime trip updates.",
        customSynopsis = "pointsman export gtfs-rt STATION TIMETABLE PLAN --feed FEED --stop ID [OPTIONS]",
        modelTransformer = ExportUpdatesCommand.Help.class,
        footer = {
            "%nExample:",
            "  pointsman export gtfs-rt station.json timetable.json plan.json \\",
            "    --feed feed.zip --stop central -o updates.pb"
        })
final class ExportUpdatesCommand extends Subcommand {
    static final class Help implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return CommonOptions.describeOutput(
                    command, "Write the updates here: as JSON if the name ends in .json, and else in binary.");
        }
    }

    @Parameters(paramLabel = "FILE", arity = "1..3", description = "The station, the timetable and the plan.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--station", paramLabel = "FILE", description = "The station, as import gtfs-rt takes it.")
    @Nullable
    Path station;

    @Option(names = "--timetable", paramLabel = "FILE", description = "The timetable, as import gtfs-rt takes it.")
    @Nullable
    Path timetable;

    @Mixin
    final FeedOptions feed = new FeedOptions();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        List<Path> inputs = new ArrayList<>(files);
        if (station != null) {
            inputs.add(0, station);
        }
        if (timetable != null) {
            inputs.add(1, timetable);
        }
        if (inputs.size() != 3) {
            throw new InputException(
                    "",
                    "export gtfs-rt takes three files, not " + inputs.size(),
                    "Give the station, the timetable and the plan.");
        }
        Path target = common.output();
        if (target != null) {
            OutputPaths.check(target, inputs, feed.feed);
        }
        Scenario scenario = ProblemFiles.read(inputs.subList(0, 2)).scenario(sheets, console);
        PlanFile plan = PlanReader.read(Source.read(inputs.get(2), console), scenario, console);
        List<Violation> violations = RuleChecker.check(plan.situation().scenario(), plan.plan());
        if (!violations.isEmpty()) {
            throw new InputException(
                    inputs.get(2).toString(),
                    "the plan is invalid: " + violations.get(0).message(),
                    "validate lists its faults.");
        }
        ServiceDay day = feed.day(
                scenario.timetable(),
                zone -> {
                    throw new InputException(
                            inputs.get(1).toString(), "the timetable does not record its date", "Give --date.");
                },
                console);
        int now = feed.now == null
                ? Math.max(0, plan.situation().scenario().restrictions().now())
                : FeedOptions.time("--now", feed.now);
        TripUpdateWriter updates = new TripUpdateWriter(
                day, plan.situation(), plan.plan(), day.clock().epochSecond(now));
        if (!updates.leftOut().isEmpty()) {
            console.warn(Diagnostic.of(
                    "",
                    "trains that are unserved, or are no trip of the feed, are left out: "
                            + String.join(", ", updates.leftOut()),
                    ""));
        }
        if (target != null) {
            AtomicFile.write(
                    target,
                    OutputPaths.endsIn(target, ".json")
                            ? updates.json().getBytes(StandardCharsets.UTF_8)
                            : updates.binary());
        }
        console.result(
                target == null || common.json()
                        ? updates.json()
                        : Wording.count(updates.updates(), "trip update") + "\n");
        return ExitCode.DONE;
    }
}
