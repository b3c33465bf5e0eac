package org.pointsman.app.feeds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.EnumConverter;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Table;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.gtfs.FeedStop;
import org.pointsman.feeds.gtfs.GtfsTimetable;
import org.pointsman.feeds.gtfs.PortalMap;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.TransitMode;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pointsman import gtfs}. */
@Command(
        name = "gtfs",
        description = "Makes a station's timetable for one day of a GTFS feed.",
        customSynopsis = "pointsman import gtfs FEED --stop ID --date D --station FILE [OPTIONS]",
        footer = {
            "%nExample:",
            "  pointsman import gtfs feed.zip --stop central --date 2025-03-03 \\",
            "    --station station.json --portals portals.csv -o timetable.json"
        })
final class ImportGtfsCommand extends Subcommand {
    private static final int USUAL_MAX_TURNROUND = 3600;

    @Parameters(paramLabel = "FEED", description = "A zip file, or a folder of its tables.")
    Path feed = Path.of("");

    @Option(
            names = "--stop",
            required = true,
            paramLabel = "ID",
            description = "The station's stop_id, or those of its platforms with commas between.")
    String stop = "";

    @Option(names = "--station", required = true, paramLabel = "FILE", description = "The station file.")
    Path stationFile = Path.of("");

    @Option(names = "--date", required = true, paramLabel = "D", description = "The service day, as 2025-03-03.")
    String date = "";

    @Option(
            names = "--portals",
            paramLabel = "FILE",
            description = "A sheet of the portals for each neighbouring stop. Without it, one is printed to fill in.")
    @Nullable
    Path portals;

    @Option(names = "--min-dwell", paramLabel = "SECONDS", description = "The least stay at a platform. Default: 30.")
    String minDwell = "30";

    @Option(
            names = "--min-turnround",
            paramLabel = "SECONDS",
            description = "The least time from an arrival to the departure that it forms. Default: 300.")
    String minTurnround = "300";

    @Option(
            names = "--max-turnround",
            paramLabel = "SECONDS",
            description = "No longer turnround is guessed: the stock goes to the yard. Default: 3600.")
    @Nullable
    String maxTurnround;

    @Option(
            names = "--connection-penalty",
            paramLabel = "SECONDS",
            description = "What it costs to break a timed transfer. Default: 600.")
    String connectionPenalty = "600";

    @Option(
            names = "--modes",
            paramLabel = "MODE",
            split = ",",
            description = "Only rail, metro, tram or other. Default: all.")
    List<String> modes = new ArrayList<>();

    @Option(names = "--from", paramLabel = "TIME", description = "Leave out the trains that call earlier.")
    String from = "0:00";

    @Option(names = "--until", paramLabel = "TIME", description = "Leave out the trains that call then or later.")
    @Nullable
    String until;

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, List.of(feed, stationFile), portals);
        int least = FeedOptions.duration("--min-turnround", minTurnround);
        GtfsTimetable.Options options = new GtfsTimetable.Options(
                FeedOptions.duration("--min-dwell", minDwell),
                least,
                maxTurnround == null
                        ? Math.max(USUAL_MAX_TURNROUND, 2 * least)
                        : FeedOptions.duration("--max-turnround", maxTurnround),
                FeedOptions.duration("--connection-penalty", connectionPenalty));
        Set<TransitMode> chosen = modes.isEmpty()
                ? EnumSet.allOf(TransitMode.class)
                : modes.stream()
                        .map(mode -> EnumConverter.of("mode", mode, TransitMode.values()))
                        .collect(Collectors.toSet());
        Station station = Stations.read(Source.read(stationFile, console), console);
        PortalMap map = portals == null ? new PortalMap(station) : PortalMap.read(portals, station, console);
        ServiceDay day = ServiceDay.read(feed, stop, FeedOptions.date(date), console)
                .only(
                        chosen,
                        FeedOptions.time("--from", from),
                        until == null ? Times.NEVER : FeedOptions.time("--until", until));
        if (!map.gaps(day).isEmpty()) {
            throw askForPortals(day, map, station, console);
        }
        output.presentFile(new TimetableView(new GtfsTimetable(station).of(day, map, options, console)));
        return ExitCode.DONE;
    }

    private InputException askForPortals(ServiceDay day, PortalMap map, Station station, Console console) {
        Table form = new Table(PortalMap.COLUMNS.toArray(String[]::new));
        for (ServiceDay.Neighbour neighbour : day.neighbours()) {
            FeedStop stop = neighbour.stop();
            Portal entry = map.entry(stop);
            Portal exit = map.exit(stop);
            form.add(
                    stop.id(),
                    stop.name(),
                    neighbour.arriving(),
                    neighbour.leaving(),
                    entry == null ? null : entry.id(),
                    exit == null ? null : exit.id());
        }
        if (common.json()) {
            console.note(form.csv().strip());
        } else {
            console.result(form.csv());
        }
        return new InputException(
                portals == null ? "" : portals.toString(),
                "no portal is given for: " + String.join(", ", map.gaps(day)),
                "Save the printed table as portals.csv, fill in entry (" + names(station, true) + ") and exit ("
                        + names(station, false) + "), and give --portals portals.csv.");
    }

    private static String names(Station station, boolean entry) {
        return station.portals().stream()
                .filter(portal -> portal.entry() == entry)
                .map(Portal::id)
                .collect(Collectors.joining(", "));
    }
}
