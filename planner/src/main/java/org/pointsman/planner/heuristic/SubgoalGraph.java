package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/**
 * The AND/OR graph of the subgoaling relaxation. A literal or an inequality is an OR node, reached by any of its
 * achievers. A conjunction or an effect is an AND node, which needs all its parts. An effect achieves an inequality if
 * it can raise its term.
 */
public final class SubgoalGraph {
    /**
     * An effect of variable size helps only if that size is positive, which is a further subgoal. Such subgoals nest to
     * this depth; deeper ones inform better, and enlarge the graph.
     */
    private static final int MAX_DEPTH = 3;

    /** Nested subgoals may double the number of inequalities, and add this many. Without a limit they can grow cubically. */
    private static final int SPARE_INEQUALITIES = 200;

    /** With more pairs of an inequality and an effect on it, the graph is linked coarsely: less informed, but quick. */
    private static final int MAX_LINKS = 300_000;

    /**
     * An effect that leads to a subgoal.
     *
     * @param gain what one use adds to an inequality's term; null if one use is taken to be enough
     */
    record Link(int subgoal, int operator, @Nullable Term gain) {}

    /** The parts of a conjunction, or the alternatives of a disjunction; null for a literal or an inequality. */
    final List<int @Nullable []> parts = new ArrayList<>();

    final BitSet disjunctions = new BitSet();
    final List<List<Link>> links = new ArrayList<>();
    /** Nodes of literals, and their facts: complemented for a negative literal. */
    final IntArrayList literalNodes = new IntArrayList();

    final IntArrayList literals = new IntArrayList();
    final IntArrayList inequalityNodes = new IntArrayList();
    final List<Inequality> inequalities = new ArrayList<>();
    /** Actions, then events, then processes. */
    final List<GroundOperator> operators;

    final int fluentCount;
    final int actionCount;
    final int firstProcess;
    final int goal;

    private final double step;
    private final int maxInequalities;
    private final Int2IntOpenHashMap literalNumbers = new Int2IntOpenHashMap();
    private final Map<Object, Integer> inequalityNumbers = new HashMap<>();
    private final IntArrayList depths = new IntArrayList();
    private final Int2ObjectOpenHashMap<List<Writer>> writers = new Int2ObjectOpenHashMap<>();
    private final Map<Object, List<Influence>> influences = new HashMap<>();

    private record Writer(int node, int operator, Update[] updates) {}

    /** What an effect adds to terms of one shape. */
    private record Influence(Writer writer, @Nullable Term gain, boolean overwrites) {}

    /** A process counts as an action that lasts for one {@code step}. */
    public SubgoalGraph(GroundTask task, double step) {
        this.step = step;
        operators = task.operators();
        fluentCount = task.variables().fluents().size();
        actionCount = task.actions().size();
        firstProcess = actionCount + task.events().size();
        goal = node(ImpliedGoals.of(task.goal()));
        int[][] effects = new int[operators.size()][];
        for (int operator = 0; operator < effects.length; operator++) {
            int precondition = node(operators.get(operator).precondition());
            effects[operator] = Arrays.stream(operators.get(operator).effects())
                    .mapToInt(effect -> effect.condition().isTrue()
                            ? precondition
                            : add(new int[] {precondition, node(effect.condition())}))
                    .toArray();
        }
        for (int operator = 0; operator < effects.length; operator++) {
            for (int at = 0; at < effects[operator].length; at++) {
                connect(effects[operator][at], operator, operators.get(operator).effects()[at]);
            }
        }
        maxInequalities = 2 * inequalities.size() + SPARE_INEQUALITIES;
        long[] pairs = {0};
        inequalities.forEach(inequality -> inequality
                .term()
                .fluents(fluent ->
                        pairs[0] += writers.getOrDefault(fluent, List.of()).size()));
        if (pairs[0] > MAX_LINKS) {
            linkCoarsely();
            return;
        }
        // Linking an inequality may add more of them.
        for (int at = 0; at < inequalities.size(); at++) {
            link(inequalityNodes.getInt(at), inequalities.get(at), depths.getInt(at));
        }
    }

    private int add(int @Nullable [] children) {
        parts.add(children);
        links.add(new ArrayList<>(0));
        return parts.size() - 1;
    }

    private int any(int[] alternatives) {
        disjunctions.set(parts.size());
        return add(alternatives);
    }

    private int node(Formula formula) {
        IntSet children = new IntLinkedOpenHashSet(4);
        for (int fact : formula.required()) {
            children.add(literal(fact));
        }
        for (int fact : formula.forbidden()) {
            children.add(literal(~fact));
        }
        for (Comparison comparison : formula.comparisons()) {
            IntArrayList sides = new IntArrayList(2);
            Inequality.of(comparison).forEach(inequality -> sides.add(inequality(inequality, 0)));
            if (comparison.positive() || sides.size() == 1) {
                children.addAll(sides);
            } else {
                children.add(any(sides.toIntArray()));
            }
        }
        for (Formula[] choice : formula.choices()) {
            children.add(any(Arrays.stream(choice).mapToInt(this::node).toArray()));
        }
        return add(children.toIntArray());
    }

