package org.pointsman.common.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** Writes JSON for people and for diffs: a line for each top-level field, and for each object or list directly in one. */
public final class JsonText {
    /** Writes one JSON value. */
    @FunctionalInterface
    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonText() {}

    /** The text, ending in a line break. Lists and objects on the first two levels get a line for each item. */
    public static String write(Content content) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new Layout());
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Writes a field that lists a text for each item. */
    public static <T> void writeTexts(JsonGenerator json, String field, List<T> items, Function<T, String> text)
            throws IOException {
        json.writeArrayFieldStart(field);
        for (T item : items) {
            json.writeString(text.apply(item));
        }
        json.writeEndArray();
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;
        private static final int BROKEN_LEVELS = 2;

        private int depth;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw('{');
            depth++;
        }

        @Override
        public void writeStartArray(JsonGenerator json) throws IOException {
            json.writeRaw('[');
            depth++;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(gap(""));
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(gap(""));
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw("," + gap(" "));
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw("," + gap(" "));
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            close(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            close(json, values, ']');
        }

        private void close(JsonGenerator json, int items, char bracket) throws IOException {
            depth--;
            if (items > 0 && depth < BROKEN_LEVELS) {
                json.writeRaw(gap(""));
            }
            json.writeRaw(bracket);
        }

        private String gap(String inline) {
            return depth <= BROKEN_LEVELS ? "\n" + "  ".repeat(depth) : inline;
        }
    }
}
