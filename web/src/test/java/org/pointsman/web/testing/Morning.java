package org.pointsman.web.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.pointsman.common.input.Source;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.DeskSettings;
import org.pointsman.web.desk.DeskStore;
import org.pointsman.web.picture.RecordJson;
import org.pointsman.web.server.BundledExample;

/** A small day for the desk's tests: five platforms, of which 5 cannot be reached from the east. */
public final class Morning {
    public static final String TIMETABLE =
            """
            {"format": "pointsman-timetable/1", "lateArrivalWeight": 1, "date": "2024-05-14", "timeZone": "Europe/Berlin", "trains": [
              {"id": "early", "type": "stop", "entry": "West-in", "exit": "East-out", "arrival": "8:03", "departure": "8:05", "minDwell": 60, "plannedPlatform": "2"},
              {"id": "a1", "name": "RE 1", "line": "Coast", "type": "stop", "entry": "West-in", "exit": "East-out", "arrival": "8:25", "departure": "8:30", "minDwell": 60, "plannedPlatform": "3"},
              {"id": "B2", "type": "stop", "entry": "East-in", "exit": "West-out", "arrival": "8:27", "departure": "8:32", "minDwell": 60, "plannedPlatform": "4"},
              {"id": "C3", "type": "destination", "entry": "East-in", "arrival": "8:34", "minDwell": 120, "plannedPlatform": "1"},
              {"id": "C4", "type": "origin", "exit": "East-out", "departure": "8:42", "formedBy": "C3"},
              {"id": "D5", "type": "stop", "entry": "West-in", "exit": "East-out", "arrival": "8:36", "departure": "8:38", "minDwell": 60, "platforms": ["3"], "plannedPlatform": "3"},
              {"id": "E6", "type": "stop", "entry": "West-in", "exit": "East-out", "arrival": "8:43", "departure": "8:45", "minDwell": 60, "platforms": ["3"], "plannedPlatform": "3"},
              {"id": "late", "type": "stop", "entry": "East-in", "exit": "West-out", "arrival": "9:30", "departure": "9:32", "minDwell": 60, "plannedPlatform": "4"}
            ]}
            """;

    /** So long that every search here ends by itself, whatever the machine's speed. */
    public static final Duration AMPLE = Duration.ofMinutes(5);

    private Morning() {}

    public static String station() {
        JsonNode station = RecordJson.read(
                Source.read(Path.of("../instances/five-platforms/station.json")).text(), JsonNode.class);
        ((ArrayNode) station.get("itineraries"))
                .removeIf(itinerary -> itinerary.get("id").asText().equals("E-5"));
        return station.toString();
    }

    public static Scenario scenario() {
        return scenario(TIMETABLE);
    }

    public static Scenario scenario(String timetable) {
        return new BundledExample("morning", station(), timetable).scenario();
    }

    /** A desk whose real time is what the test sets, in milliseconds. */
    public static Desk desk(Path folder, AtomicLong millis, Consumer<String> faults) {
        return new Desk(
                new DeskStore(folder),
                new DeskSettings(AMPLE, AMPLE, AMPLE, AMPLE, null),
                () -> Instant.ofEpochMilli(millis.get()),
                () -> Map.entry("morning", scenario()),
                faults);
    }

    /** Seconds after midnight. */
    public static int at(int hour, int minute) {
        return 3600 * hour + 60 * minute;
    }
}
