package org.pointsman.planner.scheduling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.Term;

/**
 * Durative actions that every plan needs, and whose conditions no other action touches. Models without timed literals use
 * such a chain, inside an envelope, as a clock. Started as early as possible, its effects are timed literals, so that the
 * search sees their deadlines from the outset.
 *
 * @param steps the forced actions at their times
 * @param rest the task with their effects as timed effects
 */
record ForcedActions(List<PddlPlan.Step> steps, DurativeTask rest) {
    /** Null unless there are such actions, with an envelope among them. */
    static @Nullable ForcedActions of(DurativeTask task, Envelopes envelopes, double gap) {
        Set<Integer> forced = landmarks(task);
        forced.removeIf(action -> !isPlain(task, task.durativeActions().get(action)));
        for (boolean shrunk = true; shrunk && !forced.isEmpty(); ) {
            BitSet foreign = writtenByOthers(task, forced);
            shrunk = forced.removeIf(
                    action -> conditions(task.durativeActions().get(action)).anyMatch(foreign::get));
        }
        List<GroundDurativeAction> chain =
                forced.stream().map(task.durativeActions()::get).toList();
        if (chain.size() < 2 || chain.stream().noneMatch(envelopes::isEnvelope)) {
            return null;
        }
        List<PddlPlan.Step> steps = new ArrayList<>();
        List<DurativeTask.TimedEffect> effects = new ArrayList<>(task.timedEffects());
        Map<Integer, Double> added = new HashMap<>();
        for (GroundDurativeAction action : chain) {
            double start = Math.max(ready(action.start(), added, gap), ready(action.course(), added, 0));
            double duration = ((Term.Linear) task.limit(action.bounds().comparisons()[0])).constant();
            steps.add(new PddlPlan.Step(
                    start, action.symbol().name(), action.symbol().arguments(), duration, true));
            for (DurativeTask.TimedEffect timed :
                    List.of(timed(start, action.start()), timed(start + duration, action.end()))) {
                effects.add(timed);
                adds(timed.change()).forEach(fact -> added.putIfAbsent(fact, timed.time()));
            }
        }
        for (int at = 0; at < chain.size(); at++) {
            if (losesCondition(chain.get(at), steps.get(at), effects)) {
                return null;
            }
        }
        effects.sort(Comparator.comparingDouble(DurativeTask.TimedEffect::time));
        List<GroundDurativeAction> others = IntStream.range(
                        0, task.durativeActions().size())
                .filter(action -> !forced.contains(action))
                .mapToObj(task.durativeActions()::get)
                .toList();
        return new ForcedActions(steps, new DurativeTask(task.base(), others, effects, task.durationFluent()));
    }

    /** If so, the earliest times do not work, and the chain is no clock. */
    private static boolean losesCondition(
            GroundDurativeAction action, PddlPlan.Step step, List<DurativeTask.TimedEffect> effects) {
        for (DurativeTask.TimedEffect timed : effects) {
            for (GroundOperator part : List.of(action.start(), action.course(), action.end())) {
                double neededUntil = step.time() + (part.equals(action.start()) ? 0 : step.duration());
                IntList needed = IntList.of(part.precondition().required());
                if (timed.time() < neededUntil - TemporalNetwork.ROUNDING
                        && Arrays.stream(timed.change().effects())
                                .flatMapToInt(effect -> Arrays.stream(effect.deletes()))
                                .anyMatch(needed::contains)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static DurativeTask.TimedEffect timed(double time, GroundOperator part) {
        return new DurativeTask.TimedEffect(time, new GroundOperator(part.symbol(), Formula.TRUE, part.effects()));
    }

    private static double ready(GroundOperator part, Map<Integer, Double> added, double gap) {
        return Arrays.stream(part.precondition().required())
                .mapToDouble(fact -> added.getOrDefault(fact, -gap) + gap)
                .max()
                .orElse(0);
    }

    /** The only achievers of goals and, in turn, of their conditions. Each comes after those that it depends on. */
    private static Set<Integer> landmarks(DurativeTask task) {
        int several = -1;
        Map<Integer, Integer> achievers = new HashMap<>();
        for (int at = 0; at < task.durativeActions().size(); at++) {
            int action = at;
            GroundDurativeAction durative = task.durativeActions().get(at);
            IntStream.concat(adds(durative.start()), adds(durative.end()))
                    .distinct()
                    .forEach(fact -> achievers.merge(fact, action, (one, other) -> several));
        }
        task.base().actions().forEach(action -> adds(action).forEach(fact -> achievers.put(fact, several)));
        achievers
                .entrySet()
                .removeIf(entry ->
                        entry.getValue() == several || task.base().variables().initially(entry.getKey()));
        Set<Integer> ordered = new LinkedHashSet<>();
        BitSet entered = new BitSet();
        IntArrayList stack = new IntArrayList();
        Arrays.stream(task.base().goal().required())
                .filter(achievers::containsKey)
                .forEach(fact -> stack.add((int) achievers.getOrDefault(fact, several)));
        while (!stack.isEmpty()) {
            int action = stack.topInt();
            if (entered.get(action)) {
                ordered.add(stack.popInt());
            } else {
                entered.set(action);
                conditions(task.durativeActions().get(action))
                        .map(fact -> achievers.getOrDefault(fact, several))
                        .filter(achiever -> achiever != several && !entered.get(achiever))
                        .forEach(stack::add);
            }
        }
        return ordered;
    }

    /** Whether it has a constant duration, only positive literals as conditions, and only plain literals as effects. */
    private static boolean isPlain(DurativeTask task, GroundDurativeAction action) {
        Comparison[] bounds = action.bounds().comparisons();
        return bounds.length == 1
                && bounds[0].relation() == Relation.EQUAL
                && task.limit(bounds[0]) instanceof Term.Linear limit
                && limit.isConstant()
                && Stream.of(action.start(), action.course(), action.end())
                        .allMatch(part -> part.precondition().parts().size()
                                        == part.precondition().required().length
                                && Arrays.stream(part.effects())
                                        .allMatch(
                                                effect -> effect.condition().isTrue() && effect.updates().length == 0));
    }

    private static BitSet writtenByOthers(DurativeTask task, Set<Integer> forced) {
        BitSet written = new BitSet();
        List<GroundOperator> others = new ArrayList<>(task.base().actions());
        task.timedEffects().forEach(timed -> others.add(timed.change()));
        for (int at = 0; at < task.durativeActions().size(); at++) {
            if (!forced.contains(at)) {
                Collections.addAll(
                        others,
                        task.durativeActions().get(at).start(),
                        task.durativeActions().get(at).end());
            }
        }
        others.forEach(other -> other.writes(written::set, fluent -> {}));
        return written;
    }

    private static IntStream conditions(GroundDurativeAction action) {
        return Stream.of(action.start(), action.course(), action.end())
                .flatMapToInt(part -> Arrays.stream(part.precondition().required()));
    }

    private static IntStream adds(GroundOperator operator) {
        return Arrays.stream(operator.effects()).flatMapToInt(effect -> Arrays.stream(effect.adds()));
    }
}
