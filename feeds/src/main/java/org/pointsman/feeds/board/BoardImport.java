package org.pointsman.feeds.board;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.Columns;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.sheets.Sheets;
import org.pointsman.feeds.portals.PortalChooser;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Makes a timetable from a board. */
public final class BoardImport {
    /** Passengers mind a change of platform more than a wait of a minute or two. */
    private static final int PLATFORM_CHANGE_PENALTY = 300;

    /** The least stays in seconds. Where the board allows less, its own time counts. */
    private static final int SUBURBAN_DWELL = 30;

    private static final int DWELL = 60;

    /** Boards show whole minutes, so a train that arrives and leaves in one minute still stands this long. */
    private static final int LEAST_DWELL = 20;

    /** For emptying or filling a train that goes to the yard or comes from it. */
    private static final int YARD_DWELL = 120;

    /** For changing ends, coupling or uncoupling. */
    private static final int TURNROUND = 180;

    private final Station station;
    private final PortalChooser chooser;
    private final BoardPortals portals;
    private final Set<String> categories;
    private final Warnings warnings;

    private BoardImport(
            String name, Station station, StopDirections directions, List<Portion> portions, Warnings warnings) {
        this.station = station;
        this.warnings = warnings;
        chooser = new PortalChooser(station);
        portals = new BoardPortals(name, chooser, directions, portions, warnings);
        categories = station.categories();
    }

    /** Whether a spreadsheet is a board. A timetable's sheet has a column "type" instead of "from" and "to". */
    public static boolean recognises(String name, byte[] bytes) {
        try {
            Columns columns = BoardSheet.columns("type", "entry", "exit");
            Sheet sheet = Sheets.read(name, bytes, columns, SheetOptions.DEFAULT, Warnings.ignored())
                    .get(0);
            return sheet.column("train") >= 0
                    && Math.max(sheet.column("arrival"), sheet.column("departure")) >= 0
                    && Math.max(sheet.column("from"), sheet.column("to")) >= 0
                    && Stream.of("type", "entry", "exit").allMatch(own -> sheet.column(own) < 0);
        } catch (InputException e) {
            return false;
        }
    }

    public static Timetable read(
            String name,
            byte[] board,
            SheetOptions options,
            Station station,
            StopDirections directions,
            Warnings warnings) {
        List<BoardRow> rows = BoardSheet.read(name, board, options, station, warnings);
        List<Portion> portions = Portion.of(rows, warnings);
        portions.forEach(portion -> portion.length = TrainKinds.length(portion, station));
        BoardImport importer = new BoardImport(name, station, directions, portions, warnings);
        GuessedTurnrounds.link(portions, station, importer.portals::hasWayToBookedPlatform);
        Set<String> ids = new HashSet<>();
        for (Portion portion : portions) {
            if (portion.linked.size() == 1
                    && portion.linked.iterator().next().linked.size() == 1) {
                Portion other = portion.linked.iterator().next();
                boolean given = portion.lead().length() != null;
                portion.length = given && other.lead().length() == null
                        ? portion.length
                        : !given && other.lead().length() != null
                                ? other.length
                                : Math.max(portion.length, other.length);
                other.length = portion.length;
            }
            if (portion.arriving || !portion.isHalfOfStop()) {
                portion.id = id(portion, ids);
            }
        }
        List<Train> trains = portions.stream()
                .filter(portion -> !portion.id.isEmpty())
                .map(importer::train)
                .toList();
        return new Timetable(trains, PLATFORM_CHANGE_PENALTY, 1, null, List.of(), null, null);
    }

    /** The whole train of a split or a join is named after all its portions, which keep their own names. */
    private static String id(Portion portion, Set<String> taken) {
        String name = portion.linked.size() > 1
                ? String.join("+", names(portion))
                : portion.lead().train();
        String id = name;
        for (int count = 2; !taken.add(id); count++) {
            id = name + "#" + count;
        }
        return id;
    }

    private static List<String> names(Portion portion) {
        Stream<Portion> parts =
                Stream.concat(Stream.of(portion), portion.isHalfOfStop() ? portion.linked.stream() : Stream.of());
        return parts.flatMap(part -> part.rows.stream())
                .map(BoardRow::train)
                .distinct()
                .toList();
    }

    private Train train(Portion portion) {
        boolean stop = portion.isHalfOfStop();
        Platform platform = Stream.concat(Stream.of(portion), portion.linked.stream())
                .map(part -> part.call().platform())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (platform != null && !platform.fits(portion.length)) {
            warnings.warn(portion.lead()
                    .fault()
                    .apply(
                            "train \"" + portion.id + "\" is longer than platform " + platform.id()
                                    + ", so it will change platform",
                            "Check its length, and that of the platform in the layout."));
        }
        String category = TrainKinds.category(portion, categories);
        String name = String.join(" + ", names(portion));
        Train.Builder train = Train.builder(
                        portion.id, stop ? TrainType.STOP : portion.arriving ? TrainType.DESTINATION : TrainType.ORIGIN)
                .name(name.equals(portion.id) ? null : name)
                .line(portion.lead().line().isEmpty() ? null : portion.lead().line())
                .length(portion.length)
                .category(category)
                .plannedPlatform(platform);
        int time = portion.call().time();
        if (!portion.arriving) {
            return train.exit(portals.of(portion))
                    .departure(time)
                    .earliest(time)
                    .stock(portion.linked.stream().map(stock -> stock.id).toList())
                    .guessed(portion.guessed)
                    .fromYard(portion.linked.isEmpty())
                    .minDwell(portion.linked.isEmpty() ? YARD_DWELL : 0)
                    .build(station);
        }
        Portal entry = portals.of(portion);
        int approach = chooser.approachTime(entry, platform, portion.length, category);
        train.entry(entry).arrival(time).earliest(Math.max(0, time - approach));
        int stay = portion.linked.stream()
                .mapToInt(next -> next.call().time() - time)
                .min()
                .orElse(YARD_DWELL);
        if (stop) {
            Portion leaving = portion.linked.iterator().next();
            int dwell = TrainKinds.kind(portion.lead()).equals(TrainClass.SUBURBAN) || stay <= DWELL
                    ? SUBURBAN_DWELL
                    : DWELL;
            train.exit(portals.of(leaving))
                    .departure(leaving.call().time())
                    .minDwell(Math.max(LEAST_DWELL, Math.min(stay, dwell)));
        } else {
            train.minDwell(Math.max(LEAST_DWELL, Math.min(stay, TURNROUND)));
        }
        return train.build(station);
    }
}
