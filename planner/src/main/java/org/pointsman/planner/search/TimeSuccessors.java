package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Formula;

/** Generates the successors of an A* search in which time passes. */
final class TimeSuccessors {
    /**
     * An eager wait ends after this many changes even if no action has become applicable, so that the search can check
     * its limits.
     */
    private static final int MAX_CHANGES = 1000;

    private final Simulator simulator;
    private final Formula goal;
    private final TimeDiscretisation waiting;
    private final NavigableMap<Double, IntList> appointments = new TreeMap<>();
    private final IntArrayList before = new IntArrayList();
    private final IntArrayList after = new IntArrayList();

    /** Receives a successor, which is in the simulator's state. */
    interface Successors {
        /** {@code actions} are the only ones to try from there, or null for all. */
        void add(int @Nullable [] actions);
    }

    TimeSuccessors(Simulator simulator, Formula goal, TimeDiscretisation waiting) {
        this.simulator = simulator;
        this.goal = goal;
        this.waiting = waiting;
        new TreeMap<>(waiting.appointments()).forEach((action, time) -> appointments
                .computeIfAbsent(time, key -> new IntArrayList())
                .add((int) action));
    }

    /** Waits from the simulator's state, and leaves that state changed. */
    void expand(Successors successors) {
        simulator.applicable(before);
        if (waiting.eager()) {
            waitForNewActions(successors);
            return;
        }
        long steps = waiting.deltaQueue() ? simulator.stepsUntilChange(waiting.step(), List.of()) : 1;
        // An applicable action may be needed at any step before the next change, so the single step is kept too.
        if (steps > 1 && !before.isEmpty()) {
            int mark = simulator.state().mark();
            if (simulator.await(waiting.step())) {
                successors.add(null);
            }
            simulator.state().rollBack(mark);
        }
        if (steps != Simulator.NEVER && simulator.await(steps * waiting.step())) {
            successors.add(null);
        }
    }

    private void waitForNewActions(Successors successors) {
        for (int changes = 1; ; changes++) {
            long steps = Math.min(simulator.stepsUntilChange(true), stepsToAppointment());
            if (steps == Simulator.NEVER || !simulator.pass((waiting.deltaQueue() ? steps : 1) * waiting.step())) {
                return;
            }
            simulator.applicable(after);
            int[] fresh = freshActions();
            if (fresh.length > 0 || !waiting.deltaQueue() || changes == MAX_CHANGES || goal.holds(simulator.state())) {
                successors.add(fresh);
                return;
            }
            before.clear();
            before.addAll(after);
        }
    }

    private long stepsToAppointment() {
        double now = simulator.state().time();
        Double next = appointments.isEmpty() ? null : appointments.higherKey(now);
        return next == null ? Simulator.NEVER : (long) Math.ceil((next - now) / waiting.step());
    }

    private int[] freshActions() {
        IntList due = appointments.isEmpty()
                ? null
                : appointments.get(simulator.state().time());
        IntArrayList fresh = new IntArrayList(0);
        for (int at = 0; at < after.size(); at++) {
            int action = after.getInt(at);
            if (Arrays.binarySearch(before.elements(), 0, before.size(), action) < 0
                    || (due != null && due.contains(action))
                    || waiting.standby().contains(action)) {
                fresh.add(action);
            }
        }
        return fresh.toIntArray();
    }
}
