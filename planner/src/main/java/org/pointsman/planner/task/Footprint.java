package org.pointsman.planner.task;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * How one happening uses each variable, which decides what it interferes with (the mutex rule of PDDL 2.1). A fact is
 * given by its number, and a fluent by the complement of its number.
 */
public final class Footprint {
    /** Two uses of one variable commute if they are of the same kind, unless that is {@link #EXCLUSIVE}. */
    public enum Use {
        READ,
        ADD,
        DELETE,
        INCREASE,
        EXCLUSIVE
    }

    private final Map<Integer, Use> uses = new LinkedHashMap<>();

    /** The footprint of an operator in any state. */
    public static Footprint of(GroundOperator operator) {
        return of(operator, effect -> true);
    }

    /** The footprint of an operator of which only some effects take place. */
    public static Footprint of(GroundOperator operator, Predicate<GroundEffect> triggered) {
        Footprint footprint = new Footprint().reading(operator.precondition());
        for (GroundEffect effect : operator.effects()) {
            footprint.reading(effect.condition());
            if (triggered.test(effect)) {
                footprint.add(effect);
            }
        }
        return footprint;
    }

    private void add(GroundEffect effect) {
        for (int fact : effect.adds()) {
            add(fact, Use.ADD);
        }
        for (int fact : effect.deletes()) {
            add(fact, Use.DELETE);
        }
        for (Update update : effect.updates()) {
            add(~update.fluent(), update.isAdditive() ? Use.INCREASE : Use.EXCLUSIVE);
            update.value().fluents(fluent -> add(~fluent, Use.READ));
        }
    }

    /** Adds what a formula reads, and returns this footprint. */
    public Footprint reading(Formula formula) {
        formula.reads(fact -> add(fact, Use.READ), fluent -> add(~fluent, Use.READ));
        return this;
    }

    public void add(int variable, Use use) {
        uses.merge(variable, use, (one, other) -> one == other ? one : Use.EXCLUSIVE);
    }

    public Map<Integer, Use> uses() {
        return Collections.unmodifiableMap(uses);
    }

    /** The variables on which the two interfere. */
    public IntStream conflicts(Footprint other) {
        return uses.keySet().stream().mapToInt(Integer::intValue).filter(variable -> {
            Use theirs = other.uses.get(variable);
            return theirs != null && (theirs == Use.EXCLUSIVE || theirs != uses.get(variable));
        });
    }
}
