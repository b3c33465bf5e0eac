package org.pointsman.infrastructure.layout;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.json.JsonText;

/** Writes a layout file, with one line for each element. */
public final class LayoutWriter {
    private LayoutWriter() {}

    public static String write(Layout layout) {
        return write(LayoutTree.of(layout), layout.imported());
    }

    static String write(LayoutTree tree, Map<String, String> imported) {
        Map<String, Object> file = new LinkedHashMap<>(Map.of("format", Layout.FORMAT));
        file.putAll(tree.head());
        tree.elements().forEach((name, list) -> {
            List<Object> items = new ArrayList<>();
            list.forEach((id, fields) -> {
                Map<String, Object> item = new LinkedHashMap<>(Map.of("id", id));
                item.putAll(fields);
                items.add(item);
            });
            if (!items.isEmpty() || name.equals("tracks")) {
                file.put(name, items);
            }
        });
        if (!imported.isEmpty()) {
            file.put("imported", imported);
        }
        return JsonText.write(json -> write(json, file));
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Number number) {
            json.writeNumber(number instanceof Double ? LayoutTree.plain(number.doubleValue()) : number.toString());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }
}
