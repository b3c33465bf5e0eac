package org.pointsman.dispatcher.repair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * The plan under repair, and the searches on it. Plans come from the chosen engine. Whom to free is found out by a probe, a
 * narrow move search, because that takes many tries whose plans are thrown away.
 */
final class RepairState {
    /** How far past their ends jobs look for anchored trains. A plan that goes further is checked, and may be refused. */
    private static final int REACH = 1800;

    private static final int PROBE_WIDTH = 4;
    /** How many times wider than at first a search may grow when it finds nothing. */
    private static final int PATIENCE = 8;
    /** What setting up a search is worth, in evaluated nodes. */
    private static final int SET_UP = 100;
    /**
     * How many of the probe's nodes one node of the PDDL+ engine counts as. It really takes longer than that, but a
     * repair on that engine is allowed more time.
     */
    private static final int ENGINE_NODE = 2;

    /** The work after which reinsertion on the move engine gives way to the rolling horizon. */
    private static final int MAX_WORK = 10_000;

    private final Admission admission;
    private final Engine engine;
    private final Limits limits;
    private final WorkingSet schedule;
    private final SearchStatistics statistics;
    private final SearchStatistics probing;
    private final Engine probe;
    private final Map<Integer, Job> jobsByRank = new HashMap<>();
    private int searches;

    RepairState(Admission admission, List<Working> intact, Engine engine, SearchStatistics statistics, Limits limits) {
        this.admission = admission;
        this.engine = engine;
        this.limits = limits;
        schedule = new WorkingSet(admission.compiled(), admission.obstacles());
        intact.forEach(schedule::put);
        this.statistics = statistics;
        probing = statistics.part();
        probe = new MoveEngine(PROBE_WIDTH, false, probing);
        admission.jobs().forEach(job -> jobsByRank.put(job.service().rank(), job));
    }

    WorkingSet schedule() {
        return schedule;
    }

    /** The job of a working, or null if it cannot be moved. */
    @Nullable
    Job job(Working working) {
        return jobsByRank.get(working.service().rank());
    }

    /** The work so far, in the probe's nodes. */
    long work() {
        return probing.evaluated()
                + ENGINE_NODE * (statistics.evaluated() - probing.evaluated())
                + (long) SET_UP * searches;
    }

    /** Whether the move engine has done as much work as planning some windows afresh would take. */
    boolean isSpent() {
        return engine instanceof MoveEngine && work() > MAX_WORK;
    }

    /** What the job's present working costs, with the price of changed trains. */
    long value(Job job) {
        return schedule.cost(List.of(schedule.get(job.service())));
    }

    /** The probe's best plan under a bound for some jobs, among those other workings that are {@code anchored}. */
    SearchOutcome probe(List<Job> jobs, Predicate<Working> anchored, long bound) {
        searches++;
        Subproblem free = new Subproblem(admission.compiled(), jobs, List.of(), Objective.COST);
        LowerBound lowerBound = new LowerBound(free);
        int until = lowerBound.assess(free.start()) ? lowerBound.makespan() + REACH : Times.BEGINNING;
        while (true) {
            List<Working> fixed = schedule.around(jobs, until);
            fixed.removeIf(anchored.negate());
            Engine.Search search =
                    probe.prepare(new Subproblem(admission.compiled(), jobs, fixed, Objective.COST), limits);
            SearchOutcome outcome =
                    search.widening(bound == Engine.Search.NO_BOUND ? PATIENCE * PROBE_WIDTH : 0, bound, limits);
            if (!outcome.found() || lastHold(outcome) <= until || until >= Times.NEVER) {
                return outcome;
            }
            until = Math.min(Times.NEVER, lastHold(outcome) + 2 * REACH);
        }
    }

    private static int lastHold(SearchOutcome outcome) {
        return outcome.plan().stream().mapToInt(Working::until).max().orElse(Times.BEGINNING);
    }

    /** Plans the jobs with the engine, where the probe has seen a plan, and takes the result if it is under the bound. */
    boolean plan(List<Job> jobs, SearchOutcome probed, long bound) {
        SearchOutcome outcome = engine instanceof MoveEngine ? probed : search(jobs, probed, bound);
        if (!outcome.found() || !schedule.blockers(outcome.plan()).isEmpty()) {
            return false;
        }
        outcome.plan().forEach(schedule::put);
        return true;
    }

    private SearchOutcome search(List<Job> jobs, SearchOutcome probed, long bound) {
        Subproblem problem = new Subproblem(
                admission.compiled(), jobs, schedule.around(jobs, lastHold(probed) + REACH / 6), Objective.COST);
        Engine.Search search = engine.prepare(problem, limits);
        SearchOutcome outcome = search.widening(PROBE_WIDTH, 2 * PROBE_WIDTH, bound, limits);
        // Only a plan that must be found is worth a wide search.
        return outcome.found() || bound < Engine.Search.NO_BOUND
                ? outcome
                : search.widening(4 * PROBE_WIDTH, PATIENCE * search.firstWidth(), bound, limits);
    }
}
