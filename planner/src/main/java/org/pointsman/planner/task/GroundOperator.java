package org.pointsman.planner.task;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** An action, event or process with objects for all its parameters. */
public record GroundOperator(Symbol symbol, Formula precondition, GroundEffect[] effects) {
    /** This operator, with a further precondition. */
    public GroundOperator requiring(Formula condition) {
        return new GroundOperator(symbol, precondition.and(condition), effects);
    }

    /** This operator, with a further effect. */
    public GroundOperator causing(GroundEffect effect) {
        GroundEffect[] all = Arrays.copyOf(effects, effects.length + 1);
        all[effects.length] = effect;
        return new GroundOperator(symbol, precondition, all);
    }

    /** Reports each fact and each fluent that its conditions or the values of its effects read. */
    public void reads(IntConsumer facts, IntConsumer fluents) {
        precondition.reads(facts, fluents);
        for (GroundEffect effect : effects) {
            effect.condition().reads(facts, fluents);
            for (Update update : effect.updates()) {
                update.value().fluents(fluents);
            }
        }
    }

    /** Reports each fact and each fluent that it may change. */
    public void writes(IntConsumer facts, IntConsumer fluents) {
        for (GroundEffect effect : effects) {
            for (int fact : effect.adds()) {
                facts.accept(fact);
            }
            for (int fact : effect.deletes()) {
                facts.accept(fact);
            }
            for (Update update : effect.updates()) {
                fluents.accept(update.fluent());
            }
        }
    }

    @Override
    public String toString() {
        return symbol.toString();
    }
}
