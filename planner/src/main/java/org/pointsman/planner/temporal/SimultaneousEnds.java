package org.pointsman.planner.temporal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Update;
import org.pointsman.planner.task.Variables;

/**
 * Keeps the search from ending two durative actions at one instant if those ends interfere. PDDL 2.1 forbids that, and a
 * plan file could not say which comes first. Each end marks how it has used each contested variable until time passes.
 */
public final class SimultaneousEnds {
    private SimultaneousEnds() {}

    /** A use of a variable by an end. */
    private record Mark(int variable, Footprint.Use use) {}

    /** The given task, which {@link TemporalCompiler} has made, with that rule. */
    public static GroundTask forbidInterference(GroundTask task) {
        Variables variables = task.variables();
        Map<Mark, Integer> users = new HashMap<>();
        task.actions().forEach(action -> marks(action, variables).forEach(mark -> users.merge(mark, 1, Integer::sum)));
        Map<Mark, Integer> facts = new LinkedHashMap<>();
        List<GroundOperator> actions = new ArrayList<>();
        for (GroundOperator action : task.actions()) {
            IntArrayList own = new IntArrayList();
            List<Formula> unmarked = new ArrayList<>();
            for (Mark mark : marks(action, variables)) {
                for (Footprint.Use use : Footprint.Use.values()) {
                    Mark rival = new Mark(mark.variable, use);
                    boolean same = use == mark.use;
                    if ((!same || use == Footprint.Use.EXCLUSIVE) && users.getOrDefault(rival, 0) > (same ? 1 : 0)) {
                        own.add((int) facts.computeIfAbsent(
                                mark, key -> variables.facts().size() + facts.size()));
                        unmarked.add(Formula.literal(
                                facts.computeIfAbsent(
                                        rival, key -> variables.facts().size() + facts.size()),
                                false));
                    }
                }
            }
            actions.add(own.isEmpty() ? action : withAdds(action.requiring(Formula.all(unmarked)), own.toIntArray()));
        }
        int[] all = facts.values().stream().mapToInt(Integer::intValue).toArray();
        List<GroundOperator> events = task.events().stream()
                .map(event -> event.symbol().name().equals(TemporalCompiler.TIME_HAS_PASSED)
                        ? event.causing(new GroundEffect(Formula.TRUE, new int[0], all, new Update[0]))
                        : event)
                .toList();
        List<Symbol> symbols = Arrays.stream(all)
                .mapToObj(fact -> Symbol.of("used by an end " + fact))
                .toList();
        return all.length == 0
                ? task
                : new GroundTask(
                        task.file(),
                        variables.withFacts(symbols, false),
                        actions,
                        events,
                        task.processes(),
                        task.constraint(),
                        task.goal(),
                        task.metric(),
                        task.axioms());
    }

    /** The first effect of an end is its unconditional one. The heuristics judge an operator best if it has no other. */
    private static GroundOperator withAdds(GroundOperator end, int[] facts) {
        GroundEffect[] effects = end.effects().clone();
        int[] adds = IntStream.concat(Arrays.stream(effects[0].adds()), Arrays.stream(facts))
                .toArray();
        effects[0] = new GroundEffect(effects[0].condition(), adds, effects[0].deletes(), effects[0].updates());
        return new GroundOperator(end.symbol(), end.precondition(), effects);
    }

    /** Ends are the only actions that the compiler adds. */
    private static List<Mark> marks(GroundOperator action, Variables variables) {
        List<Mark> marks = new ArrayList<>();
        if (action.symbol().isInternal()) {
            Footprint.of(action).uses().forEach((variable, use) -> {
                if (!variables.symbol(variable).isInternal()) {
                    marks.add(new Mark(variable, use));
                }
            });
        }
        return marks;
    }
}