    private int literal(int literal) {
        if (!literalNumbers.containsKey(literal)) {
            literalNumbers.put(literal, parts.size());
            literalNodes.add(add(null));
            literals.add(literal);
        }
        return literalNumbers.get(literal);
    }

    private int inequality(Inequality inequality, int depth) {
        Object key = inequality.term() instanceof Term.Linear linear
                ? List.of(
                        Inequality.shape(linear),
                        linear.constant(),
                        inequality.strict(),
                        inequality.tolerance(),
                        inequality.holdsIfUndefined())
                : new Object();
        return inequalityNumbers.computeIfAbsent(key, absent -> {
            inequalities.add(inequality);
            depths.add(depth);
            inequalityNodes.add(parts.size());
            return add(null);
        });
    }

    private void connect(int node, int operator, GroundEffect effect) {
        IntConsumer achieves = literal -> {
            if (literalNumbers.containsKey(literal)) {
                links.get(node).add(new Link(literalNumbers.get(literal), operator, null));
            }
        };
        Arrays.stream(effect.adds()).forEach(achieves);
        Arrays.stream(effect.deletes()).forEach(fact -> achieves.accept(~fact));
        Writer writer = new Writer(node, operator, effect.updates());
        for (Update update : effect.updates()) {
            writers.computeIfAbsent(update.fluent(), fluent -> new ArrayList<>())
                    .add(writer);
        }
    }

    /** Takes any one change of any of its fluents to achieve an inequality, through one shared node for each fluent. */
    private void linkCoarsely() {
        Map<Integer, Integer> changes = new HashMap<>();
        writers.forEach((fluent, all) -> {
            int changed = add(null);
            changes.put(fluent, changed);
            all.forEach(writer -> links.get(writer.node).add(new Link(changed, writer.operator, null)));
        });
        for (int at = 0; at < inequalities.size(); at++) {
            IntArrayList ways = new IntArrayList();
            inequalities.get(at).term().fluents(fluent -> {
                Integer changed = changes.get(fluent);
                if (changed != null) {
                    ways.add((int) changed);
                }
            });
            parts.set(inequalityNodes.getInt(at), ways.toIntArray());
            disjunctions.set(inequalityNodes.getInt(at));
        }
    }

    private void link(int subgoal, Inequality inequality, int depth) {
        Term term = inequality.term();
        List<Influence> all = term instanceof Term.Linear linear
                ? influences.computeIfAbsent(Inequality.shape(linear), shape -> influences(term))
                : influences(term);
        for (Influence influence : all) {
            Term gain = influence.gain;
            int source = influence.writer.node;
            if (gain != null
                    && (influence.overwrites || !isConstant(gain))
                    && depth < MAX_DEPTH
                    && inequalities.size() < maxInequalities) {
                // An assignment helps if its result satisfies the inequality; an increase helps if its amount is
                // positive.
                Term needed = influence.overwrites ? Term.of(Arithmetic.ADD, term, gain) : gain;
                needed = needed instanceof Term.Linear linear ? linear.withoutZeros() : needed;
                Inequality condition = new Inequality(
                        needed,
                        inequality.strict() || !influence.overwrites,
                        influence.overwrites
                                ? inequality.tolerance()
                                : Math.min(inequality.tolerance(), Comparison.TOLERANCE),
                        true);
                if (!isConstant(needed)) {
                    source = add(new int[] {source, inequality(condition, depth + 1)});
                } else if (condition.deficit(new double[0]) > 0) {
                    continue;
                }
            }
            links.get(source).add(new Link(subgoal, influence.writer.operator, influence.overwrites ? null : gain));
        }
    }

    private static boolean isConstant(Term term) {
        return term instanceof Term.Linear linear && linear.isConstant();
    }

    private List<Influence> influences(Term term) {
        Set<Writer> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Influence> found = new ArrayList<>();
        term.fluents(fluent -> {
            for (Writer writer : writers.getOrDefault(fluent, List.of())) {
                if (seen.add(writer)) {
                    // Conditional effects may act together, so none is judged by its own gain.
                    boolean alone = operators.get(writer.operator).effects().length == 1;
                    Influence influence = alone && term instanceof Term.Linear linear
                            ? influence(writer, linear)
                            : new Influence(writer, null, false);
                    if (influence.overwrites
                            || !(influence.gain instanceof Term.Linear gain
                                    && gain.isConstant()
                                    && gain.constant() <= 0)) {
                        found.add(influence);
                    }
                }
            }
        });
        return found;
    }

    private Influence influence(Writer writer, Term.Linear term) {
        Term gain = Term.constant(0);
        boolean overwrites = false;
        for (Update update : writer.updates) {
            double weight = term.weight(update.fluent()) * (writer.operator >= firstProcess ? step : 1);
            if (weight != 0) {
                gain = Term.of(
                        Arithmetic.ADD, gain, Term.of(Arithmetic.MULTIPLY, Term.constant(weight), update.change()));
                overwrites |= update.assignment() == Assignment.ASSIGN;
            }
        }
        return new Influence(writer, gain instanceof Term.Linear linear ? linear.withoutZeros() : gain, overwrites);
    }
}
