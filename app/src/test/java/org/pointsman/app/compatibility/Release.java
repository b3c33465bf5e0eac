package org.pointsman.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pointsman.app.launch.Main;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;

/**
 * The files that release 0.1.0 read and wrote, and the checks that today's answers still have their shape. The files
 * are a record: never regenerate or edit them. Pin a later release in a folder of its own.
 */
final class Release {
    static final Path FILES = Path.of("src/test/resources/release-0.1.0");
    static final ObjectMapper JSON = new ObjectMapper();

    record Answer(int exit, String out, String err) {}

    private Release() {}

    static Answer run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(Invocation.of(new Console(out, err, false)), arguments);
        return new Answer(exit, out.toString(), err.toString());
    }

    static String path(String name) {
        return FILES.resolve(name).toString();
    }

    static String text(String name) throws IOException {
        return Files.readString(FILES.resolve(name));
    }

    static Stream<String> lines(String name) throws IOException {
        return text(name).lines().filter(line -> !line.startsWith("#"));
    }

    /** Every field of the release's answer is still there, with the same type. Fields may be added. */
    static void assertHasFields(String name, JsonNode now) throws IOException {
        List<String> missing = new ArrayList<>();
        compare("", List.of(JSON.readTree(text(name))), List.of(now), missing);
        assertThat(missing).as("fields of %s that are gone", name).isEmpty();
    }

    /** The items of a list are taken together, since one item may lack a field that another has. */
    private static void compare(String path, List<JsonNode> released, List<JsonNode> now, List<String> missing) {
        Map<String, List<JsonNode>> children = children(now);
        for (JsonNode value : released) {
            if (!value.isNull() && now.stream().noneMatch(other -> other.getNodeType() == value.getNodeType())) {
                missing.add(path + " as " + value.getNodeType());
                return;
            }
        }
        children(released).forEach((key, values) -> {
            if (children.containsKey(key)) {
                compare(path + key, values, children.get(key), missing);
            } else if (!key.equals("[]")) {
                // A better plan may leave a list empty, such as that of a train's waits.
                missing.add(path + key);
            }
        });
    }

    private static Map<String, List<JsonNode>> children(List<JsonNode> values) {
        Map<String, List<JsonNode>> children = new TreeMap<>();
        for (JsonNode value : values) {
            if (value.isArray()) {
                value.forEach(item ->
                        children.computeIfAbsent("[]", key -> new ArrayList<>()).add(item));
            }
            value.properties().forEach(field -> children.computeIfAbsent("." + field.getKey(), key -> new ArrayList<>())
                    .add(field.getValue()));
        }
        return children;
    }
}
