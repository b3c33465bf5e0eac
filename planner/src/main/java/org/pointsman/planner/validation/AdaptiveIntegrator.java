package org.pointsman.planner.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/**
 * Integrates the processes by adaptive Runge-Kutta steps. A step is cut short, by bisection, where a comparison in an
 * event, a process or the constraint changes its truth.
 */
final class AdaptiveIntegrator {
    private static final double INSTANT = 1e-9;
    private static final int BISECTIONS = 60;
    /**
     * A comparison that changes twice within one step goes unseen. More checks in each time step of a non-linear flow
     * miss less, and take longer.
     */
    private static final int CHECKS_PER_STEP = 32;
    /**
     * Processes that switch one another on and off at a threshold (chattering) get a hysteresis band of this width. A
     * narrower band is more exact, and needs more steps.
     */
    private static final double SLIDING_BAND = 1e-3;

    /** Steps shorter than this count towards chattering. */
    private static final double BRIEF = 1e-2;
    /** Brief steps in a row that are integrated exactly before the hysteresis band is used. */
    private static final int SWITCHES_BEFORE_SLIDING = 64;

    private static final int MAX_STEPS_WITHOUT_PROGRESS = 200_000;

    /** A value diverges if it grows by this share of itself within the shortest step, and the error cannot be controlled. */
    private static final double RUNAWAY = 1e-3;

    private final GroundTask task;
    private final Simulator simulator;
    private final State state;
    private double nextStepSize = Double.POSITIVE_INFINITY;
    private int briefSwitches;
    private @Nullable String divergence;

    AdaptiveIntegrator(GroundTask task, Simulator simulator) {
        this.task = task;
        this.simulator = simulator;
        state = simulator.state();
    }

    /** Lets time pass up to a point. Returns whether the plan can go on; if not, the state is where it failed. */
    boolean passUntil(double time, Limits limits) {
        double checkpoint = state.time();
        for (long steps = 1; time - state.time() > Math.max(INSTANT, 4 * Math.ulp(time)); steps++) {
            if (steps % 1024 == 0) {
                LimitException.check(limits);
            }
            if (steps % MAX_STEPS_WITHOUT_PROGRESS == 0) {
                requireProgress(checkpoint);
                checkpoint = state.time();
            }
            state.forget();
            if (!simulator.ratesAreDefined() || !advance(time - state.time()) || !simulator.settle()) {
                return false;
            }
        }
        return true;
    }

    private void requireProgress(double since) {
        if (state.time() - since < Math.min(BRIEF, simulator.step())) {
            throw new InputException(
                    task.file(),
                    "accurate integration makes no headway at time " + PddlPrinter.number(state.time()),
                    "Look for events that come ever faster, or for a rate that grows without bound.");
        }
    }

    /** Which value has grown without bound, if that has stopped the integration. */
    @Nullable
    String divergence() {
        return divergence;
    }

    private boolean advance(double atMost) {
        List<GroundOperator> running = simulator
                .runningProcesses()
                .intStream()
                .mapToObj(task.processes()::get)
                .toList();
        List<Update> effects = continuousEffects(running);
        BitSet moving = new BitSet();
        moving.set(Variables.CLOCK);
        effects.forEach(effect -> moving.set(effect.fluent()));
        ZeroCrossings guards = guards(running, moving);
        DormandPrince steps = new DormandPrince(effects, moving, state.values());
        boolean linear = guards.areLinear() && effects.stream().noneMatch(effect -> guards.moves(effect.value()));
        double duration =
                linear ? atMost : accurateDuration(steps, Math.min(atMost, simulator.step() / CHECKS_PER_STEP));
        boolean crosses = guards.anyCrosses(steps.after(duration));
        if (crosses) {
            duration = firstCrossing(steps, guards, duration);
        }
        briefSwitches = duration >= BRIEF ? 0 : briefSwitches + (crosses ? 1 : 0);
        boolean uncontrolled = !linear && duration <= INSTANT && steps.error(duration) > 1;
        double[] values = steps.after(duration);
        for (int fluent = moving.nextSetBit(0); fluent >= 0; fluent = moving.nextSetBit(fluent + 1)) {
            double size = Math.abs(state.value(fluent));
            if (Double.isInfinite(values[fluent])
                    || (uncontrolled && Math.abs(values[fluent]) - size > RUNAWAY * (1 + size))) {
                divergence = task.variables().fluents().get(fluent) + " diverges: it grows without bound";
                return false;
            }
        }
        // A step that leaves the domain of a rate, as a root does at 0, ends on its boundary: the value stays as it is.
        moving.stream()
                .filter(fluent -> !Double.isNaN(values[fluent]))
                .forEach(fluent -> state.assign(fluent, values[fluent]));
        return true;
    }

    private List<Update> continuousEffects(List<GroundOperator> running) {
        List<Update> effects = new ArrayList<>();

        for (GroundOperator process : running) {
            for (GroundEffect effect : process.effects()) {
                if (effect.condition().holds(state)) {
                    Collections.addAll(effects, effect.updates());
                }
            }
        }
        return effects;
    }

    private ZeroCrossings guards(List<GroundOperator> running, BitSet moving) {
        ZeroCrossings guards = new ZeroCrossings(state, moving);
        guards.add(task.constraint(), 0);
        task.events().forEach(event -> guards.add(event.precondition(), 0));
        task.axioms().forEach(axiom -> guards.add(axiom.body(), 0));
        double band = briefSwitches > SWITCHES_BEFORE_SLIDING ? SLIDING_BAND : 0;
        task.processes().forEach(process -> guards.add(process.precondition(), band));
        for (GroundOperator process : running) {
            for (GroundEffect effect : process.effects()) {
                guards.add(effect.condition(), band);
            }
        }
        return guards;
    }

    private double accurateDuration(DormandPrince steps, double atMost) {
        while (true) {
            double duration = Math.min(nextStepSize, atMost);
            double error = steps.error(duration);
            nextStepSize = Math.max(INSTANT, duration * Math.max(0.2, Math.min(5, 0.9 * Math.pow(error, -0.2))));
            if (error <= 1 || duration <= INSTANT) {
                return duration;
            }
        }
    }

    private static double firstCrossing(DormandPrince steps, ZeroCrossings guards, double crossed) {
        double before = 0;
        double after = crossed;
        for (int halving = 0; halving < BISECTIONS; halving++) {
            double middle = (before + after) / 2;
            if (guards.anyCrosses(steps.after(middle))) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }
}
