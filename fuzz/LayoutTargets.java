import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.feeds.board.BoardImport;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.dynamics.Railtoolkit;
import org.pointsman.infrastructure.dynamics.SpeedProfile;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Corrections;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import org.pointsman.infrastructure.osm.MapStation;
import org.pointsman.infrastructure.osm.OsmImport;
import org.pointsman.infrastructure.railml.RailmlImport;
import org.pointsman.infrastructure.railml.RailmlOptions;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Station;

/** The readers on the way from a map to a timetable. Whatever they produce must be read back without a fault. */
final class LayoutTargets {
    private static final Warnings WARNINGS = Object::toString;

    private LayoutTargets() {}

    /** Null for a target that is not one of these. */
    static Consumer<byte[]> reader(String target) {
        return switch (target) {
            case "osm" -> bytes -> {
                OsmImport map = OsmImport.read("input", bytes);
                for (MapStation station : map.stations().stream().limit(5).toList()) {
                    build(map.layout(station.name(), null, null, WARNINGS));
                }
            };
            case "railml" -> bytes -> build(RailmlImport.read("input", bytes, RailmlOptions.DEFAULT, null, WARNINGS).layout());
            case "layout" -> {
                Layout fresh = OsmImport.read(Path.of("seeds/oakmere/map.osm")).layout("Oakmere", null, null, WARNINGS);
                yield bytes -> {
                    Layout layout = LayoutReader.read(Source.decode("input", bytes), WARNINGS);
                    build(layout);
                    Corrections.carry("input", layout, fresh, WARNINGS);
                };
            }
            case "railtoolkit" -> LayoutTargets::railtoolkit;
            case "board" -> board(build(LayoutReader.read(Source.read(Path.of("seeds/oakmere/layout.json")), WARNINGS)));
            default -> null;
        };
    }

    private static Station build(Layout layout) {
        Station station = StationBuilder.build("input", layout, WARNINGS).station();
        mustBeValid(() -> StationReader.read(new Source("built", StationWriter.write(station)), WARNINGS));
        return station;
    }

    private static void railtoolkit(byte[] bytes) {
        Source input = Source.decode("input", bytes);
        boolean path = input.text().contains("paths");
        List<TrainClass> trains = path ? TrainClass.BUILT_IN : Railtoolkit.trains(input);
        Source line = path ? input : Source.read(Path.of("seeds/oakmere/branch.yaml"));
        SpeedProfile.leastRunningTime(trains.get(0), Railtoolkit.path(line, WARNINGS), "input");
    }

    private static Consumer<byte[]> board(Station station) {
        return bytes -> {
            if (!BoardImport.recognises("input.csv", bytes)) {
                StopDirections.read("input.csv", bytes, WARNINGS);
            }
            String written = TimetableWriter.write(
                    BoardImport.read("input.csv", bytes, SheetOptions.DEFAULT, station, StopDirections.NONE, WARNINGS));
            mustBeValid(() -> TimetableReader.read(new Source("imported", written), station, WARNINGS));
        };
    }

    private static void mustBeValid(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            throw new AssertionError("a result is refused: " + e.getMessage(), e);
        }
    }
}
