package org.pointsman.app.feeds;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.input.SheetFlags;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Wording;
import org.pointsman.feeds.board.BoardImport;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman import board}. */
@Command(
        name = "board",
        description = "Makes a timetable from a table of a station's arrivals and departures.",
        customSynopsis = "pointsman import board BOARD --station FILE [--portals FILE] [-o timetable.json]",
        footer = {
            "%nExample:",
            "  pointsman import board instances/oakmere/board.csv --station station.json -o day.json"
        })
final class ImportBoardCommand extends Subcommand {
    @Parameters(
            paramLabel = "BOARD",
            description = "A spreadsheet with train, arrival, departure, platform, from and to.")
    Path board = Path.of("");

    @Option(names = "--station", required = true, paramLabel = "FILE", description = "The station, or its layout.")
    Path stationFile = Path.of("");

    @Option(
            names = "--portals",
            paramLabel = "FILE",
            description =
                    "A table of stop,via for the stops that the station does not know. A via is a known stop, a portal or a compass point.")
    @Nullable
    Path portals;

    @Mixin
    final SheetFlags sheets = new SheetFlags();

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, List.of(board, stationFile), portals);
        Station station = Stations.read(Source.read(stationFile, console), console);
        StopDirections directions = portals == null
                ? StopDirections.NONE
                : StopDirections.read(portals.toString(), Source.bytes(portals), console);
        Timetable timetable =
                BoardImport.read(board.toString(), Source.bytes(board), sheets.options(), station, directions, console);
        output.presentFile(new TimetableView(timetable));
        console.note(summary(timetable));
        return ExitCode.DONE;
    }

    private static String summary(Timetable timetable) {
        Map<String, Long> forms = timetable.trains().stream()
                .flatMap(train -> train.stock().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        return Wording.count(forms.values().stream().filter(count -> count > 1).count(), "split") + " and "
                + Wording.count(
                        timetable.trains().stream()
                                .filter(train -> train.stock().size() > 1)
                                .count(),
                        "join") + ". Guessed: "
                + Wording.count(
                        timetable.trains().stream().filter(Train::guessed).count(), "turnround")
                + ", each marked \"guessed\"; the dwell times; and any length that the board does not give.";
    }
}
