package org.pointsman.planner.scheduling;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TreeVisitor;
import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.Variables;

/**
 * Keeps apart the happenings that interfere only on paper. Grounding drops a part of a condition that cannot matter, such
 * as the conclusion of an implication whose premise is false, but PDDL 2.1 and VAL still count its atoms as read. Such
 * happenings may come in either order, but not at the same time.
 */
final class SyntacticMutexes {
    /** For each action with such parts: the predicates and functions that they mention. */
    private final Map<Name, Set<Name>> mentioned = new HashMap<>();

    /** A point of a schedule, with the action that it belongs to and the variables that it uses. */
    record Happening(int point, Name action, Footprint footprint) {}

    /** Collects the names within disjunctions, implications and quantifiers or, with {@code all}, every name. */
    private record Mentions(Set<Name> names, boolean all) implements TreeVisitor {
        @Override
        public void condition(Condition condition) {
            if (all && condition instanceof Condition.Atom atom) {
                names.add(atom.predicate());
            } else if (!all
                    && (condition instanceof Condition.Or
                            || condition instanceof Condition.Imply
                            || condition instanceof Condition.Exists
                            || (condition instanceof Condition.Not not && not.body() instanceof Condition.And))) {
                new Mentions(names, true).walk(condition);
            }
        }

        @Override
        public void expression(Expression expression) {
            if (all && expression instanceof Expression.Fluent fluent) {
                names.add(fluent.function());
            }
        }
    }

    SyntacticMutexes(Domain domain) {
        domain.operators().forEach(action -> note(action.name(), action.precondition(), action.effect()));
        domain.durativeActions().forEach(action -> note(action.name(), action.condition(), action.effect()));
    }

    private void note(Name action, Condition condition, Effect effect) {
        Set<Name> names = new HashSet<>();
        new Mentions(names, false).walk(condition);
        new Mentions(names, false).walk(effect);
        if (!names.isEmpty()) {
            mentioned.put(action, names);
        }
    }

    /** Delays happenings until no two of these are simultaneous, as far as the schedule allows. */
    void separate(List<Happening> happenings, PartialOrderSchedule schedule, Variables variables, double gap) {
        boolean moved = !mentioned.isEmpty();
        // Each pass orders more pairs for good. The limit only guards against a long tail.
        for (int pass = 0; moved && pass < happenings.size(); pass++) {
            moved = false;
            for (int later = 1; later < happenings.size(); later++) {
                for (int earlier = 0; earlier < later; earlier++) {
                    Happening one = happenings.get(earlier);
                    Happening other = happenings.get(later);
                    if (Math.abs(schedule.time(one.point) - schedule.time(other.point)) < gap / 2
                            && (mayRead(one, other, variables) || mayRead(other, one, variables))) {
                        moved |= schedule.tryToSeparate(one.point, other.point)
                                || schedule.tryToSeparate(other.point, one.point);
                    }
                }
            }
        }
    }

    private boolean mayRead(Happening reader, Happening writer, Variables variables) {
        Set<Name> names = mentioned.getOrDefault(reader.action, Set.of());
        return !names.isEmpty()
                && writer.footprint.uses().entrySet().stream().anyMatch(use -> {
                    int variable = use.getKey();
                    return use.getValue() != Footprint.Use.READ
                            && variable < variables.facts().size()
                            && names.contains(variables.symbol(variable).name());
                });
    }
}
