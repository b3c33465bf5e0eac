package org.pointsman.planner.task;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Relation;

/**
 * A ground condition in negation normal form: all its parts must hold.
 *
 * @param choices disjunctions, each with the alternatives of which one must hold
 */
public record Formula(int[] required, int[] forbidden, Comparison[] comparisons, Formula[][] choices) {
    private static final int[] NO_FACTS = {};
    private static final Comparison[] NO_COMPARISONS = {};
    private static final Formula[][] NO_CHOICES = {};

    public static final Formula TRUE = new Formula(NO_FACTS, NO_FACTS, NO_COMPARISONS, NO_CHOICES);
    public static final Formula FALSE = new Formula(NO_FACTS, NO_FACTS, NO_COMPARISONS, new Formula[][] {{}});

    public static Formula of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static Formula literal(int fact, boolean positive) {
        int[] facts = {fact};
        return new Formula(positive ? facts : NO_FACTS, positive ? NO_FACTS : facts, NO_COMPARISONS, NO_CHOICES);
    }

    public static Formula compare(Term left, Relation relation, Term right) {
        return of(new Comparison(Term.of(Arithmetic.SUBTRACT, left, right), relation, true));
    }

    public static Formula of(Comparison comparison) {
        if (comparison.difference() instanceof Term.Linear linear
                && (linear.isConstant() || Double.isNaN(linear.constant()))) {
            return of(comparison.holdsFor(linear.constant()));
        }
        return new Formula(NO_FACTS, NO_FACTS, new Comparison[] {comparison}, NO_CHOICES);
    }

    public static Formula all(List<Formula> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? TRUE : parts.get(0);
        }
        IntArrayList required = new IntArrayList(0);
        IntArrayList forbidden = new IntArrayList(0);
        List<Comparison> comparisons = new ArrayList<>();
        List<Formula[]> choices = new ArrayList<>();
        for (Formula part : parts) {
            if (part.isFalse()) {
                return FALSE;
            }
            required.addElements(required.size(), part.required);
            forbidden.addElements(forbidden.size(), part.forbidden);
            Collections.addAll(comparisons, part.comparisons);
            Collections.addAll(choices, part.choices);
        }
        return new Formula(
                required.toIntArray(),
                forbidden.toIntArray(),
                comparisons.toArray(NO_COMPARISONS),
                choices.toArray(NO_CHOICES));
    }

    public static Formula any(List<Formula> parts) {
        List<Formula> open = new ArrayList<>();
        for (Formula part : parts) {
            if (part.isTrue()) {
                return TRUE;
            } else if (!part.isFalse()) {
                open.add(part);
            }
        }
        if (open.size() == 1) {
            return open.get(0);
        }
        return new Formula(NO_FACTS, NO_FACTS, NO_COMPARISONS, new Formula[][] {open.toArray(new Formula[0])});
    }

    public Formula and(Formula other) {
        return isTrue() ? other : other.isTrue() ? this : all(List.of(this, other));
    }

    /** Whether it is true by its form alone. */
    public boolean isTrue() {
        return required.length + forbidden.length + comparisons.length + choices.length == 0;
    }

    /** Whether it is false by its form alone. */
    public boolean isFalse() {
        return choices.length == 1 && choices[0].length == 0;
    }

    public boolean holds(State state) {
        if (!factsHold(state)) {
            return false;
        }
        for (Comparison comparison : comparisons) {
            if (!comparison.holds(state.values())) {
                return false;
            }
        }
        for (Formula[] choice : choices) {
            if (!anyHolds(choice, state)) {
                return false;
            }
        }
        return true;
    }

    /** Whether its own literals hold: the part that the passing of time cannot change. */
    public boolean factsHold(State state) {
        for (int fact : required) {
            if (!state.holds(fact)) {
                return false;
            }
        }
        for (int fact : forbidden) {
            if (state.holds(fact)) {
                return false;
            }
        }
        return true;
    }

    public static boolean anyHolds(Formula[] alternatives, State state) {
        for (Formula alternative : alternatives) {
            if (alternative.holds(state)) {
                return true;
            }
        }
        return false;
    }

    /** Its conjuncts, each as a formula of its own. */
    public List<Formula> parts() {
        List<Formula> parts = new ArrayList<>();
        for (int fact : required) {
            parts.add(literal(fact, true));
        }
        for (int fact : forbidden) {
            parts.add(literal(fact, false));
        }
        for (Comparison comparison : comparisons) {
            parts.add(of(comparison));
        }
        for (Formula[] choice : choices) {
            parts.add(any(List.of(choice)));
        }
        return parts;
    }

    /** Reports each fact and each fluent that it reads. */
    public void reads(IntConsumer facts, IntConsumer fluents) {
        for (int fact : required) {
            facts.accept(fact);
        }
        for (int fact : forbidden) {
            facts.accept(fact);
        }
        for (Comparison comparison : comparisons) {
            comparison.difference().fluents(fluents);
        }
        for (Formula[] choice : choices) {
            for (Formula alternative : choice) {
                alternative.reads(facts, fluents);
            }
        }
    }
}
