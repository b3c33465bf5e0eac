package org.pointsman.planner.general;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.heuristic.GoalDistance;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;

/**
 * Shortens a plan that spends most of its time in one wait, such as that of a car which crawls to its goal. It sets an earlier
 * horizon, and looks for a plan within it by stochastic hill climbing. Steps are moved, copied and dropped, the long wait is fitted
 * again, and the change is kept unless the plan ends further from the goal. This hits narrow numeric goals that a forward
 * search keeps overshooting.
 */
final class WaitShortening {
    /** The steps of time and the actions that may be simulated in all, a few tenths of a second. More shorten further. */
    private static final long BUDGET = 1_200_000;

    /** The changes that are tried for one horizon. More reach a harder one, and leave less work for others. */
    private static final int TRIALS = 50;

    /** A wait of fewer steps is not worth the work. */
    private static final int LEAST_WAIT = 10;

    /** An action, after a wait of some steps of time. A null action marks the end of the plan. */
    private record Step(int delay, @Nullable GroundOperator action) {
        Step later(int steps) {
            return new Step(Math.max(0, delay + steps), action);
        }
    }

    private final GroundTask task;
    private final double step;
    private final Simulator simulator;
    private final GoalDistance distance;
    private final Limits limits;
    private final SplittableRandom random = new SplittableRandom(1);
    private long work;

    WaitShortening(GroundTask task, PlannerSettings settings, Limits limits) {
        this.task = task;
        this.limits = limits;
        step = settings.step();
        simulator = new Simulator(task, settings.integrationStep());
        distance = new GoalDistance(task);
    }

    /** A plan that ends no later than the given one and costs no more. No plan takes fewer than {@code least} steps of time. */
    ActionElimination.Costed shorten(ActionElimination.Costed first, long least, ActionElimination elimination) {
        ActionElimination.Costed best = first;
        List<Step> steps = steps(first.plan());
        int wait = steps.get(longest(steps)).delay;
        if (wait < LEAST_WAIT || 2 * wait < length(steps) || length(steps) < 2 * least) {
            return first;
        }
        while (wait >= LEAST_WAIT && work < BUDGET && !limits.expired()) {
            List<Step> repaired = repair(steps, length(steps) - 1 - random.nextInt(wait * 3 / 4));
            ActionElimination.Costed found = repaired == null ? null : elimination.shortenIfValid(plan(repaired));
            if (found != null && found.cost() <= best.cost() + Comparison.TOLERANCE) {
                best = found;
                steps = steps(found.plan());
                wait = steps.get(longest(steps)).delay;
            }
        }
        return best;
    }

    /** A plan like this one that takes at most so many steps of time, or null. */
    private @Nullable List<Step> repair(List<Step> steps, int horizon) {
        List<Step> current = new ArrayList<>(steps);
        double gap = fit(current, horizon);
        for (int trial = 0; trial < TRIALS && gap > 0 && work < BUDGET; trial++) {
            List<Step> changed = new ArrayList<>(current);
            do {
                change(changed);
            } while (random.nextBoolean());
            double other = fit(changed, horizon);
            if (other <= gap && other < Double.POSITIVE_INFINITY) {
                current = changed;
                gap = other;
            }
        }

        return gap == 0 ? current : null;
    }

    /**
     * Makes one random change: it shifts a step with all that follow, shifts one step alone, copies one or drops one.
     */
    private void change(List<Step> steps) {
        int last = steps.size() - 1;
        int at = random.nextInt(last + 1);
        // Small shifts are the most likely, and each doubling is half as likely.
        int shift = (random.nextBoolean() ? 1 : -1) << Integer.numberOfTrailingZeros(random.nextInt() | 64);
        int kind = at == last ? 0 : random.nextInt(4);
        if (kind == 0) {
            move(steps, at, shift);
        } else if (kind == 1) {
            move(steps, at, shift);
            move(steps, at + 1, -shift);
        } else if (kind == 2) {
            int before = random.nextBoolean() ? at : random.nextInt(last + 1);
            // The copy goes near one end of the wait, since two long waits would make every trial slow.
            int room = steps.get(before).delay;
            int delay = Math.max(0, Math.min(room, shift > 0 ? shift - 1 : room + shift + 1));
            steps.add(before, new Step(delay, steps.get(at).action));
            move(steps, before + 1, -delay);
        } else if (steps.stream()
                        .filter(other -> Objects.equals(other.action, steps.get(at).action))
                        .count()
                > 1) {
            // The last copy of an action stays: dropping a step that fails is the easiest way to a dead end.
            move(steps, at + 1, steps.get(at).delay);
            steps.remove(at);
        }
    }

