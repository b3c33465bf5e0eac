package org.pointsman.app.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.app.input.ProblemFiles;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.SearchMeter;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.dispatcher.simulation.DayReplay;
import org.pointsman.dispatcher.simulation.ReplayResult;
import org.pointsman.station.files.ActualTimes;
import org.pointsman.station.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman replay}. */
@Command(
        description = {
            "Runs a day that really happened, repairing the plan as each delay and cancellation becomes known.",
            "It compares the lateness with keeping the booked platforms and order, and with first come, first served."
        },
        customSynopsis = "pointsman replay STATION TIMETABLE ACTUAL [OPTIONS]",
        footer = {"%nExample:", "  pointsman replay instances/wrenfield-cross/{station.json,operations.json,actual.csv}"
        })
public final class ReplayCommand extends Subcommand {
    private static final int MAX_MINUTES = 24 * 60;

    @Parameters(
            arity = "3",
            index = "0..2",
            paramLabel = "FILE",
            hideParamSyntax = true,
            description = "A station, a timetable, and a table of train, arrival, departure, platform and cancelled.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Mixin
    final BufferOption buffer = new BufferOption();

    @Option(
            names = "--ahead",
            paramLabel = "MINUTES",
            description = "How long before a train is due its delay is known (default 10).")
    int ahead = 10;

    @Mixin
    final ChangePenaltyOption changePenalty = new ChangePenaltyOption();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        if (ahead < 0 || ahead > MAX_MINUTES) {
            throw new InputException("", "--ahead is " + ahead, "Give whole minutes from 0 to " + MAX_MINUTES + ".");
        }
        RepairOptions options = new RepairOptions(
                RepairOptions.Method.ANCHOR, EngineChoice.MOVES, changePenalty.value(), Patience.BRIEF, common.seed());
        Output output = new Output(console, common, files);
        Scenario scenario =
                ProblemFiles.read(files.subList(0, 2)).scenario(sheets, console).withBuffer(buffer.orElse(0));
        Path actual = files.get(2);
        DayReplay replay = new DayReplay(
                scenario,
                ActualTimes.read(actual.toString(), Source.bytes(actual), SheetOptions.DEFAULT, scenario, console),
                console);
        ReplayResult result;
        try (SearchMeter meter = SearchMeter.start(console, false)) {
            meter.describeAlone(() -> "replaying: " + Times.clock(replay.clock()));
            result = replay.run(60 * ahead, options, limits);
        }
        output.present(new DayReplayView(result, ahead));
        return ExitCode.DONE;
    }
}
