package org.pointsman.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.feeds.board.BoardImport;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import org.pointsman.infrastructure.layout.LayoutWriter;
import org.pointsman.infrastructure.osm.OsmImport;
import org.pointsman.infrastructure.railml.RailmlImport;
import org.pointsman.infrastructure.railml.RailmlOptions;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/**
 * A station's track, from which its itineraries and times are worked out. Those times are estimates for planning, not an
 * interlocking's data. It is immutable, and any number of threads may use it at once.
 *
 * <pre>{@code
 * StationLayout layout = StationLayout.fromMap(Path.of("map.osm.pbf"), "Köln Hbf", System.err::println);
 * Plan plan = layout.withBoard(Path.of("board.csv"), null).optimise(Stop.after(Duration.ofSeconds(20)), better -> {});
 * }</pre>
 */
public final class StationLayout {
    private final String file;
    private final Layout layout;
    private final Warnings warnings;

    private StationLayout(Path file, Layout layout, Warnings warnings) {
        this.file = file.toString();
        this.layout = layout;
        this.warnings = warnings;
    }

    /**
     * Takes a station from OpenStreetMap, as the command {@code import osm} does.
     *
     * @param map a file in any form that the command takes
     * @param station the station's name
     * @param warnings gets what is doubtful in this file, and in later calls
     * @return the station's layout
     * @throws PointsmanException if the file cannot be read, or has no such station
     */
    public static StationLayout fromMap(Path map, String station, Consumer<String> warnings) {
        return of(map, warnings, sink -> OsmImport.read(map).layout(station, null, null, sink));
    }

    /**
     * Reads the infrastructure of a railML file, as the command {@code import railml} does.
     *
     * @param railml a file of version 2.x or 3.x
     * @param warnings gets what is doubtful in this file, and in later calls
     * @return its layout
     * @throws PointsmanException if the file cannot be read or has faults
     */
    public static StationLayout fromRailml(Path railml, Consumer<String> warnings) {
        return of(railml, warnings, sink -> RailmlImport.read(
                        railml.toString(), Source.bytes(railml), RailmlOptions.DEFAULT, null, sink)
                .layout());
    }

    /**
     * Reads a layout file.
     *
     * @param layout one that was imported or written by hand
     * @param warnings gets what is doubtful in this file, and in later calls
     * @return the layout
     * @throws PointsmanException if the file cannot be read or has faults
     */
    public static StationLayout read(Path layout, Consumer<String> warnings) {
        return of(layout, warnings, sink -> LayoutReader.read(Source.read(layout, sink), sink));
    }

    private static StationLayout of(Path file, Consumer<String> warnings, Function<Warnings, Layout> reader) {
        Warnings sink = warning -> warnings.accept(warning.toString());
        return Pointsman.guarded(() -> new StationLayout(file, reader.apply(sink), sink));
    }

    /** {@return the text of its layout file, in which each guess is marked} */
    public String json() {
        return LayoutWriter.write(layout);
    }

    /** {@return how many guesses of each kind the import made; the kinds are worded for people} */
    public Map<String, Integer> guesses() {
        return Collections.unmodifiableMap(layout.guesses());
    }

    /**
     * Builds the station, as the command {@code build} does.
     *
     * @return the text of the station file
     * @throws PointsmanException if no train can run anywhere, or the station is past a limit
     */
    public String stationJson() {
        return Pointsman.guarded(() -> StationWriter.write(build()));
    }

    /**
     * Builds the station and reads its trains from a board, as the command {@code import board} does.
     *
     * @param board a spreadsheet of arrivals and departures
     * @param portals a table of {@code stop,via} for the stops that the layout does not know, or null
     * @return the station with its trains
     * @throws PointsmanException if a file cannot be read or has faults, or the station cannot be built
     */
    public Pointsman withBoard(Path board, @Nullable Path portals) {
        return Pointsman.guarded(() -> {
            Station station = build();
            StopDirections directions = portals == null
                    ? StopDirections.NONE
                    : StopDirections.read(portals.toString(), Source.bytes(portals), warnings);
            Timetable timetable = BoardImport.read(
                    board.toString(), Source.bytes(board), SheetOptions.DEFAULT, station, directions, warnings);
            return new Pointsman(new Scenario(station, timetable), warnings);
        });
    }

    private Station build() {
        return StationBuilder.build(file, layout, warnings).station();
    }
}
