package org.pointsman.planner.validation;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Update;

/** Warns of fluents that are added to although nothing ever sets them. */
public final class UnsetFluents {
    private UnsetFluents() {}

    /** One warning for each function. */
    public static void warn(DurativeTask whole, Warnings warnings) {
        GroundTask task = whole.base();
        BitSet assigned = new BitSet();
        Map<Integer, Name> increased = new LinkedHashMap<>();
        for (GroundOperator operator : whole.operators()) {
            for (GroundEffect effect : operator.effects()) {
                for (Update update : effect.updates()) {
                    if (!update.isAdditive()) {
                        assigned.set(update.fluent());
                    } else if (Double.isNaN(task.variables().initialValue(update.fluent()))) {
                        increased.putIfAbsent(update.fluent(), operator.symbol().name());
                    }
                }
            }
        }
        Set<Name> reported = new HashSet<>();
        increased.forEach((fluent, operator) -> {
            Symbol symbol = task.variables().fluents().get(fluent);
            if (!assigned.get(fluent) && reported.add(symbol.name())) {
                warnings.warn(new Diagnostic(
                        task.file(),
                        operator.line(),
                        operator.column(),
                        operator + " changes " + symbol + ", which has no value; it starts from 0",
                        "Add (= " + symbol + " 0) to :init.",
                        ""));
            }
        });
    }
}
