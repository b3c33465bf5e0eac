package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonCells;
import org.pointsman.common.json.JsonValue;

/** The connections of a sheet. Each stands in the row of the train that waits: its feeders, the time to change, and any penalty. */
final class SheetConnections {
    static final String WAITS_FOR = "waitsFor";
    static final String CONNECTION_TIME = "connectionTime";
    static final String CONNECTION_PENALTY = "connectionPenalty";

    private final InputErrors problems;
    private final List<JsonValue> connections = new ArrayList<>();

    SheetConnections(InputErrors problems) {
        this.problems = problems;
    }

    List<JsonValue> all() {
        return connections;
    }

    /** Moves the connection columns out of a row's values. */
    void take(Map<String, JsonValue> values, JsonCells cells) {
        JsonValue feeders = values.remove(WAITS_FOR);
        JsonValue time = values.remove(CONNECTION_TIME);
        JsonValue penalty = values.remove(CONNECTION_PENALTY);
        JsonValue id = values.get("id");
        if (feeders == null || id == null) {
            return;
        } else if (time == null) {
            problems.warnOnce(
                    feeders,
                    "a connection has no " + CONNECTION_TIME + ", so the train waits only until its feeder has arrived",
                    "Give the seconds that passengers need to change.");
        }
        for (int at = 0; at < feeders.items().size(); at++) {
            Map<String, JsonValue> fields =
                    new LinkedHashMap<>(Map.of("from", feeders.items().get(at), "to", id));
            fields.put("minTime", time == null ? cells.number(0) : ofFeeder(time, at, feeders));
            if (penalty != null) {
                fields.put("penalty", ofFeeder(penalty, at, feeders));
            }
            connections.add(cells.object(fields));
        }
    }

    /** A cell has one value for all feeders, or one for each. */
    private static JsonValue ofFeeder(JsonValue values, int feeder, JsonValue feeders) {
        int count = values.items().size();
        if (count != 1 && count != feeders.items().size()) {
            throw values.error(
                    "there are " + count + " values for " + feeders.items().size() + " feeders",
                    "Give one for all, or one for each.");
        }
        return values.items().get(count == 1 ? 0 : feeder);
    }
}
