package org.pointsman.station.files;

import org.pointsman.common.input.InputException;
import org.pointsman.common.json.JsonValue;

/** The kinds of JSON file, told apart by their {@code format} field. */
enum FileFormat {
    STATION("station"),
    TIMETABLE("timetable"),
    PLAN("plan"),
    DISRUPTION("disruption");

    private final String noun;

    FileFormat(String noun) {
        this.noun = noun;
    }

    String tag() {
        return "pointsman-" + noun + "/1";
    }

    /**
     * Refuses a file of another kind. One without {@code format} is accepted unless it has the fields of another kind.
     */
    void check(JsonValue root) {
        JsonValue format = root.find("format");
        if (format == null) {
            boolean track = root.find("itineraries") != null;
            if (this == STATION ? !track && root.find("trains") != null : track) {
                throw swapped(root, track ? STATION : TIMETABLE);
            }
            return;
        }
        for (FileFormat other : values()) {
            if (format.isText() && format.text().equals(other.tag())) {
                if (other != this) {
                    throw swapped(format, other);
                }
                return;
            }
        }
        throw format.error("unknown format " + format.describe(), "A " + noun + " has \"format\": \"" + tag() + "\".");
    }

    private InputException swapped(JsonValue at, FileFormat found) {
        return at.error(
                "this is a " + found.noun + ", where a " + noun + " is expected",
                "Give the files in the order station, timetable, plan.");
    }
}
