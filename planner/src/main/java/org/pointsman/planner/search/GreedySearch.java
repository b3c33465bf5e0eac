package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;

/**
 * Greedy best-first search that alternates between several queues. The caller advances it one node at a time, so that
 * several searches can share a thread.
 */
public final class GreedySearch {
    /** The cost of generating one successor, in the units of {@link Evaluator#work}. It balances the portfolio between searches with cheap and with costly heuristics. */
    private static final int SUCCESSOR_WORK = 100;

    private final GroundTask task;
    private final SearchContext context;
    private final Evaluator evaluator;
    private final GreedyConfiguration configuration;
    private final PathConstraint paths;
    private final Simulator simulator;
    private final State state;
    private final MacroActions macros;
    private final @Nullable JumpSuccessors jumps;
    private final @Nullable ResourceDominance dominance;
    private final StateRegistry registry;
    private final Novelty novelty;
    private final SearchSpace space = new SearchSpace();
    private final IntArrayList labels = new IntArrayList();
    private AlternationOpenList open = new AlternationOpenList();
    private final IntArrayList applicable = new IntArrayList();
    private double bestEstimate = Heuristic.DEAD_END;
    private long work;
    private long workAtProgress;
    private final AgendaProgress agenda;
    private @Nullable GroundPlan plan;

    public GreedySearch(
            SearchContext context, Evaluator evaluator, GreedyConfiguration configuration, PathConstraint paths) {
        this.context = context;
        this.task = context.task();
        this.evaluator = evaluator;
        this.configuration = configuration;
        this.paths = paths;
        agenda = new AgendaProgress(task.goal().parts().size(), configuration.has(GreedyFeature.FREQUENT_RESTARTS));
        simulator = new Simulator(task, context.discretisation().integrationStep());
        state = simulator.state();
        macros = new MacroActions(task, state, this::take);
        jumps = task.isTemporal()
                ? new JumpSuccessors(
                        simulator, task.goal(), context.discretisation().step())
                : null;
        BitSet relevant = Relevance.of(task);
        registry = new StateRegistry(relevant);
        novelty = new Novelty(relevant);
        dominance = configuration.has(GreedyFeature.DOMINANCE) ? new ResourceDominance(task, relevant) : null;
        if (configuration.has(GreedyFeature.EARLY_SUPPORTERS)) {
            evaluator.penalise(paths.delays());
        }
        if (simulator.settle()) {
            generate(Heuristic.NONE, Heuristic.NONE, PathConstraint.ROOT, 0, false);
        }
    }

    /** The plan, once it is found. */
    public @Nullable GroundPlan plan() {
        return plan;
    }

    /** Whether it has seen every state that it can reach. A search with an agenda starts again instead. */
    public boolean isExhausted() {
        return open.isEmpty() && !(configuration.has(GreedyFeature.AGENDA) && !labels.isEmpty());
    }

    /** Whether being exhausted proves that there is no plan on the grid, before the horizon. */
    public boolean isComplete() {
        return dominance == null
                && !configuration.has(GreedyFeature.AGENDA)
                && !configuration.has(GreedyFeature.ONLY_REPETITION)
                && (jumps == null || configuration.has(GreedyFeature.SINGLE_STEPS));
    }

    public long work() {
        return work + (dominance == null ? 0 : dominance.work());
    }

    /** The work that it had done when it last came nearer to the goal than ever before. */
    public long workAtProgress() {
        return workAtProgress;
    }

    /**
     * Expands one node, of a search that is neither done nor exhausted.
     *
     * @throws LimitException if time runs out meanwhile
     */
    public void advance() {
        boolean stuck = configuration.has(GreedyFeature.AGENDA) && (open.isEmpty() || agenda.givesUp());
        if (stuck) {
            evaluator.restartAgenda();
            startAfresh();
        }
        int node = stuck ? 0 : open.pop();
        work++;
        if (node < 0) {
            return;
        }
        registry.load(node, state);
        if (dominance != null && dominance.isSuperseded(state)) {
            return;
        }
        boolean evaluates = configuration.has(GreedyFeature.LAZY) || configuration.has(GreedyFeature.HELPFUL);
        double estimate = evaluates ? evaluate(labels.getInt(node)) : 0;
        if (configuration.has(GreedyFeature.AGENDA)
                && (node == 0 || evaluator.relaxedPlan().isEmpty())) {
            if (!evaluator.extendAgenda(state)) {
                return;
            }
            workAtProgress = agenda.beginGoal(node == 0) ? work() : workAtProgress;
            startAfresh();
            estimate = evaluate(labels.getInt(node));
        }
        if (estimate != Heuristic.DEAD_END) {
            context.statistics().add(1, 0);
            expand(node, estimate);
        }
    }

    private void startAfresh() {
        open = new AlternationOpenList();
        novelty.clear();
        registry.clearDuplicates();
        if (dominance != null) {
            dominance.clear();
        }
        bestEstimate = Heuristic.DEAD_END;
    }

    private double evaluate(int label) {
        double makespan = paths.restrict(label, state);
        if (makespan == Heuristic.DEAD_END) {
            return makespan;
        }
        double estimate = evaluator.evaluate(state);
        work += evaluator.work();
        context.statistics().add(0, 1);
        if (estimate < bestEstimate) {
            bestEstimate = estimate;
            open.boostHelpful();
            workAtProgress = configuration.has(GreedyFeature.AGENDA) ? workAtProgress : work();
        }
        return estimate + configuration.timeWeight() * makespan;
    }

