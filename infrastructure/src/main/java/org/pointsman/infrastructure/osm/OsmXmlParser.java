package org.pointsman.infrastructure.osm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;

/** Reads OpenStreetMap's XML, also as Overpass and editors write it. */
final class OsmXmlParser {
    private final String file;
    private final XMLStreamReader xml;
    private final MapHandler handler;

    OsmXmlParser(String file, XMLStreamReader xml, MapHandler handler) {
        this.file = file;
        this.xml = xml;
        this.handler = handler;
    }

    void parse() throws XMLStreamException {
        boolean root = true;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String name = xml.getLocalName();
            if (root && !name.equals("osm")) {
                throw fault(
                        "this is not a map: its root is <" + name + ">, not <osm>",
                        "Give an OpenStreetMap file. For railML, use `import railml`.");
            }
            root = false;
            switch (name) {
                case "bounds" ->
                    handler.bounds(degrees("minlat"), degrees("minlon"), degrees("maxlat"), degrees("maxlon"));
                case "node", "way", "relation" -> element(name);
                case "remark" -> OverpassParser.remark(file, xml.getElementText());
                default -> {}
            }
        }
    }

    private void element(String name) throws XMLStreamException {
        boolean deleted = "delete".equals(attribute("action")) || "false".equals(attribute("visible"));
        long id = id("id");
        boolean placed = name.equals("node") && !deleted && handler.wants(MapHandler.Kind.NODE);
        double lat = placed ? degrees("lat") : 0;
        double lon = placed ? degrees("lon") : 0;
        Map<String, String> tags = new HashMap<>();
        LongArrayList members = new LongArrayList();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
                child(tags, members);
            }
        }
        if (placed) {
            handler.node(id, lat, lon, tags);
        } else if (!deleted && name.equals("way")) {
            handler.way(id, members.toLongArray(), tags);
        } else if (!deleted && name.equals("relation")) {
            handler.relation(members.toLongArray(), tags);
        }
    }

    private void child(Map<String, String> tags, LongArrayList members) {
        String name = xml.getLocalName();
        if (name.equals("tag")) {
            Tags.put(tags, attribute("k"), attribute("v"));
        } else if (name.equals("nd") || (name.equals("member") && "way".equals(attribute("type")))) {
            members.add(id("ref"));
            if (attribute("lat") != null) {
                handler.node(id("ref"), degrees("lat"), degrees("lon"), Map.of());
            }
        }
    }

    private @Nullable String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    private long id(String name) {
        try {
            return Long.parseLong(String.valueOf(attribute(name)).strip());
        } catch (NumberFormatException e) {
            throw fault("<" + xml.getLocalName() + "> has no whole number as its " + name, "Export the map again.");
        }
    }

    private double degrees(String name) {
        try {
            return Double.parseDouble(String.valueOf(attribute(name)));
        } catch (NumberFormatException e) {
            throw fault(
                    "<" + xml.getLocalName() + "> has no number as its " + name,
                    "Export the map again, with coordinates.");
        }
    }

    private InputException fault(String cause, String remedy) {
        return new InputException(
                new Diagnostic(file, Math.max(0, xml.getLocation().getLineNumber()), 0, cause, remedy, ""));
    }
}
