package org.pointsman.feeds.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellText;
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.feeds.portals.PortalChooser;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;

/** Through which portal the trains from and to each neighbouring stop run. */
public final class PortalMap {
    /** The name and the numbers of trains only help whoever fills it in. */
    public static final List<String> COLUMNS = List.of("stop_id", "stop_name", "arriving", "leaving", "entry", "exit");

    private final Side entries;
    private final Side exits;
    private final Station station;
    private final PortalChooser chooser;

    /** The portals of one kind. */
    private record Side(String column, List<Portal> portals, Map<String, Portal> byStop) {
        static Side of(Station station, boolean entry) {
            List<Portal> portals = station.portals().stream()
                    .filter(portal -> portal.entry() == entry)
                    .toList();
            return new Side(entry ? "entry" : "exit", portals, new HashMap<>());
        }

        @Nullable
        Portal find(FeedStop stop) {
            Portal named = byStop.getOrDefault(stop.id(), byStop.get(stop.parent()));
            return named == null && portals.size() == 1 ? portals.get(0) : named;
        }

        void read(Sheet sheet, Row row, List<Diagnostic> faults) {
            List<String> ids = portals.stream().map(Portal::id).toList();
            int at = sheet.column(column);
            String id = CellText.id(row.cell(at), ids);
            if (ids.contains(id)) {
                Portal portal = portals.get(ids.indexOf(id));
                Portal earlier = byStop.put(row.cell(sheet.column("stop_id")), portal);
                if (earlier != null && !earlier.equals(portal)) {
                    faults.add(sheet.at(
                            row, at, "an earlier row gives this stop \"" + earlier.id() + "\"", "Remove one."));
                }
            } else if (!id.isEmpty() && !CellText.isPlaceholder(id)) {
                faults.add(
                        sheet.at(row, at, "unknown " + column + " portal \"" + id + "\"", Spelling.suggest(id, ids)));
            }
        }
    }

    /** An empty map, which will do where the station has only one portal of a kind, or knows where its lines lead. */
    public PortalMap(Station station) {
        this.station = station;
        chooser = new PortalChooser(station);
        entries = Side.of(station, true);
        exits = Side.of(station, false);
    }

    /** Reads a CSV, TSV or xlsx file. */
    public static PortalMap read(Path file, Station station, Warnings warnings) {
        Sheet sheet = Sheet.read(file.toString(), Source.bytes(file), COLUMNS, warnings);
        sheet.require("stop_id");
        PortalMap map = new PortalMap(station);
        List<Diagnostic> faults = new ArrayList<>();
        for (Row row : sheet.rows()) {
            sheet.checkWidth(row);
            map.entries.read(sheet, row, faults);
            map.exits.read(sheet, row, faults);
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return map;
    }

    public @Nullable Portal entry(FeedStop from) {
        return portal(from, true, null);
    }

    public @Nullable Portal exit(FeedStop to) {
        return portal(to, false, null);
    }

    /** The user's choice, or else the best way to the platform among the portals that lead towards the stop. */
    public @Nullable Portal portal(FeedStop stop, boolean entry, @Nullable Platform platform) {
        Portal named = (entry ? entries : exits).find(stop);
        if (named != null) {
            return named;
        }
        List<Portal> towards = chooser.beyond(stop.name(), entry);
        if (towards.isEmpty() && Double.isFinite(stop.latitude() + stop.longitude())) {
            towards = chooser.towards(stop.latitude(), stop.longitude(), entry);
        }
        Double length = platform == null ? null : platform.length();
        Portal best =
                chooser.best(towards, platform, length == null ? null : Math.min(length, TrainClass.REGIONAL.length()));
        return best == null ? chooser.best(towards, null, TrainClass.SUBURBAN.length()) : best;
    }

    /** The names of those of a train's neighbouring stops whose portals follow only from their coordinates. */
    Stream<String> byCoordinates(FeedTrain train) {
        return Stream.concat(
                        train.arriving().stream()
                                .map(call -> call.previous().stop())
                                .filter(stop -> entries.find(stop) == null
                                        && chooser.beyond(stop.name(), true).isEmpty()),
                        train.leaving().stream()
                                .map(call -> call.next().stop())
                                .filter(stop -> exits.find(stop) == null
                                        && chooser.beyond(stop.name(), false).isEmpty()))
                .map(stop -> stop.name().isEmpty() ? stop.id() : stop.name());
    }

    /** Null for an origin, and where the map has a gap. */
    @Nullable
    Portal entry(FeedTrain train) {
        return train.arriving().isEmpty()
                ? null
                : portal(
                        train.arriving().get(0).previous().stop(),
                        true,
                        train.stop().platform(station));
    }

    /** Null for a destination, and where the map has a gap. */
    @Nullable
    Portal exit(FeedTrain train) {
        return train.leaving().isEmpty()
                ? null
                : portal(
                        train.leaving().get(0).next().stop(),
                        false,
                        train.stop().platform(station));
    }

    /** What the day's trains need and this lacks, such as {@code entry from belmont}. */
    public List<String> gaps(ServiceDay day) {
        Set<String> gaps = new TreeSet<>();
        for (FeedTrain train : day.trains()) {
            if (!train.arriving().isEmpty() && entry(train) == null) {
                gaps.add("entry from "
                        + train.arriving().get(0).previous().stop().parent());
            }
            if (!train.leaving().isEmpty() && exit(train) == null) {
                gaps.add("exit to " + train.leaving().get(0).next().stop().parent());
            }
        }
        return List.copyOf(gaps);
    }
}
