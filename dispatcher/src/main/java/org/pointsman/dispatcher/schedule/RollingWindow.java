package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * Plans a timetable a window at a time, with the earlier trains anchored. It keeps the first part of each window, and
 * steps back when a window has no plan. A short timetable is one window. In a repair it passes over the trains whose old
 * workings still fit.
 */
public final class RollingWindow {
    /** Up to this many services are planned at once. */
    public static final int MAX_WHOLE_SERVICES = 80;

    /**
     * How many services are planned together, and how many of them are kept. The rest are planned again, now knowing the trains
     * that follow them. A larger window looks further ahead, and makes every step of the search dearer.
     */
    private record Window(int size, int kept) {
        static final Window THOROUGH = new Window(24, 16);
        static final Window QUICK = new Window(16, 12);
        static final Window SINGLE = new Window(1, 1);
    }

    /**
     * The beam widths of a quick plan, for a timetable that is planned whole and for a window. Wider beams give a
     * better first plan, later.
     */
    private static final int QUICK_WHOLE_WIDTH = 3;

    private static final int QUICK_WINDOW_WIDTH = 2;
    /** How many times wider the beam may grow before the planner steps back and frees earlier services instead. */
    private static final int PATIENCE = 8;

    /**
     * The gap between a window's plan and its bound, for each service, that is accepted without a wider search. A lower
     * value catches more poor windows, and searches more good ones twice.
     */
    private static final int USUAL_GAP = 150;

    private final Engine engine;
    private final Admission admission;
    private final List<Job> jobs;
    private final Objective objective;
    private final Limits limits;
    private final WorkingSet schedule;
    /** Positions of jobs that are in every window until they are kept: they are on the track, or were shut out. */
    private final NavigableSet<Integer> standing = new TreeSet<>();

    private boolean deadlockRuledOut;

    /** By how much the last window's plan was dearer than its bound. */
    private long lastGap;

    /** By a job's position: a working that it may keep without a search, if that fits the jobs before it. */
    private final @Nullable Working[] standingPlan;

    /** Jobs before this position have been in a window that had no plan, so they keep nothing. */
    private int searchUntil;

    private RollingWindow(Engine engine, Admission admission, Objective objective, Limits limits) {
        // Windows are solved by their cost whatever the objective, but only the cost may cancel a train.
        this.engine = objective == Objective.COST ? new CancellingEngine(engine) : engine;
        this.admission = admission;
        this.jobs = admission.jobs();
        this.objective = objective;
        this.limits = limits;
        schedule = new WorkingSet(admission.compiled(), admission.obstacles());
        standingPlan = new Working[jobs.size()];
        IntStream.range(0, jobs.size()).filter(at -> jobs.get(at).isResident()).forEach(standing::add);
    }

    /**
     * A plan for all jobs, with a lower bound only if it was one window.
     *
     * @throws NoPlanException if it is proven that there is none
     */
    public static SearchOutcome plan(Engine engine, Admission admission, Objective objective, Limits limits) {
        RollingWindow rolling = new RollingWindow(engine, admission, objective, limits);
        return admission.jobs().size() <= MAX_WHOLE_SERVICES ? rolling.whole() : rolling.roll(Window.THOROUGH);
    }

    /**
     * A first plan by the move engine, for other methods to improve. Services keep their {@code intact} workings, except in the
     * windows around those that cannot.
     */
    public static SearchOutcome quickly(
            Admission admission,
            Objective objective,
            List<Working> intact,
            SearchStatistics statistics,
            Limits limits) {
        boolean whole = admission.jobs().size() <= MAX_WHOLE_SERVICES;
        Engine engine = new MoveEngine(whole ? QUICK_WHOLE_WIDTH : QUICK_WINDOW_WIDTH, true, statistics);
        RollingWindow rolling = new RollingWindow(engine, admission, objective, limits);
        Map<Integer, Working> byRank = new HashMap<>();
        intact.forEach(working -> byRank.put(working.service().rank(), working));
        Arrays.setAll(
                rolling.standingPlan,
                at -> byRank.get(admission.jobs().get(at).service().rank()));
        return whole ? rolling.whole() : rolling.roll(Window.QUICK);
    }

    /** Keeps the standing workings from a position on, up to shortly before the first that does not fit. Returns that position. */
    private int skipIntact(int from) {
        int until = from;
        while (until >= searchUntil && until < jobs.size() && fits(standingPlan[until])) {
            until++;
        }
        // Those just before may have to make way, and so may any while a train on the track has yet to be planned.
        boolean waiting = standing.tailSet(until).stream().anyMatch(at -> !fits(standingPlan[at]));
        until = until == jobs.size()
                ? until
                : waiting ? from : Math.max(from, until - (Window.QUICK.size - Window.QUICK.kept));
        for (int at = from; at < until; at++) {
            schedule.put(requireNonNull(standingPlan[at]));
        }
        return until;
    }

    private boolean fits(@Nullable Working working) {
        return working != null && schedule.blockers(List.of(working)).isEmpty();
    }

