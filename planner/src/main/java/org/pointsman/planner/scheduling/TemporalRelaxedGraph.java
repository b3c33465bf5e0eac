package org.pointsman.planner.scheduling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.planner.heuristic.NodeHeap;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;

/**
 * The temporal relaxed planning graph (Do and Kambhampati, 2003): the earliest time of each fact when deletes, negative
 * conditions and numbers are ignored. It shows which actions have missed their last window.
 */
final class TemporalRelaxedGraph {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final CompressedTask task;
    private final List<GroundOperator> actions;
    private final IntArrayList[] consumers;
    private final int[] needed;
    private final int[] missing;
    private final int[] flags;
    private final double[] durations;
    private final double[] times;
    private final double[] delays;
    private final BitSet closed = new BitSet();
    private final NodeHeap heap = new NodeHeap();
    private final IntArrayList missed = new IntArrayList();
    private final double typicalDuration;

    TemporalRelaxedGraph(CompressedTask task) {
        this.task = task;
        actions = task.task().actions();
        times = new double[task.task().variables().facts().size()];
        consumers = new IntArrayList[times.length];
        Arrays.setAll(consumers, fact -> new IntArrayList(0));
        needed = new int[actions.size()];
        missing = new int[needed.length];
        delays = new double[needed.length];
        durations = new double[needed.length];
        flags = IntStream.range(0, needed.length).map(task::schedulable).toArray();
        for (int action = 0; action < needed.length; action++) {
            for (int fact : actions.get(action).precondition().required()) {
                consumers[fact].add(action);
                needed[action]++;
            }
            Term duration = task.activities().get(action).duration();
            durations[action] = duration instanceof Term.Linear linear && linear.isConstant() ? linear.constant() : 0;
        }
        typicalDuration = Math.max(
                task.gap(),
                Arrays.stream(durations)
                        .filter(duration -> duration > 0)
                        .average()
                        .orElse(1));
    }

    /** By action: its earliest end in mean durations. The array is overwritten by each {@link #restrict}. */
    double[] delays() {
        return delays;
    }

    /** The mean duration of an action. */
    double typicalDuration() {
        return typicalDuration;
    }

    /** Makes the actions that can no longer be scheduled inapplicable. Returns when the goal can hold at the earliest. */
    double restrict(State state, PartialOrderSchedule schedule) {
        heap.clear();
        closed.clear();
        missed.clear();
        System.arraycopy(needed, 0, missing, 0, needed.length);
        Arrays.fill(times, NEVER);
        for (int fact = 0; fact < times.length; fact++) {
            if (state.holds(fact)) {
                reach(fact, schedule.lastChange(fact));
            }
        }
        task.task().axioms().forEach(axiom -> reach(axiom.fact(), 0));
        for (int action = 0; action < needed.length; action++) {
            if (needed[action] == 0) {
                start(action, 0, state, schedule);
            }
        }
        while (!heap.isEmpty()) {
            int fact = heap.pop();
            for (int at = 0; !closed.get(fact) && at < consumers[fact].size(); at++) {
                int action = consumers[fact].getInt(at);
                if (--missing[action] == 0) {
                    start(action, times[fact], state, schedule);
                }
            }
            closed.set(fact);
        }
        missed.forEach(flag -> state.set(flag, false));
        double end = schedule.makespan();
        for (int fact : task.task().goal().required()) {
            end = Math.max(end, times[fact]);
        }
        return end;
    }

    private void start(int action, double ready, State state, PartialOrderSchedule schedule) {
        Activity activity = task.activities().get(action);
        double time = ready;
        if (flags[action] >= 0) {
            time = activity.windows().earliest(Math.max(ready, schedule.earliestStart(activity)), durations[action]);
        }
        if (time == NEVER) {
            missed.add(flags[action]);
            return;
        }
        time += activity.kind() == Activity.Kind.COMPRESSED ? durations[action] : 0;
        delays[action] = time / typicalDuration;
        for (GroundEffect effect : actions.get(action).effects()) {
            for (int fact : effect.adds()) {
                if (!state.holds(fact)) {
                    reach(fact, time);
                }
            }
        }
    }

    private void reach(int fact, double time) {
        if (time < times[fact]) {
            times[fact] = time;
            heap.push(fact, time);
        }
    }
}
