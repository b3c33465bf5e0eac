package org.pointsman.dispatcher.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;

/**
 * Plans a timetable a window at a time, with the earlier trains anchored. It keeps the first part of each window, and
 * steps back when a window has no plan. A short timetable is one window.
 */
public final class RollingWindow {
    /** Up to this many services are planned at once. */
    public static final int MAX_WHOLE_SERVICES = 80;

    /** Services in a window. More look further ahead, and make every step of the search dearer. */
    private static final int WINDOW = 24;
    /** Services that are kept from a window. The rest are planned again, now knowing the trains that follow them. */
    private static final int KEPT = 16;
    /** How many times wider the beam may grow before the planner steps back and frees earlier services instead. */
    private static final int PATIENCE = 8;

    private final Engine engine;
    private final Admission admission;
    private final List<Job> jobs;
    private final Objective objective;
    private final Limits limits;
    private final WorkingSet schedule;
    /** Positions of jobs that are in every window until they are kept: they are on the track, or were shut out. */
    private final NavigableSet<Integer> standing = new TreeSet<>();

    private boolean deadlockRuledOut;

    private RollingWindow(Engine engine, Admission admission, Objective objective, Limits limits) {
        this.engine = engine;
        this.admission = admission;
        this.jobs = admission.jobs();
        this.objective = objective;
        this.limits = limits;
        schedule = new WorkingSet(admission.compiled(), admission.obstacles());
        IntStream.range(0, jobs.size()).filter(at -> jobs.get(at).isResident()).forEach(standing::add);
    }

    /**
     * A plan for all jobs, with a lower bound only if it was one window.
     *
     * @throws NoPlanException if it is proven that there is none
     */
    public static SearchOutcome plan(Engine engine, Admission admission, Objective objective, Limits limits) {
        RollingWindow rolling = new RollingWindow(engine, admission, objective, limits);
        return admission.jobs().size() <= MAX_WHOLE_SERVICES ? rolling.whole() : rolling.roll();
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
        if (!outcome.found()) {
            throw new DeadlockFinder(admission, limits).smallest(jobs);
        }
        return outcome;
    }

    private void ruleOutDeadlock() {
        if (!deadlockRuledOut) {
            new DeadlockFinder(admission, limits).check();
            deadlockRuledOut = true;
        }
    }

    private SearchOutcome roll() {
        int next = 0;
        int end = 0;
        int stepBack = KEPT;
        Dependencies dependencies = new Dependencies(admission.compiled(), jobs);
        while (next < jobs.size()) {
            end = Math.min(jobs.size(), Math.max(end, next + WINDOW));
            int kept = end == jobs.size() ? end - next : end - next - (WINDOW - KEPT);
            end = dependencies.end(next, next + kept);
            List<Job> window = new ArrayList<>(jobs.subList(next, end));
            standing.tailSet(end).forEach(at -> window.add(jobs.get(at)));
            Subproblem problem =
                    new Subproblem(admission.compiled(), window, schedule.around(window, Times.NEVER), Objective.COST);
            Engine.Search search = engine.prepare(problem, limits);
            SearchOutcome outcome = search.widening(PATIENCE * search.firstWidth(), Engine.Search.NO_BOUND, limits);
            if (outcome.found()) {
                outcome.plan().subList(0, kept).forEach(schedule::put);
                next += kept;
                end = 0;
                continue;
            }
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
        return new SearchOutcome(
                workings,
                objective == Objective.COST
                        ? schedule.cost() - Working.cost(admission.obstacles())
                        : Working.makespan(workings),
                0,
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