    /** First come, first served: each service in its turn takes the best path that those before it have left. */
    public static SearchOutcome oneByOne(Engine engine, Admission admission, Limits limits) {
        return new RollingWindow(engine, admission, Objective.COST, limits).roll(Window.SINGLE);
    }

    private SearchOutcome whole() {
        Subproblem problem = admission.whole(objective);
        Engine.Search search = engine.prepare(problem, limits);
        SearchOutcome outcome = search.widening(PATIENCE * search.firstWidth(), Engine.Search.NO_BOUND, limits);
        if (!outcome.found()) {
            ruleOutDeadlock();
            outcome =
                    outcome.exhaustive() ? outcome : search.widening(Integer.MAX_VALUE, Engine.Search.NO_BOUND, limits);
        }
        if (!outcome.found()) {
            outcome = search.lastResort(limits);
        }
        if (!outcome.found() && objective != Objective.COST && jobs.stream().anyMatch(Job::mayBeCancelled)) {
            throw new NoPlanException("there is no plan that runs every train, and the makespan never cancels one");
        } else if (!outcome.found()) {
            throw new DeadlockFinder(admission, limits).smallest(jobs);
        }
        return outcome;
    }

    /**
     * A narrow beam now and then drops every state that lets some train out, which then waits for hours. That shows as a jump
     * in the delay from one window to the next, so such a window is searched again with a wider beam.
     */
    private SearchOutcome doubleChecked(Engine.Search search, SearchOutcome first) {
        SearchOutcome outcome = first;
        for (int width = 4 * search.firstWidth();
                outcome.value() - outcome.lowerBound()
                                > 2 * lastGap
                                        + (long) USUAL_GAP * outcome.plan().size()
                        && width <= 2 * PATIENCE * search.firstWidth();
                width *= 4) {
            outcome = outcome.improvedBy(search.run(width, outcome.value(), limits));
        }
        lastGap = outcome.value() - outcome.lowerBound();
        return outcome;
    }

    private void ruleOutDeadlock() {
        if (!deadlockRuledOut) {
            new DeadlockFinder(admission, limits).check();
            deadlockRuledOut = true;
        }
    }

    private SearchOutcome roll(Window shape) {
        int next = 0;
        int end = 0;
        int stepBack = shape.kept;
        Dependencies dependencies = new Dependencies(admission.compiled(), jobs);
        while ((next = skipIntact(next)) < jobs.size()) {
            end = Math.min(jobs.size(), Math.max(end, next + shape.size));
            int kept = end == jobs.size() ? end - next : end - next - (shape.size - shape.kept);
            end = Math.max(end, dependencies.end(next, next + kept));
            List<Job> window = new ArrayList<>(jobs.subList(next, end));
            standing.tailSet(end).forEach(at -> window.add(jobs.get(at)));
            Subproblem problem =
                    new Subproblem(admission.compiled(), window, schedule.around(window, Times.NEVER), Objective.COST);
            Engine.Search search = engine.prepare(problem, limits);
            SearchOutcome outcome = search.widening(PATIENCE * search.firstWidth(), Engine.Search.NO_BOUND, limits);
            if (outcome.found()) {
                outcome = doubleChecked(search, outcome);
                outcome.plan().subList(0, kept).forEach(schedule::put);
                next += kept;
                end = 0;
                continue;
            }
            searchUntil = Math.max(searchUntil, end);
            ruleOutDeadlock();
            int culprit = lastToShutOut(next, end);
            if (culprit < 0 && next == 0) {
                return whole();
            }
            int resume = culprit >= 0 ? culprit : Math.max(0, next - stepBack);
            jobs.subList(resume, next).forEach(job -> schedule.remove(job.service()));
            end = culprit >= 0 ? resume : end;
            stepBack = culprit >= 0 ? stepBack : 2 * stepBack;
            next = resume;
        }
        List<Working> workings =
                jobs.stream().map(job -> schedule.get(job.service())).toList();
        boolean byCost = objective == Objective.COST;
        // A train that is reported early can cost less than nothing.
        long floor =
                byCost ? Math.min(0, jobs.stream().mapToLong(Job::leastCost).sum()) : 0;
        return new SearchOutcome(
                workings,
                byCost ? schedule.cost() - Working.cost(admission.obstacles()) : Working.makespan(workings),
                floor,
                false);
    }

    /**
     * Finds jobs of the window that trains which stay for good have left without a route, and puts them into every window
     * from now on. Returns the position of the first such train, or -1.
     */
    private int lastToShutOut(int next, int end) {
        List<Working> staying = new ArrayList<>(admission.obstaclesInTheWay());
        int first = -1;
        for (int at = next - 1; at >= 0; at--) {
            if (jobs.get(at).service().keepsPlatform()) {
                staying.add(schedule.get(jobs.get(at).service()));
                first = at;
            }
        }
        boolean any = false;
        for (int at = next; at < end && first >= 0; at++) {
            Subproblem alone = new Subproblem(admission.compiled(), List.of(jobs.get(at)), staying, Objective.COST);
            any |= !new LowerBound(alone).assess(alone.start()) && standing.add(at);
        }
        return any ? first : -1;
    }
}
