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
    /** Later rounds stand for ever more repetitions, so that a long wait is not counted step by step. */
    private static final int SINGLE_ROUNDS = 24;

    private static final int MAX_ROUNDS = 200;
    private static final double GROWTH = 1.25;
    /** Assignments that still widen after so many passes feed one another. */
    private static final int PATIENT_PASSES = 8;

    private final Formula goal;
    private final GroundOperator[] operators;
    private final int firstProcess;
    private final double step;
    private final IntervalState box;
    private final boolean[] reached;
    private final IntArrayList active = new IntArrayList();
    private int work;

    public IntervalRelaxation(GroundTask task, double step) {
        goal = task.goal();
        operators = task.operators().toArray(new GroundOperator[0]);
        firstProcess = operators.length - task.processes().size();
        this.step = step;
        box = new IntervalState(task.variables());
        reached = new boolean[operators.length];
    }

    @Override
    public double evaluate(State state) {
        work = 0;
        restart(state);
        for (int pass = 0; !box.admits(goal); pass++) {
            if (!round(Double.POSITIVE_INFINITY, pass >= PATIENT_PASSES)) {
                return DEAD_END;
            }
        }
        restart(state);
        double count = 0;
        double times = 1;
        for (int round = 0; round < MAX_ROUNDS && !box.admits(goal) && round(times, false); round++) {
            count += times * active.size();
            times *= round < SINGLE_ROUNDS ? 1 : GROWTH;
        }
        return count;
    }

    private void restart(State state) {
        box.reset(state);
        Arrays.fill(reached, false);
        active.clear();
    }

    /** Applies each operator that may be applicable so many times. Returns whether the box has grown. */
    private boolean round(double times, boolean impatient) {
        work += 2 * operators.length + 6 * active.size();
        for (int operator = 0; operator < operators.length; operator++) {
            if (!reached[operator] && box.admits(operators[operator].precondition())) {
                reached[operator] = true;
                active.add(operator);
            }
        }
        boolean grown = false;
        for (int at = 0; at < active.size(); at++) {
            int operator = active.getInt(at);
            for (GroundEffect effect : operators[operator].effects()) {
                if (box.admits(effect.condition())) {
                    grown |= apply(effect, operator >= firstProcess ? times * step : times, impatient);
                }
            }
        }
        return grown;
    }

    private boolean apply(GroundEffect effect, double times, boolean impatient) {
        boolean grown = false;
        for (int fact : effect.adds()) {
            grown |= box.allow(fact, true);
        }
        for (int fact : effect.deletes()) {
            grown |= box.allow(fact, false);
        }
        for (Update update : effect.updates()) {
            box.evaluate(
                    update.assignment() == Assignment.ASSIGN || update.isAdditive() ? update.value() : update.change());
            boolean falls = update.assignment() == Assignment.DECREASE;
            grown |= update.assignment() == Assignment.ASSIGN
                    ? box.widen(update.fluent(), box.low, box.high, impatient)
                    : box.shift(
                            update.fluent(),
                            times * (falls ? -box.high : box.low),
                            times * (falls ? -box.low : box.high));
        }
        return grown;
    }

    @Override
    public int work() {
        return work;
    }
}
