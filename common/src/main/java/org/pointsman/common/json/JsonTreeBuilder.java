package org.pointsman.common.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonValue.Kind;
import org.pointsman.common.json.JsonValue.Place;

/** Builds the located tree from Jackson's tokens. */
final class JsonTreeBuilder {
    private final Source source;
    private final JsonParser parser;

    private JsonTreeBuilder(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static JsonValue parse(Source source) {
        return HeapGuard.reading(source.name(), () -> tree(source));
    }

    private static JsonValue tree(Source source) {
        try (JsonParser parser = new JsonFactory().createParser(source.text().toCharArray())) {
            return new JsonTreeBuilder(source, parser).document();
        } catch (JsonProcessingException e) {
            throw syntaxError(source, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonValue document() throws IOException {
        if (parser.nextToken() == null) {
            throw new InputException(source.name(), "the file is empty", "Check that it is the right file.");
        }
        JsonValue root = value(null, null, 0);
        if (parser.nextToken() != null) {
            throw errorHere("there is more after the end of the JSON value", "Remove it, or look for an early }.");
        }
        return root;
    }

    private JsonValue value(@Nullable Place parent, @Nullable String key, int index) throws IOException {
        JsonLocation at = parser.currentTokenLocation();
        Place place = new Place(source, at.getLineNr(), at.getColumnNr(), parent, key, index);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(place);
            case START_ARRAY -> array(place);
            case VALUE_STRING -> scalar(Kind.TEXT, place);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> scalar(Kind.NUMBER, place);
            case VALUE_TRUE, VALUE_FALSE -> scalar(Kind.BOOLEAN, place);
            default -> scalar(Kind.NULL, place);
        };
    }

    private JsonValue scalar(Kind kind, Place place) throws IOException {
        return new JsonValue(kind, place, parser.getText(), List.of(), Map.of());
    }

    private JsonValue object(Place place) throws IOException {
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            JsonValue first = fields.get(name);
            if (first != null) {
                throw errorHere(
                        "the field \"" + name + "\" is given twice, first on line " + first.line(), "Remove one.");
            }
            parser.nextToken();
            fields.put(name, value(place, name, 0));
        }
        return new JsonValue(Kind.OBJECT, place, "", List.of(), Collections.unmodifiableMap(fields));
    }

    private JsonValue array(Place place) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(place, null, items.size()));
        }
        return new JsonValue(Kind.ARRAY, place, "", List.copyOf(items), Map.of());
    }

    private InputException errorHere(String cause, String remedy) {
        JsonLocation at = parser.currentTokenLocation();
        return new InputException(source.at(at.getLineNr(), at.getColumnNr(), cause, remedy));
    }

    private static InputException syntaxError(Source source, JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        if (e instanceof StreamConstraintsException || at == null) {
            return new InputException(
                    source.name(), exceededLimit(e.getOriginalMessage()), "Check that it is the right file.");
        }
        String message = e.getOriginalMessage();
        // Jackson's asides name its own settings and classes, which mean nothing to the file's author.
        String cause = message.replaceAll(
                "(?s) \\(CTRL-CHAR[^)]*\\)| \\(code \\d+[^)]*\\)| \\((start marker|for \\w+ starting|not recognized).*|: enable .*",
                "");
        int offset =
                (int) Math.max(0, Math.min(at.getCharOffset(), source.text().length()));
        String remedy = remedy(message, source.text(), offset);
        return new InputException(source.at(at.getLineNr(), at.getColumnNr(), "not valid JSON: " + cause, remedy));
    }

    private static String exceededLimit(String message) {
        StreamReadConstraints limits = StreamReadConstraints.defaults();
        if (message.contains("nesting")) {
            return "the JSON is nested too deeply: the limit is " + grouped(limits.getMaxNestingDepth()) + " levels";
        } else if (message.contains("Number")) {
            return "a number is longer than the limit of " + grouped(limits.getMaxNumberLength()) + " digits";
        } else if (message.contains("Name")) {
            return "a field's name is longer than the limit of " + grouped(limits.getMaxNameLength()) + " characters";
        }
        return "a text is longer than the limit of " + grouped(limits.getMaxStringLength()) + " characters";
    }

    private static String grouped(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String remedy(String message, String text, int offset) {
        String opening = text.stripLeading();
        char met = offset < text.length() ? text.charAt(offset) : ' ';
        if (message.contains("end-of-input")) {
            return "The file stops early: close every quote, [ and {.";
        } else if (met == '/' || met == '#') {
            return "JSON has no comments: remove it.";
        } else if (!opening.startsWith("{") && !opening.startsWith("[")) {
            return "A JSON file starts with {. Check that it is the right file.";
        } else if ((met == '}' || met == ']')
                && text.substring(0, offset).stripTrailing().endsWith(",")) {
            return "Remove the comma after the last item.";
        } else if (message.contains("code 160") || met == '\u00a0') {
            return "Replace the no-break space with a plain one.";
        } else if (message.contains("Leading zeroes") || met == ':') {
            return "Write a clock time between double quotes, as \"08:15\", and a number without leading zeros.";
        } else if (message.contains("Non-standard token")) {
            return "Write an ordinary number, or leave the field out.";
        } else if (message.contains("comma to separate")) {
            return "Put a comma between items, and close every quote.";
        }
        return "Write names and text between plain double quotes, and match every [ and {.";
    }
}
