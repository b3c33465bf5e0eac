package org.pointsman.planner.scheduling;

import java.util.BitSet;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.GroundAxiom;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundOperator;

/**
 * Interference that footprints alone do not show. The variables of constraints and axioms matter together, so all their
 * changes are ordered through one extra variable. Increases of a fluent that an invariant reads do not commute.
 */
final class Couplings {
    private final Footprint coupled = new Footprint();
    private final BitSet derived = new BitSet();
    private final BitSet inInvariants = new BitSet();

    /** The extra variable, numbered like a fact. */
    private final int shared;

    Couplings(DurativeTask task) {
        shared = task.base().variables().facts().size();
        coupled.reading(task.base().constraint());
        for (GroundAxiom axiom : task.base().axioms()) {
            coupled.reading(axiom.body());
            derived.set(axiom.fact());
        }
        for (GroundDurativeAction action : task.durativeActions()) {
            action.course().precondition().reads(fact -> {}, inInvariants::set);
        }
    }

    boolean isTouchedBy(GroundOperator operator) {
        return !coupled.uses().isEmpty()
                && Footprint.of(operator).conflicts(coupled).findAny().isPresent();
    }

    Footprint footprint(GroundOperator operator) {
        Footprint footprint = Footprint.of(operator);
        operator.writes(fact -> {}, fluent -> {
            if (inInvariants.get(fluent)) {
                footprint.add(~fluent, Footprint.Use.EXCLUSIVE);
            }
        });
        if (!derived.isEmpty()) {
            operator.reads(fact -> footprint.add(variableOf(fact), Footprint.Use.READ), fluent -> {});
        }
        if (isTouchedBy(operator)) {
            footprint.add(shared, Footprint.Use.EXCLUSIVE);
        }
        return footprint;
    }

    /** The variable whose changes can change a fact. */
    int variableOf(int fact) {
        return derived.get(fact) ? shared : fact;
    }
}
