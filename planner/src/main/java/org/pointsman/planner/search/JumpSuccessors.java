package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;

/**
 * The waits of a greedy search. Besides the single step it jumps to the next change: an event, an action that becomes
 * possible or impossible, or a part of the goal. It also stops one step short of that, while the change can still be averted.
 */
final class JumpSuccessors {
    private final Simulator simulator;
    private final State state;
    private final double step;
    private final List<Formula> goals;
    private final IntArrayList before = new IntArrayList();
    private final IntArrayList after = new IntArrayList();
    private int stretches;

    JumpSuccessors(Simulator simulator, Formula goal, double step) {
        this.simulator = simulator;
        this.state = simulator.state();
        this.step = step;
        goals = goal.parts().stream()
                .filter(part -> part.required().length + part.forbidden().length == 0)
                .toList();
    }

    /** Puts each successor into the state in turn, and returns the number of stretches that it has simulated. */
    int expand(boolean singleStep, int reach, Runnable successor) {
        stretches = 0;
        int start = state.mark();
        if (singleStep && simulator.await(step)) {
            successor.run();
        }
        state.rollBack(start);
        if (reach > 0) {
            jump(singleStep, reach, successor);
        }
        return stretches + 1;
    }

    private void jump(boolean stepped, int reach, Runnable successor) {
        double start = state.time();
        long events = simulator.eventsFired();
        describe(before);
        while (stretches++ < reach) {
            long quiet = simulator.quietSteps(step, goals);
            if (quiet == Simulator.NEVER || (quiet > 1 && !simulator.await((quiet - 1) * step))) {
                return;
            }
            int lastQuiet = state.mark();
            boolean alive = simulator.await(step);
            describe(after);
            if (!alive || simulator.eventsFired() != events || !after.equals(before)) {
                offer(alive, start, stepped, successor);
                state.rollBack(lastQuiet);
                offer(true, start, stepped, successor);
                return;
            }
        }
        offer(true, start, stepped, successor);
    }

    private void offer(boolean alive, double start, boolean stepped, Runnable successor) {
        if (alive && state.time() - start > (stepped ? step : 0) + Comparison.TOLERANCE) {
            successor.run();
        }
    }

    private void describe(IntArrayList into) {
        simulator.applicable(into);
        for (int part = 0; part < goals.size(); part++) {
            if (goals.get(part).holds(state)) {
                into.add(~part);
            }
        }
        into.addAll(simulator.runningProcesses());
    }
}
