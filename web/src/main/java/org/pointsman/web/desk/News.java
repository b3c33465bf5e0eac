package org.pointsman.web.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.DisruptionWriter;
import org.pointsman.station.files.TimeField;
import org.pointsman.station.model.Station;
import org.pointsman.web.picture.RecordJson;

/**
 * A disruption, taken apart into incidents that can be edited and lifted one by one. They have no ids yet.
 *
 * @param now the time that the disruption states, if any
 */
public record News(@Nullable Integer now, List<Incident> incidents, List<String> warnings) {
    public static final News NONE = new News(null, List.of(), List.of());

    private static final List<String> LISTS = List.of("blocked", "reports", "held", "cancel");

    /** Reads a dispatcher's disruption. The changes to its trains stay together, because they may need one another. */
    public static News read(JsonValue disruption, Station station) {
        List<String> warnings = new ArrayList<>();
        Disruption read = DisruptionReader.read(disruption, station, warning -> warnings.add(warning.toString()));
        News news = of(read, "desk", train -> "");
        return new News(news.now, news.incidents, warnings);
    }

    /** Takes maps and lists in the shape of a disruption file. */
    static News of(Map<String, ?> disruption, Station station) {
        return read(JsonValue.parse(new Source("disruption", RecordJson.of(disruption))), station);
    }

    /** Changes to trains that have the same {@code group} become one incident. */
    static News of(Disruption disruption, String source, UnaryOperator<String> group) {
        JsonNode file =
                RecordJson.read(JsonText.write(json -> DisruptionWriter.write(json, disruption)), JsonNode.class);
        List<Incident> incidents = new ArrayList<>();
        BiConsumer<String, JsonNode> add =
                (kind, content) -> incidents.add(new Incident(0, kind, content, source, null, false, null));
        Map<String, List<JsonNode>> groups = new LinkedHashMap<>();
        for (JsonNode train : file.path("trains")) {
            groups.computeIfAbsent(group.apply(train.path("id").asText()), unused -> new ArrayList<>())
                    .add(train);
        }
        groups.values()
                .forEach(trains ->
                        add.accept("trains", ((ObjectNode) file).arrayNode().addAll(trains)));
        LISTS.forEach(kind -> file.path(kind).forEach(entry -> add.accept(kind, entry)));
        if (file.hasNonNull("cancelPenalty")) {
            add.accept("cancelPenalty", file.get("cancelPenalty"));
        }
        return new News(time(file, "now"), incidents, List.of());
    }

    /** What the later of two merged disruptions says and the earlier does not. A changed train has only its new fields. */
    static List<Incident> added(Disruption earlier, Disruption later, String source) {
        List<Incident> known = of(earlier, source, train -> train).incidents;
        Set<JsonNode> said = known.stream().map(Incident::content).collect(Collectors.toSet());
        List<Incident> added = new ArrayList<>(of(later, source, train -> train).incidents);
        added.removeIf(incident -> said.contains(incident.content()));
        for (Incident incident : added) {
            for (Incident old : incident.kind().equals("trains") ? known : List.<Incident>of()) {
                if (old.kind().equals("trains") && old.trains().equals(incident.trains())) {
                    JsonNode fields = old.content().get(0);
                    incident.content()
                            .get(0)
                            .properties()
                            .removeIf(field -> !field.getKey().equals("id")
                                    && field.getValue().equals(fields.get(field.getKey())));
                }
            }
        }
        return added;
    }

    /** A time as {@link DisruptionWriter} writes it. */
    static @Nullable Integer time(JsonNode entry, String field) {
        return entry.hasNonNull(field)
                ? TimeField.point(
                        JsonValue.parse(new Source(field, entry.get(field).toString())))
                : null;
    }
}
