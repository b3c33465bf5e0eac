package org.pointsman.planner.search;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/** Finds the fluents that can affect what happens. The others, such as a cost, do not tell states apart. */
final class Relevance {
    private Relevance() {}

    static BitSet of(GroundTask task) {
        BitSet relevant = new BitSet();
        IntConsumer ignored = fact -> {};
        IntConsumer mark = relevant::set;
        task.goal().reads(ignored, mark);
        task.constraint().reads(ignored, mark);
        if (task.metric() != null && !(task.metric().term() instanceof Term.Linear)) {
            task.metric().term().fluents(mark);
        }
        task.axioms().forEach(axiom -> axiom.body().reads(ignored, mark));
        for (GroundOperator operator : task.operators()) {
            operator.reads(ignored, mark);
        }
        if (task.metric() != null) {
            markOverwritten(task, task.metric().term(), relevant);
        }
        return relevant;
    }

    /**
     * A metric fluent that is assigned or scaled is part of the state, because a lower value now need not give a lower
     * value at the end.
     */
    private static void markOverwritten(GroundTask task, Term metric, BitSet relevant) {
        BitSet counted = new BitSet();
        metric.fluents(counted::set);
        for (GroundOperator operator : task.operators()) {
            for (GroundEffect effect : operator.effects()) {
                for (Update update : effect.updates()) {
                    if (!update.isAdditive() && counted.get(update.fluent())) {
                        relevant.set(update.fluent());
                    }
                }
            }
        }
    }
}
