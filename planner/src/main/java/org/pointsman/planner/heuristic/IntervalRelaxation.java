package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Update;

/**
 * AIBR, the additive interval-based relaxation of Scala, Haslum, Thiébaux and Ramírez. A first pass repeats each effect
 * without end, to see whether the goal can be reached at all. A second applies all operators round by round, and counts them.
 */
public final class IntervalRelaxation implements Evaluator {
    /**
     * Rounds that apply each effect once. Each later round repeats effects {@link #GROWTH} times as often as the one
     * before, which trades precision for speed on distant goals.
     */
    private static final int SINGLE_ROUNDS = 24;

    /** Bounds the time of one evaluation. Goals that are further away all get about the same estimate. */
    private static final int MAX_ROUNDS = 200;

    private static final double GROWTH = 1.25;
    /**
     * After this many passes an interval that still grows is widened to infinity. That ensures termination; more passes
     * would find more dead ends.
     */
    private static final int PASSES_BEFORE_WIDENING = 8;

    /** {@link #leastSteps} gives up after this much work, some milliseconds, and then knows nothing. */
    private static final int MAX_WORK = 2_000_000;

    private final Formula goal;
    private final GroundOperator[] operators;
    private final int firstProcess;
    private final double step;
    private final IntervalState intervals;
    private final boolean[] reached;
    private final IntArrayList active = new IntArrayList();
    private int work;

    public IntervalRelaxation(GroundTask task, double step) {
        goal = task.goal();
        operators = task.operators().toArray(new GroundOperator[0]);
        firstProcess = operators.length - task.processes().size();
        this.step = step;
        intervals = new IntervalState(task.variables());
        reached = new boolean[operators.length];
    }

    @Override
    public double evaluate(State state) {
        work = 0;
        restart(state);
        for (int pass = 0; !intervals.admits(goal); pass++) {
            if (!round(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, pass >= PASSES_BEFORE_WIDENING)) {
                return DEAD_END;
            }
        }
        restart(state);
        double count = 0;
        double times = 1;
        for (int round = 0; round < MAX_ROUNDS && !intervals.admits(goal) && round(times, times, false); round++) {
            count += times * active.size();
            times *= round < SINGLE_ROUNDS ? 1 : GROWTH;
        }
        return count;
    }

    /** The steps of time, up to {@code most}, before the goal can hold even if actions and events cost no time at all. */
    public long leastSteps(State state, long most) {
        restart(state);
        work = 0;
        for (long steps = 0; steps < most && work < MAX_WORK; steps++) {
            for (int pass = 0; round(Double.POSITIVE_INFINITY, 0, pass >= PASSES_BEFORE_WIDENING); pass++) {
                work++;
            }
            if (intervals.admits(goal)) {
                return steps;
            }
            round(0, 1, false);
        }
        return work < MAX_WORK ? most : 0;
    }

    private void restart(State state) {
        intervals.reset(state);
        Arrays.fill(reached, false);
        active.clear();
    }

    /**
     * Applies each possibly applicable action and event {@code times} times, and each process for {@code steps} steps.
     * Returns whether the relaxed state has grown.
     */
    private boolean round(double times, double steps, boolean widenToInfinity) {
        work += 2 * operators.length + 6 * active.size();
        for (int operator = 0; operator < operators.length; operator++) {
            if (!reached[operator] && intervals.admits(operators[operator].precondition())) {
                reached[operator] = true;
                active.add(operator);
            }
        }
        boolean grown = false;
        for (int at = 0; at < active.size(); at++) {
            int operator = active.getInt(at);
            double amount = operator >= firstProcess ? steps * step : times;
            for (GroundEffect effect : operators[operator].effects()) {
                if (amount > 0 && intervals.admits(effect.condition())) {
                    grown |= apply(effect, amount, widenToInfinity);
                }
            }
        }
        return grown;
    }

    private boolean apply(GroundEffect effect, double times, boolean widenToInfinity) {
        boolean grown = false;
        for (int fact : effect.adds()) {
            grown |= intervals.allow(fact, true);
        }
        for (int fact : effect.deletes()) {
            grown |= intervals.allow(fact, false);
        }
        for (Update update : effect.updates()) {
            intervals.evaluate(
                    update.assignment() == Assignment.ASSIGN || update.isAdditive() ? update.value() : update.change());
            boolean falls = update.assignment() == Assignment.DECREASE;
            grown |= update.assignment() == Assignment.ASSIGN
                    ? intervals.widen(update.fluent(), intervals.low, intervals.high, widenToInfinity)
                    : intervals.shift(
                            update.fluent(),
                            times * (falls ? -intervals.high : intervals.low),
                            times * (falls ? -intervals.low : intervals.high));
        }
        return grown;
    }

    @Override
    public int work() {
        return work;
    }
}
