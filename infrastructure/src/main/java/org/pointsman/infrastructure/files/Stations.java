package org.pointsman.infrastructure.files;

import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.model.Station;

/** Reads a station file, or builds the station of a layout file. A plain station loads none of the builder's classes. */
public final class Stations {
    private Stations() {}

    public static Station read(Source source, Warnings warnings) {
        return read(JsonValue.parse(source), warnings);
    }

    public static Station read(JsonValue root, Warnings warnings) {
        if (!isLayout(root)) {
            return StationReader.read(root, warnings);
        }
        return StationBuilder.build(root.source().name(), LayoutReader.read(root, warnings), warnings)
                .station();
    }

    /** As {@link #read(Source, Warnings)}, but it does not stop at a station's first few faults. */
    public static Station readThoroughly(Source source, Warnings warnings) {
        JsonValue root = JsonValue.parse(source);
        return isLayout(root) ? read(root, warnings) : StationReader.readThoroughly(source, warnings);
    }

    public static boolean isLayout(JsonValue root) {
        if (!root.isObject()) {
            return false;
        }
        JsonValue format = root.find("format");
        return format == null
                ? root.find("tracks") != null && root.find("portals") != null && root.find("itineraries") == null
                : format.isText() && format.text().equals(Layout.FORMAT);
    }
}