    private void expand(int node, double estimate) {
        boolean helpful = configuration.has(GreedyFeature.HELPFUL);
        IntList relaxedPlan = helpful ? evaluator.relaxedPlan() : IntList.of();
        boolean waitingHelps = helpful && evaluator.relaxedPlanNeedsTime();
        IntSet preferred = new IntOpenHashSet(relaxedPlan.size());
        for (int at = 0; at < relaxedPlan.size(); at += 2) {
            preferred.add(relaxedPlan.getInt(at));
        }
        int mark = state.mark();
        if (configuration.has(GreedyFeature.LOOKAHEAD)) {
            MacroActions.Sequence ahead = macros.lookAhead(relaxedPlan, labels.getInt(node));
            work += ahead.work();
            generateAfter(node, ahead);
            state.rollBack(mark);
        }
        simulator.applicable(applicable);
        for (int at = 0; at < applicable.size() && plan == null; at++) {
            int action = applicable.getInt(at);
            int label = take(labels.getInt(node), action);
            if (label != PathConstraint.REFUSED) {
                Formula precondition = task.actions().get(action).precondition();
                boolean repeats = configuration.has(GreedyFeature.REPETITION)
                        && precondition.comparisons().length > 0
                        && precondition.holds(state);
                if (!repeats || !configuration.has(GreedyFeature.ONLY_REPETITION)) {
                    generate(node, action, label, estimate, preferred.contains(action));
                }
                if (repeats) {
                    repeat(node, action, label);
                }
            }
            state.rollBack(mark);
        }
        if (jumps != null && plan == null) {
            int intervals = jumps.expand(
                    configuration.has(GreedyFeature.SINGLE_STEPS),
                    configuration.maxJumpIntervals(),
                    () -> generate(node, Heuristic.NONE, labels.getInt(node), estimate, waitingHelps));
            work += intervals
                    * (SUCCESSOR_WORK
                            + 4L * task.processes().size()
                            + task.events().size());
        }
    }

    private int take(int label, int action) {
        if (context.limits().expired()) {
            LimitException.check(context.limits());
        }
        work += task.axioms().size();
        return paths.take(label, action, () -> simulator.take(task.actions().get(action)), state);
    }

    /** Goes on with an action that has just been taken once. An action without a limit gives no further successor. */
    private void repeat(int node, int action, int once) {
        MacroActions.Sequence repeated = macros.repeat(action, once);
        boolean reachedLimit = !task.actions().get(action).precondition().holds(state);
        work += repeated.work();
        if (repeated.label() != PathConstraint.REFUSED
                && (reachedLimit || configuration.has(GreedyFeature.ONLY_REPETITION))) {
            generateAfter(node, repeated);
        }
    }

    /** Generates the state that several actions have led to. The nodes in between only record the path. */
    private void generateAfter(int node, MacroActions.Sequence sequence) {
        IntArrayList taken = sequence.actions();
        if (taken.size() > 1) {
            int parent = node;
            for (int at = 0; at < taken.size() - 1; at++) {
                space.add(parent, taken.getInt(at), state.time(), 0);
                labels.add(PathConstraint.REFUSED);
                parent = registry.skip();
            }
            generate(parent, taken.topInt(), sequence.label(), Double.NaN, true);
        }
    }

    /** {@code parentEstimate} is NaN for a node that is to be evaluated at once even in a lazy search. */
    private void generate(int parent, int action, int label, double parentEstimate, boolean isHelpful) {
        work += SUCCESSOR_WORK;
        int node = registry.add(state);
        boolean isNew = plan == null && state.time() < configuration.horizon() && isNew(node, label);
        boolean isGoal = isNew && task.goal().holds(state);
        boolean deferred = configuration.has(GreedyFeature.LAZY) && !Double.isNaN(parentEstimate);
        double estimate = !isNew ? Heuristic.DEAD_END : isGoal || deferred ? parentEstimate : evaluate(label);
        if (!isGoal && estimate == Heuristic.DEAD_END) {
            registry.removeLast();
            return;
        }
        registry.register(node);
        labels.add(label);
        space.add(parent, action, state.time(), parent == Heuristic.NONE ? 0 : space.cost(parent) + 1);
        if (isGoal) {
            plan = space.plan(node, task);
            return;
        }
        double rank = estimate
                + configuration.depthWeight() * space.cost(node)
                + configuration.timeWeight()
                        * state.time()
                        / context.discretisation().step();
        open.add(node, rank, isHelpful, configuration.has(GreedyFeature.NOVELTY) && novelty.isNovel(state, estimate));
        if (configuration.has(GreedyFeature.EXPLORATION)) {
            open.explore(node, estimate, space.depth(node));
        }
    }

    /** Where time is short, a state that is reached sooner than before counts as new. */
    private boolean isNew(int node, int label) {
        int twin = registry.duplicate(node);
        if (twin < 0) {
            return dominance == null || !dominance.isDominated(state);
        }
        return paths.makespan(label) < paths.makespan(labels.getInt(twin)) - Comparison.TOLERANCE
                || (configuration.horizon() < Double.POSITIVE_INFINITY
                        && state.time() < space.time(twin) - Comparison.TOLERANCE);
    }
}
