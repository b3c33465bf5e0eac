package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.StateConstraint;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Term;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.MoveAction;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** The ways in which Formica (2022), chapter 5, tells a search that it must beat a value of the metric. */
final class MetricBounds {
    private final Strategy strategy;
    private final GroundTask task;
    private final Term metric;
    /** By action: how long after it the last of its events comes. Its train is in the station until then. */
    private final int[] lastEvents;

    MetricBounds(Strategy strategy, Encoding encoding) {
        this.strategy = strategy;
        task = encoding.task();
        metric = requireNonNull(task.metric()).term();
        lastEvents = task.actions().stream()
                .mapToInt(action -> encoding.names()
                        .meaning(action.symbol())
                        .map(MetricBounds::lastEvent)
                        .orElse(0))
                .toArray();
    }

    private static int lastEvent(MoveAction action) {
        Train train = action.train();
        if (action.itinerary() == null) {
            return 0;
        }
        boolean stops = action.platform() != null && train.type() != TrainType.ORIGIN;
        return action.itinerary().timing(train.category()).runTime() + (stops ? train.minDwell() : 0);
    }

    /** The task, rewritten if the strategy does that. */
    GroundTask task(long bound) {
        Formula better = Formula.compare(metric, Relation.LESS, Term.constant((double) bound));
        return switch (strategy) {
            case GOALS -> task.requiringAtEnd(better);
            case PRECONDITIONS -> task.requiringAtEachStep(better);
            default -> task;
        };
    }

    List<StateConstraint> constraints(long bound) {
        StateConstraint fixed = (state, action) -> metric.value(state.values()) < bound;
        StateConstraint dynamic = (state, action) ->
                metric.value(state.values()) < bound - (action == Heuristic.NONE ? 0 : lastEvents[action]);
        return switch (strategy) {
            case CONSTRAINT -> List.of(fixed);
            case DYNAMIC -> List.of(dynamic);
            case COMBINED -> List.of(fixed, dynamic);
            default -> List.of();
        };
    }
}
