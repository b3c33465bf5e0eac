package org.pointsman.planner.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Name;

/** The facts and fluents of a task, by number, with their initial values. */
public final class Variables {
    /** The fluent that counts the time since the plan began. */
    public static final int CLOCK = 0;

    private final List<Symbol> facts;
    private final List<Symbol> fluents;
    private final Set<Name> timers;
    private final long[] initialFacts;
    private final double[] initialValues;
    private @Nullable Map<Symbol, Integer> factNumbers;
    private @Nullable Map<Symbol, Integer> fluentNumbers;

    /** The first fluent must be the clock. {@code timers} names the functions that count down to a time that must be met. */
    public Variables(
            List<Symbol> facts, List<Symbol> fluents, BitSet initialFacts, double[] initialValues, Set<Name> timers) {
        this.timers = timers;
        this.facts = List.copyOf(facts);
        this.fluents = List.copyOf(fluents);
        this.initialFacts = Arrays.copyOf(initialFacts.toLongArray(), facts.size() / 64 + 1);
        this.initialValues = initialValues.clone();
    }

    public List<Symbol> facts() {
        return facts;
    }

    public List<Symbol> fluents() {
        return fluents;
    }

    /** A fact by its number, or a fluent by the complement of its number. */
    public Symbol symbol(int variable) {
        return variable < 0 ? fluents.get(~variable) : facts.get(variable);
    }

    public boolean initially(int fact) {
        return (initialFacts[fact >> 6] & (1L << fact)) != 0;
    }

    public double initialValue(int fluent) {
        return initialValues[fluent];
    }

    /** The fluents that count down to a time at which a step of time must end. */
    public int[] timers() {
        return timers.isEmpty()
                ? new int[0]
                : IntStream.range(0, fluents.size())
                        .filter(fluent -> timers.contains(fluents.get(fluent).name()))
                        .toArray();
    }

    public State initialState() {
        return new State(initialFacts, initialValues);
    }

    /** The number of a fact, or -1 if it never changes. */
    public synchronized int fact(Symbol symbol) {
        if (factNumbers == null) {
            factNumbers = numbered(facts);
        }
        return factNumbers.getOrDefault(symbol, -1);
    }

    /** The number of a fluent, or -1 if it never changes. */
    public synchronized int fluent(Symbol symbol) {
        if (fluentNumbers == null) {
            fluentNumbers = numbered(fluents);
        }
        return fluentNumbers.getOrDefault(symbol, -1);
    }

    /** These variables and, numbered after them, more facts that are true at first. */
    public Variables withTrueFacts(List<Symbol> more) {
        return withFacts(more, true);
    }

    /** These variables and, numbered after them, more facts that all start with one truth value. */
    public Variables withFacts(List<Symbol> more, boolean truth) {
        List<Symbol> all = new ArrayList<>(facts);
        all.addAll(more);
        BitSet initial = BitSet.valueOf(initialFacts);
        initial.set(facts.size(), all.size(), truth);
        return new Variables(all, fluents, initial, initialValues, timers);
    }

    private static Map<Symbol, Integer> numbered(List<Symbol> symbols) {
        Map<Symbol, Integer> numbers = new HashMap<>(2 * symbols.size());
        for (int number = 0; number < symbols.size(); number++) {
            numbers.put(symbols.get(number), number);
        }
        return numbers;
    }
}
