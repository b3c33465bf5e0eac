package org.pointsman.planner.grounding;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.TypedName;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.UndefinedValues;
import org.pointsman.planner.task.Variables;

/** Explains why grounding made no instance of an operator for some objects. */
final class MissingInstance {
    private final ReachedAtoms reachedAtoms;
    private final ReachabilityAnalysis reachability;
    private final Operator operator;
    private final ConditionCompiler compiler;

    MissingInstance(ReachedAtoms reachedAtoms, ReachabilityAnalysis reachability, Operator operator) {
        this.reachedAtoms = reachedAtoms;
        this.reachability = reachability;
        this.operator = operator;
        compiler = new ConditionCompiler(reachedAtoms, false);
        compiler.enter(operator.parameters(), List.of(), atom -> false);
    }

    String explain(List<Name> arguments) {
        List<TypedName> parameters = operator.parameters();
        if (arguments.size() != parameters.size()) {
            return operator.name() + " takes " + parameters.size() + " arguments, not " + arguments.size();
        }
        int[] objects =
                arguments.stream().mapToInt(reachedAtoms.universe()::number).toArray();
        StringJoiner values = new StringJoiner(", ", " with ", "").setEmptyValue("");
        for (int place = 0; place < objects.length; place++) {
            TypedName parameter = parameters.get(place);
            if (objects[place] < 0 || !reachedAtoms.universe().range(parameter).get(objects[place])) {
                return arguments.get(place) + " is no object that " + parameter.name() + " can stand for";
            }
            values.add(parameter.name() + " = " + arguments.get(place));
        }
        for (Condition part : ConditionCompiler.conjuncts(operator.precondition())) {
            if (reachability.neverHolds(compiler.formula(part, true).ground(binding(objects)))) {
                return "its precondition " + PddlPrinter.print(part) + " never holds" + values;
            }
        }
        EffectCompiler.Changes changes = new EffectCompiler.Changes(Formula.TRUE);
        new EffectCompiler(reachedAtoms, compiler, Operator.Kind.ACTION)
                .effect(operator.effect())
                .ground(binding(objects), changes);
        Supplier<Term> undefined = changes.undefined();
        if (undefined == null) {
            return "its duration is undefined, or its precondition never holds";
        }
        Term value = undefined.get();
        Variables variables = reachedAtoms.variables(Set.of());
        return "it " + UndefinedValues.describe(value, variables.initialState(), variables);
    }

    private int[] binding(int[] objects) {
        int[] binding = compiler.emptyBinding();
        System.arraycopy(objects, 0, binding, 0, objects.length);
        return binding;
    }
}
