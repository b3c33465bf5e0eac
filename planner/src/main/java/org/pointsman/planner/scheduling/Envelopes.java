package org.pointsman.planner.scheduling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/** Finds the envelopes: durative actions that provide, only while they run, something that a condition asks for. */
final class Envelopes {
    private final BitSet required = new BitSet();
    private final BitSet forbidden = new BitSet();
    private final BitSet wantedHigh = new BitSet();
    private final BitSet wantedLow = new BitSet();

    Envelopes(DurativeTask task) {
        for (GroundOperator action : task.base().actions()) {
            note(action.precondition(), fact -> true);
        }
        for (GroundDurativeAction action : task.durativeActions()) {
            BitSet own = new BitSet();
            action.start().writes(own::set, fluent -> {});
            note(action.start().precondition(), fact -> true);
            note(action.course().precondition(), fact -> !own.get(fact));
            note(action.end().precondition(), fact -> !own.get(fact));
        }
    }

    private void note(Formula condition, IntPredicate fromOthers) {
        Arrays.stream(condition.required()).filter(fromOthers).forEach(required::set);
        Arrays.stream(condition.forbidden()).filter(fromOthers).forEach(forbidden::set);
        for (Comparison comparison : condition.comparisons()) {
            comparison.favours(wantedHigh::set, wantedLow::set);
        }
        for (Formula[] choice : condition.choices()) {
            for (Formula alternative : choice) {
                note(alternative, fromOthers);
            }
        }
    }

    boolean isEnvelope(GroundDurativeAction action) {
        for (GroundEffect first : action.start().effects()) {
            for (GroundEffect last : action.end().effects()) {
                if (shareAny(first.adds(), last.deletes(), required)
                        || shareAny(first.deletes(), last.adds(), forbidden)
                        || lendsNumber(first, last)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean shareAny(int[] some, int[] others, BitSet among) {
        for (int fact : some) {
            if (among.get(fact) && IntArrayList.wrap(others).contains(fact)) {
                return true;
            }
        }
        return false;
    }

    private boolean lendsNumber(GroundEffect first, GroundEffect last) {
        for (Update lent : first.updates()) {
            boolean wanted = (lent.change() instanceof Term.Linear change && change.isConstant())
                    ? change.constant() != 0 && (change.constant() > 0 ? wantedHigh : wantedLow).get(lent.fluent())
                    : wantedHigh.get(lent.fluent()) || wantedLow.get(lent.fluent());
            if (wanted
                    && Arrays.stream(last.updates())
                            .anyMatch(back -> back.fluent() == lent.fluent()
                                    && (!back.isAdditive() || back.assignment() != lent.assignment()))) {
                return true;
            }
        }
        return false;
    }
}
