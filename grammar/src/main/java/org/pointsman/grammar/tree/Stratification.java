package org.pointsman.grammar.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Orders derived predicates into strata, so that each is computed after those whose negation it uses.
 *
 * @param strata of each derived predicate, from 0
 * @param negativeCycle a predicate that depends on its own negation, in which case the strata mean nothing
 */
public record Stratification(Map<Name, Integer> strata, @Nullable Name negativeCycle) {
    public static Stratification of(Domain domain) {
        List<Operator> axioms = new ArrayList<>();
        Map<Name, Integer> strata = new HashMap<>();
        for (Operator operator : domain.operators()) {
            if (operator.kind() == Operator.Kind.AXIOM) {
                axioms.add(operator);
                strata.put(operator.name(), 0);
            }
        }
        for (boolean raised = true; raised; ) {
            raised = false;
            for (Operator axiom : axioms) {
                int needed = lowestStratum(axiom.precondition(), true, strata);
                if (needed >= strata.size()) {
                    return new Stratification(strata, axiom.name());
                } else if (needed > strata.getOrDefault(axiom.name(), 0)) {
                    strata.put(axiom.name(), needed);
                    raised = true;
                }
            }
        }
        return new Stratification(strata, null);
    }

    private static int lowestStratum(Condition body, boolean positive, Map<Name, Integer> strata) {
        if (body instanceof Condition.Atom atom) {
            Integer stratum = strata.get(atom.predicate());
            return stratum == null ? 0 : stratum + (positive ? 0 : 1);
        } else if (body instanceof Condition.Not not) {
            return lowestStratum(not.body(), !positive, strata);
        } else if (body instanceof Condition.Imply imply) {
            return Math.max(
                    lowestStratum(imply.premise(), !positive, strata),
                    lowestStratum(imply.conclusion(), positive, strata));
        } else if (body instanceof Condition.Forall forall) {
            return lowestStratum(forall.body(), positive, strata);
        } else if (body instanceof Condition.Exists exists) {
            return lowestStratum(exists.body(), positive, strata);
        }
        List<Condition> parts = body instanceof Condition.And and
                ? and.parts()
                : body instanceof Condition.Or or ? or.parts() : List.of();
        return parts.stream()
                .mapToInt(part -> lowestStratum(part, positive, strata))
                .max()
                .orElse(0);
    }
}
