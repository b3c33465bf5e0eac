package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.Symbol;

/**
 * A lifted operator, compiled, with the instances found so far. A durative action has several parts with the same
 * parameters, of which the first is its start; any other operator has one.
 */
final class OperatorSchema {
    private final ReachedAtoms reachedAtoms;
    private final Operator operator;
    private final Join join;
    private final List<AtomTemplate> groundAtoms;
    private final List<ConditionCompiler.LiftedFormula> preconditions = new ArrayList<>();
    private final List<EffectCompiler.LiftedEffect> effects = new ArrayList<>();
    private final int[] binding;
    private final Set<int[]> tried = new ObjectOpenCustomHashSet<>(2, new TupleTable.Tuples());
    private final List<Instance> instances = new ArrayList<>();

    private record Instance(int[] objects, GroundOperator[] parts) {}

    OperatorSchema(ReachedAtoms reachedAtoms, List<Operator> parts) {
        this.reachedAtoms = reachedAtoms;
        this.operator = parts.get(0);
        ConditionCompiler compiler = new ConditionCompiler(reachedAtoms, false);
        List<Condition> conjuncts = new ArrayList<>(ConditionCompiler.conjuncts(operator.precondition()));
        // What a later part needs may come true only after the start. It narrows the join only if it cannot: a static
        // atom, or an atom of the invariant that nothing adds within the instant of the start.
        for (Operator later : parts.subList(1, parts.size())) {
            for (Condition part : ConditionCompiler.conjuncts(later.precondition())) {
                if (part instanceof Condition.Atom atom
                        && (later.kind() == Operator.Kind.PROCESS
                                ? !reachedAtoms.isAddedAtOnce(atom.predicate())
                                : reachedAtoms.predicate(atom.predicate()).isStatic())) {
                    conjuncts.add(atom);
                }
            }
        }
        join = compiler.enter(operator.parameters(), conjuncts, atom -> !atom.isGround());
        groundAtoms = compiler.atoms(conjuncts).stream()
                .filter(atom -> atom.isGround() && !atom.table().isStatic())
                .toList();
        for (Operator part : parts) {
            preconditions.add(compiler.formula(part.precondition(), true));
            effects.add(new EffectCompiler(reachedAtoms, compiler, part.kind()).effect(part.effect()));
        }
        binding = compiler.emptyBinding();
    }

    Operator.Kind kind() {
        return operator.kind();
    }

    /** The atoms of its precondition that have variables. */
    List<AtomTemplate> openAtoms() {
        return join.atoms();
    }

    /** The facts that every instance needs. */
    IntSet neededFacts() {
        IntSet facts = new IntLinkedOpenHashSet(groundAtoms.size());
        groundAtoms.forEach(atom -> facts.add(reachedAtoms.fact(atom.table(), atom.fill(binding))));
        return facts;
    }

    /** Finds the instances that the facts reached so far allow; {@code found} gets each part of each. */
    void instantiate(Consumer<GroundOperator[]> found) {
        join.forEach(binding, () -> tryBinding(found));
    }

    /** Finds the instances that use a newly reached tuple for one of the open atoms. */
    void instantiate(int atom, int[] tuple, Consumer<GroundOperator[]> found) {
        join.forEachWith(atom, tuple, binding, () -> tryBinding(found));
    }

    private void tryBinding(Consumer<GroundOperator[]> found) {
        int[] objects = Arrays.copyOf(binding, operator.parameters().size());
        if (tried.contains(objects)) {
            return;
        }
        Formula[] conditions = new Formula[preconditions.size()];
        for (int part = 0; part < conditions.length; part++) {
            conditions[part] = preconditions.get(part).ground(binding);
            if (conditions[part].isFalse()) {
                return;
            }
        }
        tried.add(objects);
        Symbol symbol = new Symbol(operator.name(), reachedAtoms.universe().names(objects));
        GroundOperator[] parts = new GroundOperator[conditions.length];
        for (int part = 0; part < parts.length; part++) {
            EffectCompiler.Changes changes = new EffectCompiler.Changes(Formula.TRUE);
            effects.get(part).ground(binding, changes);
            if (changes.undefined() != null) {
                return;
            }
            parts[part] = new GroundOperator(symbol, conditions[part], changes.effects());
        }
        instances.add(new Instance(objects, parts));
        found.accept(parts);
    }

    /** The parts of its instances, in the order of their objects. */
    List<GroundOperator[]> instances() {
        instances.sort((a, b) -> Arrays.compare(a.objects, b.objects));
        List<GroundOperator[]> all = new ArrayList<>(instances.size());
        instances.forEach(instance -> all.add(instance.parts));
        return all;
    }
}
