package org.pointsman.web.server;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.text.Wording;
import org.pointsman.feeds.board.BoardImport;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.files.Stations;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.osm.MapStation;
import org.pointsman.infrastructure.osm.OsmImport;
import org.pointsman.infrastructure.railml.RailmlImport;
import org.pointsman.infrastructure.railml.RailmlOptions;
import org.pointsman.station.files.DznReader;
import org.pointsman.station.files.TimetableFiles;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** The files that a dispatcher has opened in the page. They are told apart by their content, and read as a day. */
final class DayFiles {
    /** A station that a map holds, with a note that tells it from its namesakes. */
    record Choice(String name, String note) {}

    private record Upload(String name, byte[] bytes) {
        Source text() {
            return Source.decode(name, bytes);
        }

        boolean isStation() {
            return OsmImport.recognises(name, bytes) || RailmlImport.recognises(bytes) || holds(STATION);
        }

        /** Works for UTF-16 too, because the patterns are ASCII. */
        boolean holds(Pattern pattern) {
            return pattern.matcher(new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", ""))
                    .find();
        }
    }

    private static final int MOST_FILES = 3;
    private static final int MOST_WARNINGS = 20;
    /** Looks without parsing, so that a broken station file is still read as one, and its own fault is named. */
    private static final Pattern STATION =
            Pattern.compile("\"pointsman-(station|layout)/|\"itineraries\"\\s*:|\"tracks\"\\s*:");
    /** The header of a board's table of portals. */
    private static final Pattern PORTALS = Pattern.compile("(?i)\\A\\W{0,4}stop\\W{1,4}via\\W");

    private final List<String> warnings = new ArrayList<>();
    private List<Choice> choices = List.of();
    private String name;
    private Scenario scenario;

    /** A timetable that comes without a station is for the present one. A station without a timetable has no trains. */
    DayFiles(JsonValue request, List<BundledExample> examples, Scenario present) {
        scenario = present;
        JsonValue example = request.find("example");
        if (example != null) {
            List<String> names = examples.stream().map(BundledExample::name).toList();
            name = example.oneOf(names);
            scenario = examples.get(names.indexOf(name)).scenario();
            return;
        }
        JsonValue files = request.get("files");
        if (files.items().isEmpty() || files.items().size() > MOST_FILES) {
            throw files.error(
                    "a day has one to three files", "Choose a station, a timetable, and the portals of a board.");
        }
        List<Upload> uploads =
                new ArrayList<>(files.items().stream().map(DayFiles::decode).toList());
        name = uploads.stream().map(Upload::name).collect(Collectors.joining(", "));
        JsonValue station = request.find("station");
        read(uploads, station == null ? null : station.text());
    }

    private static Upload decode(JsonValue file) {
        try {
            return new Upload(
                    file.get("name").text(),
                    Base64.getDecoder().decode(file.get("base64").text()));
        } catch (IllegalArgumentException e) {
            throw file.error("the content is not in base64", "Encode the file's bytes.");
        }
    }

    private void read(List<Upload> uploads, @Nullable String chosen) {
        Upload dzn = take(uploads, "benchmark file", upload -> upload.name
                .toLowerCase(Locale.ROOT)
                .endsWith(".dzn"));
        if (dzn != null) {
            scenario = DznReader.read(dzn.text(), this::warn);
            uploads.forEach(other -> warnings.add(other.name + " is ignored: " + dzn.name + " is a whole day."));
            return;
        }
        Upload track = take(uploads, "station", Upload::isStation);
        Station station = track == null ? scenario.station() : station(track, chosen);
        if (station == null) {
            return;
        }
        Upload portals = take(uploads, "table of portals", upload -> upload.holds(PORTALS));
        Upload trains = take(uploads, "timetable", upload -> true);
        if (trains != null) {
            scenario = new Scenario(station, timetable(trains, portals, station));
        } else if (track == null) {
            throw new InputException(name, "a table of portals is no day", "Choose it together with its board.");
        } else {
            warnings.add("The station has no trains yet. Open a timetable, a spreadsheet or a departure board for it.");
            scenario = new Scenario(station, new Timetable(List.of(), 0));
        }
    }

    /** Null if the file is a map with several stations, of which none has been chosen yet. */
    private @Nullable Station station(Upload file, @Nullable String chosen) {
        if (RailmlImport.recognises(file.bytes)) {
            return build(
                    file,
                    RailmlImport.read(file.name, file.bytes, RailmlOptions.DEFAULT, null, this::warn)
                            .layout());
        } else if (!OsmImport.recognises(file.name, file.bytes)) {
            return Stations.read(file.text(), this::warn);
        }
        OsmImport map = OsmImport.read(file.name, file.bytes);
        List<MapStation> stations = map.stations();
        if (stations.isEmpty()) {
            throw new InputException(file.name, "the map has no railway station", "Choose a map that covers one.");
        } else if (chosen == null && stations.size() > 1) {
            choices = stations.stream()
                    .map(one -> new Choice(
                            one.name(),
                            one.kind().replace('_', ' ') + ", " + Wording.count(one.platforms(), "platform")))
                    .toList();
            return null;
        }
        return build(file, map.layout(chosen == null ? stations.get(0).name() : chosen, null, null, this::warn));
    }

    private Station build(Upload file, Layout layout) {
        return StationBuilder.build(file.name, layout, this::warn).station();
    }

    private Timetable timetable(Upload trains, @Nullable Upload portals, Station station) {
        if (BoardImport.recognises(trains.name, trains.bytes)) {
            StopDirections directions = portals == null
                    ? StopDirections.NONE
                    : StopDirections.read(portals.name, portals.bytes, this::warn);
            return BoardImport.read(trains.name, trains.bytes, SheetOptions.DEFAULT, station, directions, this::warn);
        } else if (portals != null) {
            warnings.add(portals.name + " is ignored: " + trains.name + " is no departure board.");
        }
        return TimetableFiles.read(trains.name, trains.bytes, station, this::warn);
    }

    /** Takes the one file of a kind out of the list. */
    private static @Nullable Upload take(List<Upload> uploads, String kind, Predicate<Upload> test) {
        List<Upload> found = uploads.stream().filter(test).toList();
        if (found.size() > 1) {
            throw new InputException(
                    "", found.get(0).name + " and " + found.get(1).name + " are both a " + kind, "Choose one.");
        }
        uploads.removeAll(found);
        return found.isEmpty() ? null : found.get(0);
    }

    private void warn(Diagnostic warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning.toString());
        }
    }

    /** If there are any, one has to be chosen before the day can be read. */
    List<Choice> choices() {
        return choices;
    }

    String name() {
        return name;
    }

    Scenario scenario() {
        return scenario;
    }

    List<String> warnings() {
        return warnings;
    }
}
