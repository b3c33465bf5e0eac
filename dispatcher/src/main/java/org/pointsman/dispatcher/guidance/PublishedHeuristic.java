package org.pointsman.dispatcher.guidance;

import java.util.List;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;

/**
 * Equation 4.1 of Formica (2022) on the published encoding of Cardellini et al., from its {@code heuristic.json}: the
 * time that each train still needs, and a small penalty for each of its goals that is not met yet. Those tasks have no
 * metric, so a plan costs its length in time: the train that needs longest gives the estimate, and the sum over all
 * trains breaks ties.
 */
final class PublishedHeuristic implements Heuristic {
    private static final double GOAL_PENALTY = 0.01;
    private static final double TIE_BREAK = 1e4;

    /**
     * An itinerary that a train may be in.
     *
     * @param toGo from its start to the train's end, without a stop
     */
    record Stage(Formula inside, Term elapsed, double toGo, double runTime) {}

    /** One train; {@code dwell} is 0 if it does not stop. */
    record Journey(
            double arrival,
            double dwell,
            List<Stage> stages,
            Formula exited,
            Formula stopped,
            Formula stopping,
            Term sinceArrival,
            Term stopTime) {}

    private final List<Journey> journeys;

    PublishedHeuristic(List<Journey> journeys) {
        this.journeys = journeys;
    }

    @Override
    public double estimate(State state, int node, int parent, int action) {
        double sum = 0;
        double longest = 0;
        for (Journey journey : journeys) {
            double remaining = journey.exited.holds(state) ? 0 : remaining(journey, state);
            sum += valueOrZero(journey.sinceArrival, state) + remaining;
            longest = Math.max(longest, Math.max(0, journey.arrival - state.time()) + Math.floor(remaining));
        }
        return longest + sum / (sum + TIE_BREAK);
    }

    private static double remaining(Journey journey, State state) {
        double fromStart = 0;
        double fromHere = Double.POSITIVE_INFINITY;
        for (Stage stage : journey.stages) {
            fromStart = Math.max(fromStart, stage.toGo);
            if (stage.inside.holds(state)) {
                double run =
                        journey.stopping.holds(state) || (journey.stopped.holds(state) && stage.toGo > stage.runTime)
                                ? stage.runTime
                                : Math.min(stage.runTime, valueOrZero(stage.elapsed, state));
                fromHere = Math.min(fromHere, stage.toGo - run);
            }
        }
        boolean mustStop = journey.dwell > 0 && !journey.stopped.holds(state);
        double dwell = mustStop ? Math.max(0, journey.dwell - valueOrZero(journey.stopTime, state)) + GOAL_PENALTY : 0;
        return Math.min(fromStart + GOAL_PENALTY, fromHere) + dwell + GOAL_PENALTY;
    }

    private static double valueOrZero(Term term, State state) {
        double value = term.value(state.values());
        return Double.isNaN(value) ? 0 : value;
    }
}
