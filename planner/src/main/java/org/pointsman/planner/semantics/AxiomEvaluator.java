package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.pointsman.planner.task.GroundAxiom;
import org.pointsman.planner.task.State;

/** Computes the derived facts of a state: for each stratum in turn, the least fixpoint of its axioms. */
final class AxiomEvaluator {
    private final GroundAxiom[] axioms;

    /** By derived fact: the axioms of its own stratum that read it. */
    private final Int2ObjectOpenHashMap<IntArrayList> dependants = new Int2ObjectOpenHashMap<>();

    private final IntArrayList open = new IntArrayList();

    AxiomEvaluator(List<GroundAxiom> all) {
        axioms = all.toArray(new GroundAxiom[0]);
        Int2IntOpenHashMap strata = new Int2IntOpenHashMap();
        for (GroundAxiom axiom : axioms) {
            strata.put(axiom.fact(), axiom.stratum());
        }
        for (int at = 0; at < axioms.length; at++) {
            int reader = at;
            axioms[at]
                    .body()
                    .reads(
                            fact -> {
                                if (strata.getOrDefault(fact, -1) == axioms[reader].stratum()) {
                                    dependants
                                            .computeIfAbsent(fact, key -> new IntArrayList())
                                            .add(reader);
                                }
                            },
                            fluent -> {});
        }
    }

    void evaluate(State state) {
        for (GroundAxiom axiom : axioms) {
            state.set(axiom.fact(), false);
        }
        for (int at = 0; at < axioms.length; at++) {
            open.add(at);
            while (!open.isEmpty()) {
                GroundAxiom axiom = axioms[open.popInt()];
                if (!state.holds(axiom.fact()) && axiom.body().holds(state)) {
                    state.flip(axiom.fact());
                    IntArrayList readers = dependants.get(axiom.fact());
                    if (readers != null) {
                        open.addAll(readers);
                    }
                }
            }
        }
    }
}
