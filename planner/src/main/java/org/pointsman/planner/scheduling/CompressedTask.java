package org.pointsman.planner.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Rewriting;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;

/** A task without time that stands for a durative one, and the activity that each of its actions means. */
final class CompressedTask {
    private final DurativeTask source;
    private final double gap;
    private final boolean selfOverlap;
    private final TimedLiteralWindows windows;
    private final Couplings couplings;
    private final List<GroundOperator> operators = new ArrayList<>();
    private final List<Activity> activities = new ArrayList<>();

    /** The added facts, which are all true at first. */
    private final List<Symbol> flags = new ArrayList<>();

    /** For each action with windows: the fact that is true while it can still be scheduled. */
    private final Map<Integer, Integer> schedulable = new HashMap<>();

    private final List<Formula> goals = new ArrayList<>();
    private final GroundTask task;
    private double earliestEnd;
    private int timedCount;

    /** {@code keepApart} says which actions are not to be compressed. */
    CompressedTask(
            DurativeTask source, Predicate<GroundDurativeAction> keepApart, SchedulingRules rules, Limits limits) {
        this.source = source;
        gap = rules.gap();
        selfOverlap = rules.selfOverlap();
        GroundTask base = source.base();
        windows = new TimedLiteralWindows(source, gap);
        couplings = new Couplings(source);
        earliestEnd = windows.settledAt(base.goal());
        goals.add(Rewriting.substitute(base.goal(), windows::inState, Map.of()));
        for (GroundOperator action : base.actions()) {
            GroundOperator plain = Rewriting.substitute(action, windows::inState, Map.of());
            add(
                    plain,
                    new Activity(
                            Activity.Kind.INSTANT,
                            action.symbol(),
                            Term.constant(0),
                            couplings.footprint(plain),
                            Formula.TRUE,
                            new Footprint(),
                            windows.of(action.precondition(), Formula.TRUE, Formula.TRUE),
                            0));
        }
        for (GroundDurativeAction action : source.durativeActions()) {
            if (limits.expired()) {
                LimitException.check(limits);
            }
            boolean apart = keepApart.test(action) || couplings.isTouchedBy(action.start());
            durations(action, apart).forEach(duration -> addDurative(action, duration, apart));
        }
        addTimedEffects();
        task = new GroundTask(
                base.file(),
                base.variables().withTrueFacts(flags),
                operators,
                List.of(),
                List.of(),
                base.constraint(),
                Formula.all(goals),
                base.metric(),
                base.axioms());
    }

    /** The fixed duration or, of an open one, the extremes. The longest is left out where it cannot help. */
    private List<Term> durations(GroundDurativeAction action, boolean apart) {
        List<Term> lower = new ArrayList<>();
        List<Term> upper = new ArrayList<>();
        for (Comparison bound : action.bounds().comparisons()) {
            Term limit = source.limit(bound);
            switch (bound.relation()) {
                case EQUAL -> {
                    return List.of(limit);
                }
                case AT_LEAST -> lower.add(limit);
                case AT_MOST -> upper.add(limit);
                case GREATER -> lower.add(Term.of(Arithmetic.ADD, limit, Term.constant(gap)));
                case LESS -> upper.add(Term.of(Arithmetic.SUBTRACT, limit, Term.constant(gap)));
            }
        }
        if (lower.isEmpty()) {
            lower.add(Term.constant(gap));
        }
        if (apart || readsDuration(action.start(), action.course(), action.end())) {
            lower.addAll(upper);
        }
        return lower;
    }

    private boolean readsDuration(GroundOperator... parts) {
        BitSet read = new BitSet();
        for (GroundOperator part : parts) {
            part.reads(fact -> {}, read::set);
        }
        return read.get(source.durationFluent());
    }