    private static void move(List<Step> steps, int at, int shift) {
        steps.set(at, steps.get(at).later(shift));
    }

    /** Gives the longest wait the length at which the plan ends nearest to the goal, within the horizon. Returns that distance. */
    private double fit(List<Step> steps, int horizon) {
        State state = simulator.state();
        state.reset();
        int wait = longest(steps);
        steps.set(wait, new Step(0, steps.get(wait).action));
        int slack = horizon - length(steps);
        double before = simulator.settle() ? run(steps.subList(0, wait)) : Double.POSITIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int delay = 0; delay <= slack && least > 0 && before < Double.POSITIVE_INFINITY; ) {
            int mark = state.mark();
            double gap = before + run(steps.subList(wait, steps.size()));
            if (gap < Double.POSITIVE_INFINITY) {
                gap = task.goal().holds(state) ? 0 : 1 + gap + distance.evaluate(state);
            }
            if (gap >= least && delay > best + 2) {
                break;
            }
            // While the distance falls, go half of the way to where it would vanish.
            int stride = gap < least && delay > best ? (int) (gap * (delay - best) / (least - gap) / 2) : 1;
            stride = Math.max(1, Math.min(stride, slack - delay));
            if (gap < least) {
                least = gap;
                best = delay;
            }
            state.rollBack(mark);
            work += stride;
            delay += stride;
            if (!simulator.await(stride * step)) {
                break;
            }
        }
        move(steps, wait, best);
        return least;
    }

    /** Takes the steps. Returns how far those that fail are from their preconditions, or infinity if the plan cannot go on. */
    private double run(List<Step> steps) {
        double gap = 0;
        for (Step each : steps) {
            work += 1 + each.delay;
            if (each.delay > 0 && !simulator.await(each.delay * step)) {
                return Double.POSITIVE_INFINITY;
            } else if (each.action == null) {
                break;
            } else if (!each.action.precondition().holds(simulator.state())) {
                gap += distance.distance(each.action.precondition(), simulator.state());
            } else if (!simulator.take(each.action)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return gap;
    }

    private static int length(List<Step> steps) {
        int length = 0;
        for (Step each : steps) {
            length += each.delay;
        }
        return length;
    }

    private static int longest(List<Step> steps) {
        int longest = 0;
        for (int at = 1; at < steps.size(); at++) {
            longest = steps.get(at).delay > steps.get(longest).delay ? at : longest;
        }
        return longest;
    }

    private List<Step> steps(GroundPlan plan) {
        Map<Symbol, GroundOperator> actions = new HashMap<>();
        task.actions().forEach(action -> actions.put(action.symbol(), action));
        List<Step> steps = new ArrayList<>();
        double now = 0;
        for (GroundPlan.Step each : plan.steps()) {
            steps.add(new Step((int) Math.round((each.time() - now) / step), actions.get(each.action())));
            now = each.time();
        }
        steps.add(new Step((int) Math.round((plan.end() - now) / step), null));
        return steps;
    }

    private GroundPlan plan(List<Step> steps) {
        List<GroundPlan.Step> timed = new ArrayList<>();
        int time = 0;
        for (Step each : steps) {
            time += each.delay;
            if (each.action != null) {
                timed.add(new GroundPlan.Step(GroundPlan.rounded(time * step), each.action.symbol()));
            }
        }
        return new GroundPlan(timed, GroundPlan.rounded(time * step));
    }
}
