package org.pointsman.web.desk;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.model.Station;
import org.pointsman.web.picture.RecordJson;

/**
 * One thing that has happened or been decided.
 *
 * @param kind the field of a disruption file that states it, such as {@code blocked} or {@code reports}
 * @param content one entry of that field; for {@code trains}, the list of all that one event changed
 * @param source {@code desk}, {@code feed} or {@code replay}; or {@code implied} if it follows from another incident
 * @param at the desk's time when it became known; null if the clock was not set
 * @param lifted it no longer binds the plan, and is kept for the record
 */
public record Incident(
        int id,
        String kind,
        JsonNode content,
        String source,
        @Nullable Integer at,
        boolean lifted,
        @Nullable Integer liftedAt) {
    /** What it is about. A later incident with the same subject takes its place. */
    String subject() {
        return kind + " "
                + switch (kind) {
                    case "blocked" -> content.toString();
                    case "trains" ->
                        content.valueStream()
                                .map(train -> train.get("id")
                                        + train.propertyStream()
                                                .map(Map.Entry::getKey)
                                                .toList()
                                                .toString())
                                .sorted()
                                .toList()
                                .toString();
                    default -> trains().toString();
                };
    }

    /** The ids of the trains that it names. */
    List<String> trains() {
        return switch (kind) {
            case "trains" -> content.findValuesAsText("id");
            case "cancel" -> List.of(content.asText());
            default -> content.findValuesAsText("train");
        };
    }

    /** Whether it reports that a train has been at its platform. */
    boolean isSighting() {
        return content.has("arrived") || content.has("departed");
    }

    Incident numbered(int number, @Nullable Integer known) {
        return new Incident(number, kind, content, source, known, lifted, liftedAt);
    }

    Incident lift(@Nullable Integer now) {
        return new Incident(id, kind, content, source, at, true, now);
    }

    /** As a disruption of its own. */
    Disruption disruption(Station station) {
        boolean whole = kind.equals("trains") || kind.equals("cancelPenalty");
        String json = RecordJson.of(Map.of(kind, whole ? content : List.of(content)));
        return DisruptionReader.read(new Source("disruption", json), station, Warnings.ignored());
    }
}
