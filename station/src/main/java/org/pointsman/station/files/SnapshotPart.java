package org.pointsman.station.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.text.Wording;

/** The lists of a disruption whose entries a live feed can make, and a later snapshot of that feed withdraws. */
enum SnapshotPart {
    TRAINS,
    CANCEL,
    REPORTS;

    static Map<SnapshotPart, Set<String>> none() {
        Map<SnapshotPart, Set<String>> ids = new EnumMap<>(SnapshotPart.class);
        for (SnapshotPart part : values()) {
            ids.put(part, new LinkedHashSet<>());
        }
        return ids;
    }

    /** Reads a disruption's {@code snapshot}: for each list, the ids of the trains whose entries came from the feed. */
    static Map<SnapshotPart, Set<String>> read(JsonValue snapshot, InputErrors problems) {
        problems.checkFields(
                snapshot, Stream.of(values()).map(Wording::lowerCase).toList());
        Map<SnapshotPart, Set<String>> ids = none();
        ids.forEach((part, trains) ->
                snapshot.optionalItems(Wording.lowerCase(part)).forEach(id -> trains.add(id.id())));
        return ids;
    }

    static void write(JsonGenerator json, Map<SnapshotPart, Set<String>> ids) throws IOException {
        json.writeObjectFieldStart("snapshot");
        for (Map.Entry<SnapshotPart, Set<String>> part : ids.entrySet()) {
            JsonText.writeTexts(json, Wording.lowerCase(part.getKey()), List.copyOf(part.getValue()), id -> id);
        }
        json.writeEndObject();
    }
}
