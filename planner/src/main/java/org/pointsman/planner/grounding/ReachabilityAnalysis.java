package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;

/** Instantiates schemas until no new fact can be reached when deletes and numbers are ignored. */
final class ReachabilityAnalysis {
    private final ReachedAtoms reachedAtoms;
    private final BitSet reached;
    private final IntArrayList queue = new IntArrayList();
    private final Map<TupleTable, List<Trigger>> triggers = new HashMap<>();
    private final Int2ObjectOpenHashMap<List<PendingSchema>> waiting = new Int2ObjectOpenHashMap<>();
    private int operators;

    private record Trigger(OperatorSchema schema, int atom) {}

    /** A schema that is not instantiated until the variable-free atoms of its precondition have been reached. */
    private static final class PendingSchema {
        private final OperatorSchema schema;
        private int missing;

        PendingSchema(OperatorSchema schema) {
            this.schema = schema;
        }
    }

    ReachabilityAnalysis(ReachedAtoms reachedAtoms) {
        this.reachedAtoms = reachedAtoms;
        this.reached = reachedAtoms.initialFacts();
    }

    /** Whether the formula is false, or needs a fact that was not reached. */
    boolean neverHolds(Formula formula) {
        return formula.isFalse() || !Arrays.stream(formula.required()).allMatch(reached::get);
    }

    void explore(List<OperatorSchema> schemas) {
        List<OperatorSchema> ready = new ArrayList<>();
        for (OperatorSchema schema : schemas) {
            PendingSchema pending = new PendingSchema(schema);
            for (int fact : schema.neededFacts().toIntArray()) {
                if (!reached.get(fact)) {
                    pending.missing++;
                    waiting.computeIfAbsent(fact, key -> new ArrayList<>()).add(pending);
                }
            }
            if (pending.missing == 0) {
                ready.add(schema);
            }
        }
        ready.forEach(this::activate);
        for (int next = 0; next < queue.size(); next++) {
            ReachedAtoms.Fact fact = reachedAtoms.fact(queue.getInt(next));
            fact.table().reach(fact.tuple());
            for (Trigger trigger : triggers.getOrDefault(fact.table(), List.of())) {
                trigger.schema.instantiate(trigger.atom, fact.tuple(), this::register);
            }
            for (PendingSchema pending : waiting.getOrDefault(queue.getInt(next), List.of())) {
                if (--pending.missing == 0) {
                    activate(pending.schema);
                }
            }
        }
    }

    private void activate(OperatorSchema schema) {
        for (int atom = 0; atom < schema.openAtoms().size(); atom++) {
            triggers.computeIfAbsent(schema.openAtoms().get(atom).table(), table -> new ArrayList<>())
                    .add(new Trigger(schema, atom));
        }
        schema.instantiate(this::register);
    }

    private void register(GroundOperator[] parts) {
        reachedAtoms.budget().creditOperator();
        if (++operators > Grounder.MAX_OPERATORS) {
            Name name = parts[0].symbol().name();
            throw reachedAtoms.refusal(
                    name,
                    "grounding " + name + " passes the limit of " + Grounder.MAX_OPERATORS + " operators",
                    "Use fewer objects, or restrict the parameters by static preconditions.");
        }
        for (GroundOperator part : parts) {
            for (GroundEffect effect : part.effects()) {
                for (int fact : effect.adds()) {
                    if (!reached.get(fact)) {
                        reached.set(fact);
                        queue.add(fact);
                    }
                }
            }
        }
    }
}
