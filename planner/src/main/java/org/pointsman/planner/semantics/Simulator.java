package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Update;

/**
 * Runs a task on one state. Events are settled after every action and every step of time: all that are enabled fire, in
 * the task's order, again and again until none is.
 */
public final class Simulator {
    /** Waiting will never change the truth of any condition. */
    public static final long NEVER = DeltaQueue.NEVER;

    /** Rounds of events at one instant after which the cascade is reported as endless. */
    private static final int MAX_CASCADE = 100_000;

    private final GroundTask task;
    private final double step;
    private final State state;
    private final ApplicabilityIndex actions;
    private final ApplicabilityIndex events;
    private final ApplicabilityIndex processes;
    private final ProcessRates rates;
    private final DeltaQueue queue;
    private final IntArrayList enabledEvents = new IntArrayList();
    private final List<GroundEffect> triggered = new ArrayList<>();
    private final DoubleArrayList amounts = new DoubleArrayList();
    private final int[] timers;
    private @Nullable EventWatcher watcher;
    private @Nullable Runnable observer;
    private long eventsFired;

    /** Starts in the initial state, not yet settled. */
    public Simulator(GroundTask task, double step) {
        this.task = task;
        this.step = step;
        timers = task.variables().timers();
        state = task.variables().initialState();
        actions = new ApplicabilityIndex(task.actions(), task.variables());
        events = new ApplicabilityIndex(task.events(), task.variables());
        processes = new ApplicabilityIndex(task.processes(), task.variables());
        rates = new ProcessRates(processes, task.variables());
        queue = new DeltaQueue(state, rates, step);
    }

    public State state() {
        return state;
    }

    public void watch(EventWatcher eventWatcher) {
        watcher = eventWatcher;
    }

    /** Registers a callback that runs after every action, interval of time and round of events. */
    public void observe(Runnable afterEachChange) {
        observer = afterEachChange;
    }

    /** Lists the numbers of the applicable actions, in rising order. */
    public void applicable(IntArrayList into) {
        actions.enabled(state, into);
    }

    /** Takes an action and settles. Returns whether the task's constraint still holds. */
    public boolean take(GroundOperator action) {
        apply(action);
        return settle();
    }

    /** Lets time pass at the present rates and settles. Returns whether the task's constraint still holds. */
    public boolean pass(double duration) {
        rates.measure(state);
        rates.run(state, duration);
        return settle();
    }

    /**
     * How many steps can be simulated at once, because no event, process or constraint changes its truth before the
     * last of them. With {@code planning}, the actions and the goal are watched too.
     */
    public long stepsUntilChange(boolean planning) {
        rates.measure(state);
        if (!rates.areConstant()) {
            return 1;
        }
        long steps = Math.min(Math.min(queue.steps(events), queue.steps(processes)), queue.steps(task.constraint()));
        for (int at = 0; at < rates.running().size(); at++) {
            for (GroundEffect effect : processes.get(rates.running().getInt(at)).effects()) {
                steps = Math.min(steps, queue.steps(effect.condition()));
            }
        }
        return planning ? Math.min(steps, Math.min(queue.steps(actions), queue.steps(task.goal()))) : steps;
    }

    /** Lets time pass up to a point, in as few intervals as possible. Returns whether the constraint has held. */
    public boolean passUntil(double time, Limits limits) {
        for (int round = 1; time - state.time() > Comparison.TOLERANCE; round++) {
            if (round % 1024 == 0) {
                LimitException.check(limits);
            }
            state.forget();
            if (!pass(nextInterval(time))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Lets time pass during a search. It stops early when a timer runs out, so that the search can act at that time.
     * Returns whether the constraint has held.
     */
    public boolean await(double duration) {
        double time = state.time() + Math.min(duration, untilTimer());
        boolean alive = true;
        while (alive && time - state.time() > Comparison.TOLERANCE) {
            alive = pass(
                    time - state.time() <= step + Comparison.TOLERANCE
                            ? Math.min(time - state.time(), untilTimer())
                            : nextInterval(time));
        }
        return alive;
    }

    private double nextInterval(double until) {
        return Math.min(Math.min(until - state.time(), untilTimer()), stepsUntilChange(false) * step);
    }

    private double untilTimer() {
        double least = Double.POSITIVE_INFINITY;
        for (int timer : timers) {
            least = state.value(timer) > Comparison.TOLERANCE ? Math.min(least, state.value(timer)) : least;
        }
        return least;
    }

    /** How many steps of a planner's grid can pass before any operator, or one of the formulas, can change. At least 1. */
    public long stepsUntilChange(double grid, List<Formula> watched) {
        long steps = stepsUntilChange(true);
        for (int at = 0; at < watched.size() && steps > 1; at++) {
            steps = Math.min(steps, queue.steps(watched.get(at)));
        }
        return steps == NEVER
                ? NEVER
                : Math.max(1, (long) Math.ceil(Math.min(steps * step, untilTimer()) / grid - Comparison.TOLERANCE));
    }

    /** How many events have fired, in all states that this simulator has been in. */
    public long eventsFired() {
        return eventsFired;
    }

    public IntList runningProcesses() {
        IntArrayList running = new IntArrayList();
        processes.enabled(state, running);
        return running;
    }

    public double step() {
        return step;
    }

    /** Fires events until none is enabled. Returns whether the task's constraint holds. */
    public boolean settle() {
        for (int round = 0; ; round++) {
            if (observer != null) {
                observer.run();
            }
            events.enabled(state, enabledEvents);
            if (enabledEvents.isEmpty()) {
                return task.constraint().holds(state);
            }
            if (round == MAX_CASCADE) {
                throw endless(events.get(enabledEvents.getInt(0)), "and others enable one another without end");
            }
            if (watcher != null) {
                watcher.enabled(enabledEvents.intStream().mapToObj(events::get).toList());
            }
            for (int at = 0; at < enabledEvents.size(); at++) {
                fire(events.get(enabledEvents.getInt(at)));
            }
        }
    }

    private void fire(GroundOperator event) {
        // An earlier event of this round may have disabled it.
        if (event.precondition().holds(state)) {
            eventsFired++;
            apply(event);
            if (event.precondition().holds(state)) {
                throw endless(event, "leaves itself enabled");
            }
        }
    }

    private InputException endless(GroundOperator event, String fault) {
        Name name = event.symbol().name();
        return new InputException(new Diagnostic(
                task.file(),
                name.line(),
                name.column(),
                "event " + event + " " + fault + " at time " + PddlPrinter.number(state.time()),
                "Give it an effect that makes its own precondition false.",
                ""));
    }

    /** Makes an operator's changes, without settling. Effects read the old state, and deletes come before adds. */
    public void apply(GroundOperator operator) {
        triggered.clear();
        amounts.clear();
        for (GroundEffect effect : operator.effects()) {
            if (effect.condition().holds(state)) {
                triggered.add(effect);
                for (Update update : effect.updates()) {
                    amounts.add(update.value().value(state.values()));
                }
            }
        }
        for (int at = 0; at < triggered.size(); at++) {
            for (int fact : triggered.get(at).deletes()) {
                state.set(fact, false);
            }
        }
        int next = 0;
        for (int at = 0; at < triggered.size(); at++) {
            for (int fact : triggered.get(at).adds()) {
                state.set(fact, true);
            }
            for (Update update : triggered.get(at).updates()) {
                state.assign(update.fluent(), update.applied(state.value(update.fluent()), amounts.getDouble(next++)));
            }
        }
    }
}
