package org.pointsman.infrastructure.dynamics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.text.Wording;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML value with its place in the file. No tag is ever turned into an object. */
record YamlValue(Source source, Node node, String name) {
    private static final int MOST_CHARACTERS = 8 << 20;

    static YamlValue parse(Source source) {
        if (source.text().length() > MOST_CHARACTERS) {
            throw new InputException(source.name(), "the file is larger than 8 MB", "Check that it is the right file.");
        }
        try {
            return new Compose(LoadSettings.builder()
                            .setCodePointLimit(MOST_CHARACTERS)
                            .setBufferSize(source.text().length() + 2)
                            .build())
                    .composeString(source.text())
                    .map(root -> new YamlValue(source, root, "the file"))
                    .orElseThrow(() ->
                            new InputException(source.name(), "the file is empty", "Give a railtoolkit YAML file."));
        } catch (MarkedYamlEngineException e) {
            throw new InputException(source.at(
                    e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0),
                    0,
                    "this is not YAML: " + e.getProblem(),
                    "Check the indentation and the brackets."));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException(
                    source.name(), "this is not YAML: " + e.getMessage(), "Give a railtoolkit YAML file.");
        } catch (StackOverflowError e) {
            throw new InputException(source.name(), "the YAML is nested too deeply", "Give a railtoolkit YAML file.");
        }
    }

    @Nullable
    YamlValue find(String key) {
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode scalar
                        && scalar.getValue().equals(key)) {
                    return new YamlValue(source, entry.getValueNode(), key);
                }
            }
        }
        return null;
    }

    YamlValue get(String key) {
        YamlValue value = find(key);
        if (value == null) {
            throw error(name + " has no \"" + key + "\"", "Add it, as railtoolkit's schema describes.");
        }
        return value;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    List<YamlValue> items(int least) {
        if (node instanceof SequenceNode list && list.getValue().size() >= least) {
            return list.getValue().stream()
                    .map(item -> new YamlValue(source, item, name.startsWith("an item") ? name : "an item of " + name))
                    .toList();
        }
        throw error(
                name + " is not a list of at least " + Wording.count(least, "item"),
                "Write it as railtoolkit's schema describes.");
    }

    String text() {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue();
        }
        throw error(name + " is not a single value", "Write one word or number.");
    }

    double number(double least, double most) {
        double value;
        try {
            value = Double.parseDouble(text());
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!(value >= least && value <= most)) {
            throw error(
                    name + " is \"" + text() + "\"",
                    "Give a number from " + Wording.significant(least, 9).toPlainString() + " to "
                            + Wording.significant(most, 9).toPlainString() + ", with a decimal point.");
        }
        return value;
    }

    double number(String key, double least, double most, double absent) {
        YamlValue value = find(key);
        return value == null ? absent : value.number(least, most);
    }

    InputException error(String cause, String remedy) {
        return new InputException(
                source.at(node.getStartMark().map(Mark::getLine).orElse(-1) + 1, 0, cause, remedy));
    }
}
