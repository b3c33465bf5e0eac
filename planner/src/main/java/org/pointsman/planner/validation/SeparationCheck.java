package org.pointsman.planner.validation;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Variables;
import org.pointsman.planner.temporal.TemporalCompiler;

/** Finds the first action that follows too closely on an action or event with which it interferes. */
final class SeparationCheck {
    private record Happening(double time, GroundOperator operator, IntSet reads, IntSet writes) {}

    private final Variables variables;
    private final double gap;
    private final Deque<Happening> recent = new ArrayDeque<>();
    private @Nullable String first;

    SeparationCheck(Variables variables, double gap) {
        this.variables = variables;
        this.gap = gap;
    }

    void event(GroundOperator event, double time) {
        recent.add(happening(event, time));
    }

    void action(GroundOperator action, double time) {
        // Half the gap, because an event may lag a little behind its threshold.
        recent.removeIf(earlier -> time - earlier.time > gap / 2);
        Happening next = happening(action, time);
        for (Happening earlier : recent) {
            if (first == null
                    && !(Collections.disjoint(earlier.writes, next.reads)
                            && Collections.disjoint(earlier.reads, next.writes)
                            && Collections.disjoint(earlier.writes, next.writes))) {
                first = action + " at time " + PddlPrinter.number(time) + " cannot be moved away from "
                        + earlier.operator;
            }
        }
        recent.add(next);
    }

    Optional<String> first() {
        return Optional.ofNullable(first);
    }

    private Happening happening(GroundOperator operator, double time) {
        IntSet reads = new IntOpenHashSet();
        IntSet writes = new IntOpenHashSet();
        operator.reads(fact -> add(fact, reads), fluent -> add(~fluent, reads));
        operator.writes(fact -> add(fact, writes), fluent -> add(~fluent, writes));
        return new Happening(time, operator, reads, writes);
    }

    /** A fluent is given as its complement. */
    private void add(int variable, IntSet into) {
        Symbol symbol = variable < 0
                ? variables.fluents().get(~variable)
                : variables.facts().get(variable);
        if (!TemporalCompiler.isAdded(symbol.name())) {
            into.add(variable);
        }
    }
}
