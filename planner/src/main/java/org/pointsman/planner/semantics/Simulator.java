package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Supplier;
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
import org.pointsman.planner.task.UndefinedValues;

/**
 * Runs a task on one state. Events are settled after every action and every step of time: all that are enabled fire, in
 * the task's order, again and again until none is.
 */
public final class Simulator {
    /** Waiting will never change the truth of any condition. */
    public static final long NEVER = DeltaQueue.NEVER;

    /** Rounds of events at one instant after which the cascade is reported as endless. */
    private static final int MAX_CASCADE = 100_000;

    private static final String SELF_DISABLING = "Give it an effect that makes its own precondition false.";

    private final GroundTask task;
    private final double step;
    private final State state;
    private final ApplicabilityIndex actions;
    private final ApplicabilityIndex events;
    private final ApplicabilityIndex processes;
    private final ProcessRates rates;
    private final DeltaQueue queue;
    private final IntArrayList enabledEvents = new IntArrayList();
    private final EffectApplier effects;
    private final AxiomEvaluator axioms;
    private final int[] timers;
    private @Nullable EventWatcher watcher;
    private @Nullable Runnable observer;
    private long eventsFired;
    private @Nullable Supplier<String> fault;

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
        effects = new EffectApplier(state, task.variables());
        axioms = new AxiomEvaluator(task.axioms());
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

    /** Takes an action and settles. Returns whether the plan can go on; if not, see {@link #fault}. */
    public boolean take(GroundOperator action) {
        if (!apply(action)) {
            fault = () -> "it " + effects.fault();
            return false;
        }
        return settle();
    }

    /** Lets time pass at the present rates and settles. Returns whether the plan can go on. */
    public boolean pass(double duration) {
        if (!ratesAreDefined()) {
            return false;
        }
        int diverging = rates.run(state, duration);
        if (diverging >= 0) {
            fault = () -> task.variables().fluents().get(diverging) + " grows without bound";
            return false;
        }
        return settle();
    }

    /**
     * Whether every running process has a finite rate.
     *
     * @throws InputException if one reads an undefined fluent
     */
    public boolean ratesAreDefined() {
        rates.measure(state);
        ProcessRates.Undefined undefined = rates.undefined();
        if (undefined == null) {
            return true;
        }
        GroundOperator process = undefined.process();
        String cause = UndefinedValues.describe(undefined.rate(), state, task.variables());
        if (!process.symbol().isInternal() && UndefinedValues.firstIn(undefined.rate(), state) >= 0) {
            throw error(
                    "process", process, cause, "Give it a value in :init, or let the precondition exclude this case.");
        }
        fault = () -> "the rate of " + task.variables().fluents().get(undefined.fluent()) + " " + cause;
        return false;
    }

    /** Why the plan could not go on, or null if it broke the task's constraint. Ask before the state changes again. */
    public @Nullable String fault() {
        return fault == null ? null : fault.get();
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
        for (int at = 0; at < task.axioms().size(); at++) {
            steps = Math.min(steps, queue.steps(task.axioms().get(at).body()));
        }
        return planning ? Math.min(steps, Math.min(queue.steps(actions), queue.steps(task.goal()))) : steps;
    }

    /** Lets time pass up to a point, in as few intervals as possible. Returns whether the plan can go on. */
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
     * Returns whether the plan can go on.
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

    /** Fires events until none is enabled. Returns whether the plan can go on. */
    public boolean settle() {
        fault = null;
        axioms.evaluate(state);
        for (int round = 0; ; round++) {
            if (observer != null) {
                observer.run();
            }
            events.enabled(state, enabledEvents);
            if (enabledEvents.isEmpty()) {
                return task.constraint().holds(state);
            }
            if (round == MAX_CASCADE) {
                throw error(
                        "event",
                        events.get(enabledEvents.getInt(0)),
                        "and others enable one another without end",
                        SELF_DISABLING);
            }
            if (watcher != null) {
                watcher.enabled(enabledEvents.intStream().mapToObj(events::get).toList());
            }
            for (int at = 0; at < enabledEvents.size(); at++) {
                if (!fire(events.get(enabledEvents.getInt(at)))) {
                    return false;
                }
            }
        }
    }

    private boolean fire(GroundOperator event) {
        // An earlier event of this round may have disabled it.
        if (!event.precondition().holds(state)) {
            return true;
        }
        eventsFired++;
        if (!apply(event)) {
            if (effects.isFaultOfTask()) {
                throw error(
                        "event",
                        event,
                        effects.fault(),
                        "Correct the effect or :init, or let the precondition exclude this case.");
            }
            fault = () -> "event " + event + " " + effects.fault();
            return false;
        }
        axioms.evaluate(state);
        if (event.precondition().holds(state)) {
            throw error("event", event, "leaves itself enabled", SELF_DISABLING);
        }
        return true;
    }

    private InputException error(String kind, GroundOperator operator, String cause, String remedy) {
        Name name = operator.symbol().name();
        return new InputException(new Diagnostic(
                task.file(),
                name.line(),
                name.column(),
                kind + " " + operator + " " + cause + (cause.contains(",") ? "," : "") + " at time "
                        + PddlPrinter.number(state.time()),
                remedy,
                ""));
    }

    /** Makes an operator's changes, without settling. Returns false, and changes nothing, if they are undefined or conflict. */
    public boolean apply(GroundOperator operator) {
        return effects.apply(operator);
    }
}
