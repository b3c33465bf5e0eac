package org.pointsman.infrastructure.osm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;

/** Reads the JSON that the Overpass API answers with, one element at a time. */
final class OverpassParser {
    private final JsonParser json;
    private final MapHandler handler;

    /** The fields of an element, of a member, or of a point of a way's geometry. */
    private static final class Element {
        String type = "";
        long id;
        double lat = Double.NaN;
        double lon = Double.NaN;
        final Map<String, String> tags = new HashMap<>();
        final LongArrayList members = new LongArrayList();
        final List<Element> geometry = new ArrayList<>();
    }

    private OverpassParser(JsonParser json, MapHandler handler) {
        this.json = json;
        this.handler = handler;
    }

    static void parse(String file, Reader text, MapHandler handler) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            boolean found = false;
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("elements")) {
                    found = true;
                    new OverpassParser(json, handler).elements();
                } else if (field.equals("remark")) {
                    remark(file, json.getText());
                }
                json.skipChildren();
            }
            if (!found) {
                throw new InputException(
                        file, "this JSON has no list of \"elements\"", "Give the raw answer of Overpass, not GeoJSON.");
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(new Diagnostic(
                    file,
                    at == null ? 0 : Math.max(0, at.getLineNr()),
                    0,
                    "this is not the JSON of Overpass: " + e.getOriginalMessage(),
                    "Check that the file is complete.",
                    ""));
        }
    }

    /** Overpass ends a query that failed half way with a remark, in an answer that otherwise looks whole. */
    static void remark(String file, String text) {
        if (text.contains("error")) {
            throw new InputException(
                    file, "Overpass did not finish this answer: " + text.strip(), "Ask again, for a smaller area.");
        }
    }

    private void elements() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Element element = element();
            switch (element.type) {
                case "node" -> handler.node(element.id, element.lat, element.lon, element.tags);
                case "way" -> {
                    for (int k = 0; k < Math.min(element.members.size(), element.geometry.size()); k++) {
                        Element point = element.geometry.get(k);
                        handler.node(element.members.getLong(k), point.lat, point.lon, Map.of());
                    }
                    handler.way(element.id, element.members.toLongArray(), element.tags);
                }
                case "relation" -> handler.relation(element.members.toLongArray(), element.tags);
                default -> {}
            }
        }
    }

    private Element element() throws IOException {
        Element element = new Element();
        if (!json.isExpectedStartObjectToken()) {
            json.skipChildren();
            return element;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            switch (field) {
                case "type" -> element.type = json.getText();
                case "id", "ref" -> element.id = json.getValueAsLong();
                case "lat" -> element.lat = json.getValueAsDouble(Double.NaN);
                case "lon" -> element.lon = json.getValueAsDouble(Double.NaN);
                case "tags" -> {
                    while (value == JsonToken.START_OBJECT && json.nextToken() == JsonToken.FIELD_NAME) {
                        String key = json.currentName();
                        json.nextToken();
                        Tags.put(element.tags, key, json.getValueAsString());
                        json.skipChildren();
                    }
                }
                case "nodes", "members", "geometry" -> {
                    while (value == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
                        item(field, element);
                    }
                }
                default -> {}
            }
            json.skipChildren();
        }
        return element;
    }

    private void item(String list, Element owner) throws IOException {
        if (list.equals("nodes")) {
            owner.members.add(json.getLongValue());
            return;
        }
        Element item = element();
        if (list.equals("geometry")) {
            owner.geometry.add(item);
        } else if (item.type.equals("way")) {
            owner.members.add(item.id);
        }
    }
}
