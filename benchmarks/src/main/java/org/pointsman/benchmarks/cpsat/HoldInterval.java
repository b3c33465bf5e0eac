package org.pointsman.benchmarks.cpsat;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Segment;
import org.pointsman.station.route.RouteNode;

/**
 * A segment, taken at the start of a stage. Alternative moves whose holds are equal share one interval.
 *
 * @param amount seconds for {@code ELAPSED}, the stage of the next move for {@code MOVED_ON}, else 0
 */
record HoldInterval(Segment segment, int stage, Until until, int amount) {
    enum Until {
        ELAPSED,
        /** The next move has started, and the overlap time has passed. */
        MOVED_ON,
        /** The last of the trains that this one forms has started. */
        TURNED_ROUND,
        NEVER
    }

    /** The holds of one move that are not empty. */
    static List<HoldInterval> of(Stages stages, TrainModel.Choice choice, boolean turnsRound) {
        Itinerary itinerary = choice.step().itinerary();
        List<Integer> releases = itinerary.timing(stages.train().category()).releases();
        RouteNode next = choice.step().next();
        int stage = choice.stage();
        List<HoldInterval> holds = new ArrayList<>();
        for (int k = 0; k < itinerary.segments().size(); k++) {
            Segment segment = itinerary.segments().get(k);
            if (k < releases.size()) {
                if (releases.get(k) > 0) {
                    holds.add(new HoldInterval(segment, stage, Until.ELAPSED, releases.get(k)));
                }
            } else if (next != null) {
                holds.add(new HoldInterval(segment, stage, Until.MOVED_ON, stages.of(next)));
            } else if (stages.train().stays() || turnsRound) {
                holds.add(
                        new HoldInterval(segment, stage, stages.train().stays() ? Until.NEVER : Until.TURNED_ROUND, 0));
            } else {
                holds.add(new HoldInterval(segment, stage, Until.ELAPSED, stages.duration(choice.step())));
            }
        }
        return holds;
    }
}
