package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pointsman.common.json.JsonText;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;

/** Writes a station file that {@link StationReader} reads back unchanged. */
public final class StationWriter {
    private final JsonGenerator json;

    private StationWriter(JsonGenerator json) {
        this.json = json;
    }

    public static String write(Station station) {
        return JsonText.write(json -> new StationWriter(json).station(station));
    }

    private interface FieldWriter<T> {
        void write(T thing) throws IOException;
    }

    private void station(Station station) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FileFormat.STATION.tag());
        json.writeStringField("name", station.name());
        if (station.attribution() != null) {
            json.writeStringField("attribution", station.attribution());
        }
        if (station.location() != null) {
            json.writeObjectFieldStart("location");
            json.writeNumberField("lat", station.location().lat());
            json.writeNumberField("lon", station.location().lon());
            json.writeEndObject();
        }
        json.writeNumberField("overlapTime", station.overlapTime());
        objects("segments", station.segments(), this::segment);
        objects("flags", station.flags(), this::flag);
        objects("portals", station.portals(), this::portal);
        objects("platforms", station.platforms(), this::platform);
        objects("itineraries", station.itineraries(), this::itinerary);
        json.writeEndObject();
    }

    private <T> void objects(String name, List<T> things, FieldWriter<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T thing : things) {
            json.writeStartObject();
            fields.write(thing);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void segment(Segment segment) throws IOException {
        json.writeStringField("id", segment.id());
        if (segment.lines().isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("lines");
        for (List<Point> line : segment.lines()) {
            json.writeStartArray();
            for (Point point : line) {
                point(point);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void flag(Flag flag) throws IOException {
        json.writeStringField("id", flag.id());
        Point at = flag.at();
        if (at != null) {
            json.writeFieldName("at");
            point(at);
        }
    }

    private void point(Point point) throws IOException {
        json.writeStartArray();
        for (double coordinate : new double[] {point.x(), point.y()}) {
            if (coordinate == (int) coordinate) {
                json.writeNumber((int) coordinate);
            } else {
                json.writeNumber(coordinate);
            }
        }
        json.writeEndArray();
    }

    private void portal(Portal portal) throws IOException {
        json.writeStringField("id", portal.id());
        json.writeStringField("kind", portal.entry() ? "entry" : "exit");
        json.writeStringField("flag", portal.flag().id());
        if (!portal.stops().isEmpty()) {
            JsonText.writeTexts(json, "stops", portal.stops(), stop -> stop);
        }
        if (portal.bearing() != null) {
            json.writeNumberField("bearing", portal.bearing());
        }
        if (!portal.usual()) {
            json.writeBooleanField("usual", false);
        }
    }

    private void platform(Platform platform) throws IOException {
        json.writeStringField("id", platform.id());
        JsonText.writeTexts(json, "segments", platform.segments(), Segment::id);
        JsonText.writeTexts(json, "flags", platform.flags(), Flag::id);
        LengthField.write(json, "length", platform.length());
        if (platform.partOf() != null) {
            json.writeStringField("partOf", platform.whole().id());
        }
    }

    private void itinerary(Itinerary itinerary) throws IOException {
        json.writeStringField("id", itinerary.id());
        json.writeStringField("from", itinerary.from().id());
        json.writeStringField("to", itinerary.to().id());
        JsonText.writeTexts(json, "segments", itinerary.segments(), Segment::id);
        timing(itinerary.timing());
        LengthField.write(json, "maxLength", itinerary.maxLength());
        if (!itinerary.path().isEmpty()) {
            json.writeArrayFieldStart("path");
            for (long node : itinerary.path()) {
                json.writeNumber(node);
            }
            json.writeEndArray();
        }
        if (itinerary.categories().isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("categories");
        for (Map.Entry<String, Timing> category : new TreeMap<>(itinerary.categories()).entrySet()) {
            json.writeObjectFieldStart(category.getKey());
            timing(category.getValue());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void timing(Timing timing) throws IOException {
        json.writeNumberField("runTime", timing.runTime());
        json.writeArrayFieldStart("releases");
        for (int release : timing.releases()) {
            json.writeNumber(release);
        }
        json.writeEndArray();
    }
}
