package org.pointsman.dispatcher.optimise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;

/** The best plan so far and the best lower bound, which all methods of one optimisation work on. */
final class Incumbent {
    private final Admission admission;
    private final Objective objective;
    private final WorkingSet schedule;
    private final Map<Integer, Job> jobsByRank = new HashMap<>();
    private long lowerBound;

    Incumbent(Admission admission, Objective objective, SearchOutcome first) {
        this.admission = admission;
        this.objective = objective;
        schedule = new WorkingSet(admission.obstacles());
        first.plan().forEach(schedule::put);
        admission.jobs().forEach(job -> jobsByRank.put(job.service().rank(), job));
        lowerBound = first.lowerBound();
    }

    Admission admission() {
        return admission;
    }

    Objective objective() {
        return objective;
    }

    /** With the obstacles; to be read only. */
    WorkingSet schedule() {
        return schedule;
    }

    /** The job of a working, or null for an obstacle. */
    @Nullable
    Job job(Working working) {
        return jobsByRank.get(working.service().rank());
    }

    List<Working> workings(List<Job> jobs) {
        return jobs.stream().map(job -> schedule.get(job.service())).toList();
    }

    List<Working> workings() {
        return workings(admission.jobs());
    }

    long value() {
        return objective == Objective.COST
                ? schedule.cost() - Working.cost(admission.obstacles())
                : Working.makespan(workings());
    }

    long lowerBound() {
        return lowerBound;
    }

    boolean isProven() {
        return lowerBound >= value();
    }

    void raiseBound(long bound) {
        lowerBound = Math.max(lowerBound, bound);
    }

    /** Takes new workings for some services, if they are no worse and fit the rest. */
    boolean offer(List<Working> workings) {
        List<Working> old = workings.stream()
                .map(working -> schedule.get(working.service()))
                .toList();
        if (Working.value(workings, objective) > Working.value(old, objective)
                || !schedule.blockers(workings).isEmpty()) {
            return false;
        }
        workings.forEach(schedule::put);
        return true;
    }
}
