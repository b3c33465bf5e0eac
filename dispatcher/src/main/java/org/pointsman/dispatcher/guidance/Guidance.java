package org.pointsman.dispatcher.guidance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.StateConstraint;
import org.pointsman.planner.search.TimeDiscretisation;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.preprocessor.encoding.MoveAction;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Run;

/**
 * What steers the searches of one task.
 *
 * @param heuristics gives each search a heuristic of its own
 * @param appointments by action, a time at which it is worth trying even though nothing has changed
 * @param standby actions that may become worth trying without becoming applicable
 * @param firstWidth of the first search; each wider one also stretches the maximum times
 */
public record Guidance(
        Supplier<Heuristic> heuristics,
        MaxTimes maxTimes,
        Map<Integer, Double> appointments,
        Set<Integer> standby,
        int firstWidth) {
    private static final int MIN_WIDTH = 12;
    private static final int MAX_WIDTH = 64;
    /** The first width times the number of actions. More gives better first plans, and takes longer in proportion. */
    private static final int WORK = 16_000;

    /** Guidance for a task of the in-station domain. */
    public static Guidance of(Subproblem problem, GroundTask task, PddlNames names, int timeZero) {
        TrainHeuristic.Moves moves = TrainHeuristic.Moves.of(problem, task, names, timeZero);
        return new Guidance(
                () -> new TrainHeuristic(problem, task, moves),
                MaxTimes.of(problem, task, names),
                appointments(problem, moves),
                standby(problem, moves),
                firstWidth(task));
    }

    static int firstWidth(GroundTask task) {
        return Math.max(
                MIN_WIDTH, Math.min(MAX_WIDTH, WORK / Math.max(1, task.actions().size())));
    }

    private static Set<Integer> standby(Subproblem problem, TrainHeuristic.Moves moves) {
        // A train that could break a connection may prefer to leave once that is safe.
        Set<String> mayWait = problem.compiled().scenario().timetable().connections().stream()
                .filter(connection -> connection.penalty() != null)
                .map(Connection::to)
                .collect(Collectors.toSet());
        Set<Integer> standby = new HashSet<>();
        for (int action = 0; action < moves.actions().length; action++) {
            MoveAction move = moves.actions()[action];
            if (move != null
                    && (move.kind() == MoveAction.Kind.GIVES_WAY
                            || mayWait.contains(move.train().id()))) {
                standby.add(action);
            }
        }
        return standby;
    }

    /** A train that has an earlier run may want to wait for the old time of a move. */
    private static Map<Integer, Double> appointments(Subproblem problem, TrainHeuristic.Moves moves) {
        Map<Integer, Double> appointments = new HashMap<>();
        Map<String, Run> earlierRuns = new HashMap<>();
        problem.jobs().forEach(job -> job.constraints()
                .earlier()
                .forEach(run -> earlierRuns.put(run.train().id(), run)));
        for (int action = 0; action < moves.actions().length; action++) {
            MoveAction move = moves.actions()[action];
            Run earlier = move == null ? null : earlierRuns.get(move.train().id());
            if (move == null || earlier == null) {
                continue;
            }
            if (move.kind() == MoveAction.Kind.COMES_FROM_YARD) {
                appointments.put(action, (double) earlier.start() - move.train().minDwell() - moves.timeZero());
            }
            for (Move old : earlier.moves()) {
                if (old.itinerary().equals(move.itinerary())) {
                    appointments.put(action, (double) old.start() - moves.timeZero());
                }
            }
        }
        return appointments;
    }

    /** The settings of one search. */
    public SearchSettings settings(SearchAids aids, int width, double bound, List<StateConstraint> further) {
        List<StateConstraint> constraints = new ArrayList<>(further);
        if (aids.maxTimes()) {
            constraints.add(maxTimes.stretched(Math.max(1, (double) width / firstWidth)));
        }
        return new SearchSettings(
                aids.heuristic() ? heuristics.get() : Heuristic.blind(),
                constraints,
                new TimeDiscretisation(1, 1, aids.deltaQueue(), true, appointments, standby),
                width,
                bound);
    }
}
