package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;

/**
 * Generates the successors of a greedy search in which time passes. One is a single time step. Another jumps to the
 * next change: an event fires, an action becomes applicable or inapplicable, or a part of the goal changes its truth. A
 * third stops one step before that change, while an action can still prevent it.
 */
final class JumpSuccessors {
    private final Simulator simulator;
    private final State state;
    private final double step;
    private final List<Formula> goals;
    private final IntArrayList before = new IntArrayList();
    private final IntArrayList after = new IntArrayList();
    private int intervals;

    JumpSuccessors(Simulator simulator, Formula goal, double step) {
        this.simulator = simulator;
        this.state = simulator.state();
        this.step = step;
        goals = goal.parts().stream()
                .filter(part -> part.required().length + part.forbidden().length == 0)
                .toList();
    }

    /** Puts each successor into the state in turn. Returns the number of intervals simulated, as a measure of work. */
    int expand(boolean singleStep, int maxJumpIntervals, Runnable successor) {
        intervals = 0;
        int start = state.mark();
        if (singleStep && simulator.await(step)) {
            successor.run();
        }
        state.rollBack(start);
        if (maxJumpIntervals > 0) {
            jump(singleStep, maxJumpIntervals, successor);
        }
        return intervals + 1;
    }

    private void jump(boolean stepped, int maxJumpIntervals, Runnable successor) {
        double start = state.time();
        long events = simulator.eventsFired();
        signature(before);
        while (intervals++ < maxJumpIntervals) {
            long steps = simulator.stepsUntilChange(step, goals);
            if (steps == Simulator.NEVER || (steps > 1 && !simulator.await((steps - 1) * step))) {
                return;
            }
            int beforeChange = state.mark();
            boolean alive = simulator.await(step);
            signature(after);
            if (!alive || simulator.eventsFired() != events || !after.equals(before)) {
                emit(alive, start, stepped, successor);
                state.rollBack(beforeChange);
                emit(true, start, stepped, successor);
                return;
            }
        }
        emit(true, start, stepped, successor);
    }

    private void emit(boolean alive, double start, boolean stepped, Runnable successor) {
        if (alive && state.time() - start > (stepped ? step : 0) + Comparison.TOLERANCE) {
            successor.run();
        }
    }

    private void signature(IntArrayList into) {
        simulator.applicable(into);
        for (int part = 0; part < goals.size(); part++) {
            if (goals.get(part).holds(state)) {
                into.add(~part);
            }
        }
        into.addAll(simulator.runningProcesses());
    }
}
