package org.pointsman.app.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A station of one platform, with a second exit that no itinerary reaches. A train is in after 10 s, and out in 10. */
final class Halt {
    private Halt() {}

    static Path station(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("halt.json"),
                """
                {"format": "pointsman-station/1", "name": "Halt", "overlapTime": 5,
                 "segments": [{"id": "w"}, {"id": "p"}, {"id": "e"}],
                 "flags": [{"id": "W"}, {"id": "P"}, {"id": "E"}, {"id": "N"}],
                 "portals": [{"id": "in", "kind": "entry", "flag": "W"}, {"id": "out", "kind": "exit", "flag": "E"},
                             {"id": "north", "kind": "exit", "flag": "N"}],
                 "platforms": [{"id": "1", "segments": ["p"], "flags": ["P"]}],
                 "itineraries": [
                   {"id": "W-1", "from": "W", "to": "P", "segments": ["w", "p"], "runTime": 10, "releases": [4]},
                   {"id": "1-E", "from": "P", "to": "E", "segments": ["e"], "runTime": 10, "releases": []}]}
                """);
    }

    static Path timetable(Path folder, String... trains) throws IOException {
        String text = "{\"format\": \"pointsman-timetable/1\", \"trains\": [" + String.join(",", trains) + "]}";
        return Files.writeString(folder.resolve("trains.json"), text);
    }

    /** A train that dwells for 20 s, and so takes 40 s if it is alone. */
    static String stop(String id, int entryTime, String exit) {
        return "{\"id\": \"" + id + "\", \"type\": \"stop\", \"entry\": \"in\", \"exit\": \"" + exit
                + "\", \"minDwell\": 20, \"entryTime\": " + entryTime + "}";
    }

    /** B waits until A has left at 30 and its overlap has ended at 35. */
    static Path twoTrains(Path folder) throws IOException {
        return timetable(folder, stop("B", 1, "out"), stop("A", 0, "out"));
    }
}
