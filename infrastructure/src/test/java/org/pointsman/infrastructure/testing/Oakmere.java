package org.pointsman.infrastructure.testing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import org.pointsman.infrastructure.osm.OsmImport;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Station;
import org.pointsman.station.testing.Halt;

/** The example station in its forms, and short ways to make other layouts. */
public final class Oakmere {
    public static final Path FOLDER = Path.of("../instances/oakmere");

    private Oakmere() {}

    public static String text(String file) {
        return Source.read(FOLDER.resolve(file)).text();
    }

    /** Reads a layout, in which single quotes stand for double ones. Any warning fails the test. */
    public static Layout layout(String json) {
        return LayoutReader.read(new Source("layout.json", json.replace('\'', '"')), Halt.NO_WARNINGS);
    }

    public static Station build(Layout layout) {
        return StationBuilder.build("layout.json", layout, Halt.NO_WARNINGS).station();
    }

    public static Layout fromMap(String xml, Layout earlier, Warnings warnings) {
        return OsmImport.read("map.osm", xml.getBytes(StandardCharsets.UTF_8))
                .layout("Oakmere", null, earlier, warnings);
    }

    public static Itinerary itinerary(Station station, String id) {
        return station.itineraries().stream()
                .filter(way -> way.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
