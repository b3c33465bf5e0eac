package org.pointsman.planner.task;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * The mutable state that a search or a replay works on. It keeps an undo log, so trying a successor costs only as much
 * as the successor changes.
 */
public final class State {
    private final long[] initialFacts;
    private final double[] initialValues;
    private final long[] facts;
    private final double[] values;
    private final BitSet changedFluents = new BitSet();
    /** A flipped fact as its complement, or a fluent whose earlier value is in {@link #oldValues}. */
    private final IntArrayList log = new IntArrayList();

    private final DoubleArrayList oldValues = new DoubleArrayList();

    State(long[] initialFacts, double[] initialValues) {
        this.initialFacts = initialFacts;
        this.initialValues = initialValues;
        this.facts = initialFacts.clone();
        this.values = initialValues.clone();
    }

    public boolean holds(int fact) {
        return (facts[fact >> 6] & (1L << fact)) != 0;
    }

    public double value(int fluent) {
        return values[fluent];
    }

    /** The time since the plan began. */
    public double time() {
        return values[Variables.CLOCK];
    }

    /** The live values by fluent, to be read only. */
    public double[] values() {
        return values;
    }

    /** The live facts, 64 to a word, to be read only. */
    public long[] factWords() {
        return facts;
    }

    public void set(int fact, boolean truth) {
        if (holds(fact) != truth) {
            flip(fact);
        }
    }

    public void flip(int fact) {
        facts[fact >> 6] ^= 1L << fact;
        log.add(~fact);
    }

    public void assign(int fluent, double value) {
        log.add(fluent);
        oldValues.add(values[fluent]);
        // Adding zero turns -0.0 into 0.0, so that equal states pack alike.
        values[fluent] = value + 0.0;
        changedFluents.set(fluent);
    }

    /** A point to {@link #rollBack} to. */
    public int mark() {
        return log.size();
    }

    public void rollBack(int mark) {
        while (log.size() > mark) {
            int entry = log.popInt();
            if (entry < 0) {
                facts[~entry >> 6] ^= 1L << ~entry;
            } else {
                values[entry] = oldValues.popDouble();
            }
        }
    }

    /** Clears the undo log, which invalidates all marks. */
    public void forget() {
        log.clear();
        oldValues.clear();
    }

    /** Returns to the initial state. */
    public void reset() {
        System.arraycopy(initialFacts, 0, facts, 0, facts.length);
        for (int fluent = changedFluents.nextSetBit(0); fluent >= 0; fluent = changedFluents.nextSetBit(fluent + 1)) {
            values[fluent] = initialValues[fluent];
        }
        changedFluents.clear();
        forget();
    }

    /** Lists, in rising order, the facts and the fluents that differ from the initial state. */
    public void differences(IntArrayList changedFacts, IntArrayList fluents) {
        changedFacts.clear();
        for (int word = 0; word < facts.length; word++) {
            for (long bits = facts[word] ^ initialFacts[word]; bits != 0; bits &= bits - 1) {
                changedFacts.add(word * 64 + Long.numberOfTrailingZeros(bits));
            }
        }
        fluents.clear();
        for (int fluent = changedFluents.nextSetBit(0); fluent >= 0; fluent = changedFluents.nextSetBit(fluent + 1)) {
            if (Double.compare(values[fluent], initialValues[fluent]) != 0) {
                fluents.add(fluent);
            }
        }
    }
}
