package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/** The rates at which the running processes change the fluents. */
final class ProcessRates {
    private final ApplicabilityIndex processes;
    private final boolean anyUnset;
    private final double[] rates;
    private final IntArrayList moving = new IntArrayList();
    private final boolean[] isListed;
    private final IntArrayList running = new IntArrayList();
    private final List<Term> rateTerms = new ArrayList<>();
    private @Nullable Undefined undefined;

    /** A rate that has no finite value. */
    record Undefined(GroundOperator process, int fluent, Term rate) {}

    ProcessRates(ApplicabilityIndex processes, Variables variables) {
        int fluents = variables.fluents().size();
        anyUnset = IntStream.range(0, fluents).anyMatch(fluent -> Double.isNaN(variables.initialValue(fluent)));
        this.processes = processes;
        this.rates = new double[fluents];
        this.isListed = new boolean[fluents];
    }

    /** Computes the rates in a state. */
    void measure(State state) {
        for (int at = 0; at < moving.size(); at++) {
            rates[moving.getInt(at)] = 0;
            isListed[moving.getInt(at)] = false;
        }
        moving.clear();
        rateTerms.clear();
        undefined = null;
        add(Variables.CLOCK, 1);
        processes.enabled(state, running);
        if (anyUnset) {
            startUnset(state);
        }
        for (int at = 0; at < running.size(); at++) {
            for (GroundEffect effect : processes.get(running.getInt(at)).effects()) {
                if (effect.condition().holds(state)) {
                    for (Update update : effect.updates()) {
                        double rate = update.applied(0, update.value().value(state.values()));
                        if (!Double.isFinite(rate)) {
                            undefined =
                                    new Undefined(processes.get(running.getInt(at)), update.fluent(), update.value());
                        }
                        add(update.fluent(), rate);
                        rateTerms.add(update.value());
                    }
                }
            }
        }
    }

    /** A fluent that was never set starts from 0 as soon as a process runs on it, so other rates can read it. */
    private void startUnset(State state) {
        for (int at = 0; at < running.size(); at++) {
            processes.get(running.getInt(at)).writes(fact -> {}, fluent -> {
                if (Double.isNaN(state.value(fluent))) {
                    state.assign(fluent, 0);
                }
            });
        }
    }

    private void add(int fluent, double rate) {
        rates[fluent] += rate;
        if (!isListed[fluent]) {
            isListed[fluent] = true;
            moving.add(fluent);
        }
    }

    double[] rates() {
        return rates;
    }

    IntList running() {
        return running;
    }

    /** Whether the rates stay as they are while the same processes run. */
    boolean areConstant() {
        for (Term term : rateTerms) {
            if (changes(term)) {
                return false;
            }
        }
        return true;
    }

    boolean changes(Term term) {
        if (term instanceof Term.Operation operation) {
            return changes(operation.left()) || changes(operation.right());
        }
        return ((Term.Linear) term).slope(rates) != 0;
    }

    @Nullable
    Undefined undefined() {
        return undefined;
    }

    /** One Euler step at the measured rates. Returns a fluent that has left the finite numbers, or -1. */
    int run(State state, double duration) {
        int diverging = -1;
        for (int at = 0; at < moving.size(); at++) {
            int fluent = moving.getInt(at);
            state.assign(fluent, state.value(fluent) + rates[fluent] * duration);
            diverging = Double.isFinite(state.value(fluent)) ? diverging : fluent;
        }
        return diverging;
    }
}