    private void addDurative(GroundDurativeAction original, Term duration, boolean apart) {
        Map<Integer, Term> filled = Map.of(source.durationFluent(), duration);
        Formula allowed = Rewriting.substitute(original.bounds(), Formula::literal, filled)
                .and(Formula.compare(duration, Relation.AT_LEAST, Term.constant(0)));
        boolean constant = duration instanceof Term.Linear linear && linear.isConstant();
        GroundOperator start =
                Rewriting.substitute(original.start(), windows::inState, filled).requiring(allowed);
        GroundDurativeAction action = original.substitute(windows::inState, constant ? filled : Map.of());
        // A duration that depends on the state is filled in after composing, as the start may change what it reads.
        GroundOperator whole = apart ? null : Composition.of(action);
        Footprint first = couplings.footprint(start);
        duration.fluents(fluent -> first.add(~fluent, Footprint.Use.READ));
        Footprint last = couplings.footprint(action.end());
        Formula invariant = action.course().precondition();
        TimedLiteralWindows.Windows when = windows.of(
                original.start().precondition(),
                original.course().precondition(),
                original.end().precondition());
        if (whole != null) {
            add(
                    (constant ? whole : Rewriting.substitute(whole, Formula::literal, filled)).requiring(allowed),
                    new Activity(
                            Activity.Kind.COMPRESSED, original.symbol(), duration, first, invariant, last, when, 0));
        } else if (!readsDuration(action.course(), action.end())) {
            int idle = flag();
            goals.add(Formula.literal(idle, true));
            add(
                    start.requiring(Formula.literal(idle, true)).causing(GroundEffect.setting(idle, false)),
                    new Activity(Activity.Kind.START, original.symbol(), duration, first, invariant, last, when, idle));
            add(
                    action.end()
                            .requiring(Formula.literal(idle, false).and(invariant))
                            .causing(GroundEffect.setting(idle, true)),
                    new Activity(
                            Activity.Kind.END,
                            original.symbol(),
                            Term.constant(0),
                            first,
                            invariant,
                            last,
                            TimedLiteralWindows.Windows.NONE,
                            idle));
        }
    }

    /** The timed effects that are not windows become actions that must be taken in order, each at its own time. */
    private void addTimedEffects() {
        Map<Double, List<GroundEffect>> byTime = new TreeMap<>();
        for (DurativeTask.TimedEffect timed : source.timedEffects()) {
            for (GroundEffect effect : timed.change().effects()) {
                GroundEffect rest = new GroundEffect(
                        effect.condition(), inState(effect.adds()), inState(effect.deletes()), effect.updates());
                if (rest.adds().length + rest.deletes().length + rest.updates().length > 0) {
                    byTime.computeIfAbsent(timed.time(), time -> new ArrayList<>())
                            .add(rest);
                }
            }
        }
        Footprint goal = new Footprint().reading(source.base().goal());
        Formula previous = Formula.TRUE;
        for (Map.Entry<Double, List<GroundEffect>> timed : byTime.entrySet()) {
            int pending = flag();
            GroundOperator change =
                    new GroundOperator(Symbol.of("timed effects"), Formula.TRUE, Composition.merged(timed.getValue()));
            Footprint footprint = couplings.footprint(change);
            add(
                    change.requiring(previous.and(Formula.literal(pending, true)))
                            .causing(GroundEffect.setting(pending, false)),
                    new Activity(
                            Activity.Kind.TIMED,
                            change.symbol(),
                            Term.constant(0),
                            footprint,
                            Formula.TRUE,
                            footprint,
                            TimedLiteralWindows.Windows.exactly(timed.getKey()),
                            timedCount++));
            previous = Formula.literal(pending, false);
            // A plan that ignored this effect could end after it, and find its goal undone.
            if (footprint.conflicts(goal).findAny().isPresent() || couplings.isTouchedBy(change)) {
                goals.add(previous);
                earliestEnd = Math.max(earliestEnd, timed.getKey());
            }
        }
    }

    private int[] inState(int[] facts) {
        return Arrays.stream(facts).filter(fact -> !windows.contains(fact)).toArray();
    }

    private int flag() {
        flags.add(Symbol.of("flag " + flags.size()));
        return source.base().variables().facts().size() + flags.size() - 1;
    }

    private void add(GroundOperator operator, Activity activity) {
        Formula precondition = operator.precondition();
        if (precondition.isFalse()) {
            return;
        }
        if (!activity.windows().isEmpty()) {
            int fact = flag();
            schedulable.put(operators.size(), fact);
            precondition = precondition.and(Formula.literal(fact, true));
        }
        operators.add(new GroundOperator(
                Symbol.of(Integer.toString(operators.size())),
                precondition,
                Composition.merged(List.of(operator.effects()))));
        activities.add(activity);
    }

    /** Its actions are named by their numbers. */
    GroundTask task() {
        return task;
    }

    List<Activity> activities() {
        return activities;
    }

    Couplings couplings() {
        return couplings;
    }

    boolean allowsSelfOverlap() {
        return selfOverlap;
    }

    double gap() {
        return gap;
    }

    /** The fact that is true while an action can still be scheduled, or -1 if it always can. */
    int schedulable(int action) {
        return schedulable.getOrDefault(action, -1);
    }

    /** A plan cannot end before the timed effects that its goal depends on. */
    double earliestEnd() {
        return earliestEnd;
    }

    boolean hasWindows() {
        return !schedulable.isEmpty();
    }

    /** Whether there are sequences of actions that cannot be scheduled. */
    boolean constrainsTime() {
        return !flags.isEmpty();
    }
}
