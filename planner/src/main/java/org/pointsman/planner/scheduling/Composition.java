package org.pointsman.planner.scheduling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.Rewriting;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/** Joins the start and the end of a durative action into one operator that does what both do in turn. */
final class Composition {
    private final GroundOperator start;

    /** For each fluent that the start changes, its new value in terms of the old state. */
    private final Map<Integer, Term> values = new HashMap<>();

    private final Map<Integer, List<Formula>> adds = new HashMap<>();
    private final Map<Integer, List<Formula>> deletes = new HashMap<>();

    /** Fluents that the start changes only under a condition, so that no term gives their new value. */
    private final BitSet uncertain = new BitSet();

    private final BitSet overwritten = new BitSet();

    private Composition(GroundOperator start) {
        this.start = start;
        for (GroundEffect effect : start.effects()) {
            for (int fact : effect.adds()) {
                adds.computeIfAbsent(fact, key -> new ArrayList<>()).add(effect.condition());
            }
            for (int fact : effect.deletes()) {
                deletes.computeIfAbsent(fact, key -> new ArrayList<>()).add(effect.condition());
            }
            for (Update update : effect.updates()) {
                int fluent = update.fluent();
                uncertain.set(
                        fluent, uncertain.get(fluent) || !effect.condition().isTrue());
                overwritten.set(fluent, overwritten.get(fluent) || !update.isAdditive());
                values.put(
                        fluent,
                        update.assignment() == Assignment.ASSIGN
                                ? update.value()
                                : Term.of(
                                        Arithmetic.ADD,
                                        values.getOrDefault(fluent, Term.fluent(fluent)),
                                        update.change()));
            }
        }
    }

    /** The joined operator, or null if the end depends on a number in a way that one operator cannot express. */
    static @Nullable GroundOperator of(GroundDurativeAction action) {
        return new Composition(action.start())
                .followedBy(action.end().requiring(action.course().precondition()));
    }

    private @Nullable GroundOperator followedBy(GroundOperator end) {
        BitSet read = new BitSet();
        end.reads(fact -> {}, read::set);
        if (read.intersects(uncertain)) {
            return null;
        }
        GroundOperator regressed = Rewriting.substitute(end, this::afterStart, values);
        List<GroundEffect> effects = new ArrayList<>();
        BitSet replaced = new BitSet();
        for (GroundEffect effect : regressed.effects()) {
            Update[] updates = effect.updates().clone();
            for (int at = 0; at < updates.length; at++) {
                Update update = updates[at];
                Term before = values.get(update.fluent());
                if (before != null && (!update.isAdditive() || overwritten.get(update.fluent()))) {
                    boolean scales = !update.isAdditive() && update.assignment() != Assignment.ASSIGN;
                    if (scales
                            || !effect.condition().isTrue()
                            || uncertain.get(update.fluent())
                            || replaced.get(update.fluent())) {
                        return null;
                    }
                    replaced.set(update.fluent());
                    updates[at] = new Update(
                            update.fluent(),
                            Assignment.ASSIGN,
                            update.isAdditive() ? Term.of(Arithmetic.ADD, before, update.change()) : update.value());
                }
            }
            effects.add(new GroundEffect(effect.condition(), effect.adds(), effect.deletes(), updates));
        }
        for (GroundEffect effect : start.effects()) {
            addStartEffect(effect, regressed, replaced, effects);
        }
        return new GroundOperator(start.symbol(), start.precondition().and(regressed.precondition()), merged(effects));
    }

    /** The condition on the old state under which a literal holds after the start. */
    private Formula afterStart(int fact, boolean positive) {
        if (!adds.containsKey(fact) && !deletes.containsKey(fact)) {
            return Formula.literal(fact, positive);
        }
        List<Formula> ways = new ArrayList<>(adds.getOrDefault(fact, List.of()));
        ways.add(Formula.literal(fact, true).and(Rewriting.not(Formula.any(deletes.getOrDefault(fact, List.of())))));
        return positive ? Formula.any(ways) : Rewriting.not(Formula.any(ways));
    }

    /** Within one operator an add beats a delete, so an add of the start must give way to a delete of the end explicitly. */
    private static void addStartEffect(
            GroundEffect effect, GroundOperator end, BitSet replaced, List<GroundEffect> into) {
        IntArrayList kept = new IntArrayList();
        for (int fact : effect.adds()) {
            List<Formula> undone = Arrays.stream(end.effects())
                    .filter(later -> IntArrayList.wrap(later.deletes()).contains(fact))
                    .map(GroundEffect::condition)
                    .toList();
            Formula lasting = Rewriting.not(Formula.any(undone));
            if (lasting.isTrue()) {
                kept.add(fact);
            } else if (!lasting.isFalse()) {
                into.add(
                        new GroundEffect(effect.condition().and(lasting), new int[] {fact}, new int[0], new Update[0]));
            }
        }
        Update[] updates = Arrays.stream(effect.updates())
                .filter(update -> !replaced.get(update.fluent()))
                .toArray(Update[]::new);
        into.add(new GroundEffect(effect.condition(), kept.toIntArray(), effect.deletes(), updates));
    }

    /** The effects with all unconditional ones in one, which is the form that the heuristics judge best. */
    static GroundEffect[] merged(List<GroundEffect> effects) {
        IntArrayList added = new IntArrayList();
        IntArrayList deleted = new IntArrayList();
        List<Update> updates = new ArrayList<>();
        List<GroundEffect> all = new ArrayList<>();
        for (GroundEffect effect : effects) {
            if (effect.condition().isTrue()) {
                added.addElements(added.size(), effect.adds());
                deleted.addElements(deleted.size(), effect.deletes());
                Collections.addAll(updates, effect.updates());
            } else {
                all.add(effect);
            }
        }
        deleted.removeAll(added);
        all.add(
                0,
                new GroundEffect(
                        Formula.TRUE, added.toIntArray(), deleted.toIntArray(), updates.toArray(new Update[0])));
        return all.toArray(new GroundEffect[0]);
    }
}
