package org.pointsman.dispatcher.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;

/** The legs taken so far, the latest first. */
public record LegHistory(@Nullable LegHistory before, Leg leg, int start) {
    /** The runs that the legs make up. */
    static List<Run> runs(@Nullable LegHistory history) {
        Map<String, Deque<LegHistory>> byTrain = new LinkedHashMap<>();
        for (LegHistory step = history; step != null; step = step.before) {
            byTrain.computeIfAbsent(step.leg.train.id(), id -> new ArrayDeque<>())
                    .addFirst(step);
        }
        List<Run> runs = new ArrayList<>();
        for (Deque<LegHistory> steps : byTrain.values()) {
            Platform platform = null;
            List<Move> moves = new ArrayList<>();
            for (LegHistory step : steps) {
                platform = step.leg.platform == null ? platform : step.leg.platform;
                Itinerary itinerary = step.leg.timed.itinerary();
                if (itinerary != null) {
                    moves.add(new Move(itinerary, step.start));
                }
            }
            runs.add(new Run(steps.getFirst().leg.train, platform, moves, false));
        }
        return runs;
    }
}
