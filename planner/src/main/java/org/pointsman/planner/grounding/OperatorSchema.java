package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.Symbol;

/** A lifted operator, compiled, with the instances found so far. */
final class OperatorSchema {
    private final ReachedAtoms reachedAtoms;
    private final Operator operator;
    private final Join join;
    private final List<AtomTemplate> groundAtoms;
    private final ConditionCompiler.LiftedFormula precondition;
    private final EffectCompiler.LiftedEffect effect;
    private final int[] binding;
    private final Set<int[]> tried = new ObjectOpenCustomHashSet<>(2, new TupleTable.Tuples());
    private final List<Instance> instances = new ArrayList<>();

    private record Instance(int[] objects, GroundOperator operator) {}

    OperatorSchema(ReachedAtoms reachedAtoms, Operator operator) {
        this.reachedAtoms = reachedAtoms;
        this.operator = operator;
        ConditionCompiler compiler = new ConditionCompiler(reachedAtoms);
        List<Condition> conjuncts = ConditionCompiler.conjuncts(operator.precondition());
        join = compiler.enter(operator.parameters(), conjuncts, atom -> !atom.isGround());
        groundAtoms = compiler.atoms(conjuncts).stream()
                .filter(atom -> atom.isGround() && !atom.table().isStatic())
                .toList();
        precondition = compiler.formula(operator.precondition(), true);
        effect = new EffectCompiler(reachedAtoms, compiler, operator.kind() == Operator.Kind.PROCESS)
                .effect(operator.effect());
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

    /** Finds the instances that the facts reached so far allow; {@code found} gets null for a failed try. */
    void instantiate(Consumer<@Nullable GroundOperator> found) {
        join.forEach(binding, () -> found.accept(instance()));
    }

    /** Finds the instances that use a newly reached tuple for one of the open atoms. */
    void instantiate(int atom, int[] tuple, Consumer<@Nullable GroundOperator> found) {
        join.forEachWith(atom, tuple, binding, () -> found.accept(instance()));
    }

    private @Nullable GroundOperator instance() {
        int[] objects = Arrays.copyOf(binding, operator.parameters().size());
        if (tried.contains(objects)) {
            return null;
        }
        Formula condition = precondition.ground(binding);
        if (condition.isFalse()) {
            return null;
        }
        tried.add(objects);
        EffectCompiler.Changes changes = new EffectCompiler.Changes(Formula.TRUE);
        effect.ground(binding, changes);
        Symbol symbol = new Symbol(operator.name(), reachedAtoms.universe().names(objects));
        GroundOperator ground = new GroundOperator(symbol, condition, changes.effects());
        instances.add(new Instance(objects, ground));
        return ground;
    }

    /** Adds its instances, in the order of their objects. */
    void addInstancesTo(List<GroundOperator> operators) {
        instances.sort((a, b) -> Arrays.compare(a.objects, b.objects));
        instances.forEach(instance -> operators.add(instance.operator));
    }
}
