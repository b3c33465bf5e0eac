package org.pointsman.grammar.tree;

import java.util.List;

/**
 * A PDDL+ domain.
 *
 * @param requirements with their colon
 */
public record Domain(
        Name name,
        List<Name> requirements,
        List<TypedName> types,
        List<TypedName> constants,
        List<Signature> predicates,
        List<Signature> functions,
        List<Operator> operators,
        List<DurativeAction> durativeActions,
        List<GlobalConstraint> constraints) {
    public Domain {
        requirements = List.copyOf(requirements);
        types = List.copyOf(types);
        constants = List.copyOf(constants);
        predicates = List.copyOf(predicates);
        functions = List.copyOf(functions);
        operators = List.copyOf(operators);
        durativeActions = List.copyOf(durativeActions);
        constraints = List.copyOf(constraints);
    }
}
