package org.pointsman.planner.grounding;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.TimeSpecifier;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Variables;
import org.pointsman.planner.temporal.SnapActions;

/**
 * The facts and fluents that grounding has met. Static ones are replaced by their values; the others get a number in
 * the state.
 */
final class ReachedAtoms {
    private final LiftedTask task;
    private final Universe universe;
    private final JoinBudget budget;
    private final double tolerance;
    private final Set<Name> changedPredicates = new HashSet<>();
    private final Set<Name> addedAtOnce = new HashSet<>();
    private final Set<Name> changedFunctions = new HashSet<>();
    private final Map<Name, TupleTable> predicates = new HashMap<>();
    private final Map<Name, TupleTable> functions = new HashMap<>();
    private final List<Fact> facts = new ArrayList<>();
    private final BitSet initialFacts = new BitSet();
    private final List<Symbol> fluents = new ArrayList<>(List.of(Symbol.of("elapsed-plan-time")));
    private final DoubleArrayList initialValues = DoubleArrayList.of(0.0);
    private final DoubleArrayList staticValues = new DoubleArrayList();

    /** A fact that can change. */
    record Fact(TupleTable table, int[] tuple) {}

    ReachedAtoms(LiftedTask task, JoinBudget budget) {
        this.budget = budget;
        this.task = task;
        this.universe = new Universe(task);
        this.tolerance = Tolerance.of(task);
        task.domain().operators().forEach(operator -> noteChanges(operator.effect(), true));
        task.domain().durativeActions().forEach(action -> noteChanges(action.effect(), true));
        task.problem().timedEffects().forEach(timed -> noteChanges(timed.effect(), false));
        changedFunctions.add(SnapActions.DURATION.function());
        // Declarations come first, so that names print as they were declared.
        task.domain().predicates().forEach(signature -> predicate(signature.name()));
        task.domain().functions().forEach(signature -> function(signature.name()));
        task.problem().facts().forEach(this::addInitial);
        task.problem().values().forEach(this::addInitial);
    }

    private void noteChanges(Effect effect, boolean atOnce) {
        if (effect instanceof Effect.Literal literal) {
            changedPredicates.add(literal.atom().predicate());
            if (atOnce && literal.positive()) {
                addedAtOnce.add(literal.atom().predicate());
            }
        } else if (effect instanceof Effect.Update update) {
            changedFunctions.add(update.fluent().function());
        } else if (effect instanceof Effect.All all) {
            all.parts().forEach(part -> noteChanges(part, atOnce));
        } else if (effect instanceof Effect.When when) {
            noteChanges(when.body(), atOnce);
        } else if (effect instanceof Effect.Forall forall) {
            noteChanges(forall.body(), atOnce);
        } else if (effect instanceof Effect.Timed timed) {
            noteChanges(timed.body(), timed.moment() == TimeSpecifier.AT_START);
        }
    }

    private void addInitial(Condition.Atom atom) {
        TupleTable table = predicate(atom.predicate());
        int[] tuple = tuple(atom.arguments());
        if (table.number(tuple) < 0) {
            table.reach(tuple);
            if (table.isStatic()) {
                table.put(tuple, 0);
            } else {
                initialFacts.set(fact(table, tuple));
            }
        }
    }

    /**
     * Stores an initial value under the entry {@code -2 - index}. The fluent gets a number only when an operator uses
     * it, so unused fluents stay out of the state.
     */
    private void addInitial(Problem.Value value) {
        function(value.fluent().function()).put(tuple(value.fluent().arguments()), -2 - staticValues.size());
        staticValues.add(value.value());
    }

    private int[] tuple(List<Name> arguments) {
        int[] tuple = new int[arguments.size()];
        for (int place = 0; place < tuple.length; place++) {
            tuple[place] = object(arguments.get(place));
        }
        return tuple;
    }

    int object(Name name) {
        int number = universe.number(name);
        if (number < 0) {
            throw refusal(name, "unknown object " + name, "Declare it among the constants or the objects.");
        }
        return number;
    }

    InputException refusal(Name where, String cause, String remedy) {
        return new InputException(new Diagnostic(task.domainFile(), where.line(), where.column(), cause, remedy, ""));
    }

    /** Whether an instantaneous operator or the start of a durative action adds the predicate. */
    boolean isAddedAtOnce(Name predicate) {
        return addedAtOnce.contains(predicate);
    }

    double tolerance() {
        return tolerance;
    }

    JoinBudget budget() {
        return budget;
    }

    Universe universe() {
        return universe;
    }

    TupleTable predicate(Name name) {
        return predicates.computeIfAbsent(name, key -> new TupleTable(key, !changedPredicates.contains(key)));
    }

    TupleTable function(Name name) {
        return functions.computeIfAbsent(name, key -> new TupleTable(key, !changedFunctions.contains(key)));
    }

    /** The number of a fact that can change. */
    int fact(TupleTable table, int[] tuple) {
        int number = table.number(tuple);
        if (number < 0) {
            number = facts.size();
            table.put(tuple, number);
            facts.add(new Fact(table, tuple));
        }
        return number;
    }

    Fact fact(int number) {
        return facts.get(number);
    }

    /** The number of a fluent that can change. */
    int fluent(TupleTable table, int[] tuple) {
        int number = table.number(tuple);
        if (number < 0) {
            initialValues.add(givenValue(number));
            number = fluents.size();
            table.put(tuple, number);
            fluents.add(new Symbol(table.name(), universe.names(tuple)));
        }
        return number;
    }

    /** With {@code keepUndefined}, a static fluent without a value stays a fluent, so that a message can name it. */
    Term term(TupleTable table, int[] tuple, boolean keepUndefined) {
        if (table.isStatic()) {
            int entry = table.number(tuple);
            if (entry < -1 || !keepUndefined) {
                return Term.constant(givenValue(entry));
            }
        }
        return Term.fluent(fluent(table, tuple));
    }

    private double givenValue(int entry) {
        return entry >= -1 ? Double.NaN : staticValues.getDouble(-2 - entry);
    }

    Formula literal(TupleTable table, int[] tuple, boolean positive) {
        return table.isStatic()
                ? Formula.of((table.number(tuple) >= 0) == positive)
                : Formula.literal(fact(table, tuple), positive);
    }

    BitSet initialFacts() {
        return (BitSet) initialFacts.clone();
    }

    Variables variables(Set<Name> timers) {
        List<Symbol> symbols = new ArrayList<>(facts.size());
        facts.forEach(fact -> symbols.add(new Symbol(fact.table.name(), universe.names(fact.tuple))));
        return new Variables(symbols, fluents, initialFacts, initialValues.toDoubleArray(), timers);
    }
}
