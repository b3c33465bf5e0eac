package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Run;

/** What an engine solves: some jobs, among workings that stay as they are. Jobs are numbered in order of rank. */
public final class Subproblem {
    final CompiledStation compiled;
    final Job[] jobs;
    final BlockedIntervals blocked;
    /** By job: the one before it at its portal, or -1. */
    final int[] ahead;
    /** By job: the least time from the entry of the one ahead to its own. */
    final int[] headway;
    /** By job: when fixed trains at its portal let it enter, both ends included. */
    final int[] entryFrom;

    final int[] entryUntil;
    /** By job: a lower bound on what it and all later jobs cost when they are alone. */
    final long[] tailBounds;

    private final List<Working> fixed;
    private final Objective objective;
    private final SearchState start;

    public Subproblem(CompiledStation compiled, List<Job> jobs, List<Working> fixed, Objective objective) {
        this(compiled, jobs, fixed, objective, new long[jobs.size()]);
    }

    /** The search of this subproblem can count on what is proven for its tails. */
    public Subproblem(
            CompiledStation compiled, List<Job> jobs, List<Working> fixed, Objective objective, long[] tailBounds) {
        this.tailBounds = tailBounds.clone();
        this.compiled = compiled;
        this.jobs = jobs.toArray(new Job[0]);
        Arrays.sort(this.jobs, Comparator.comparingInt(job -> job.service.rank()));
        this.fixed = List.copyOf(fixed);
        this.objective = objective;
        blocked = new BlockedIntervals(compiled, jobs, fixed);
        ahead = new int[jobs.size()];
        headway = new int[jobs.size()];
        entryFrom = new int[jobs.size()];
        entryUntil = new int[jobs.size()];
        int[] lastAtPortal = new int[compiled.scenario().station().portals().size()];
        Arrays.fill(lastAtPortal, -1);
        for (int job = 0; job < jobs.size(); job++) {
            queueUp(job, lastAtPortal);
        }
        start = SearchState.initial(this);
    }

    private void queueUp(int job, int[] lastAtPortal) {
        Service service = jobs[job].service;
        Portal entry = service.first().entry();
        ahead[job] = entry == null ? -1 : lastAtPortal[entry.index()];
        entryFrom[job] = Times.BEGINNING;
        entryUntil[job] = Times.NEVER;
        if (entry == null) {
            return;
        }
        lastAtPortal[entry.index()] = job;
        for (Working other : fixed) {
            if (entry.equals(other.service().first().entry())) {
                if (other.service().rank() < service.rank()) {
                    entryFrom[job] = Math.max(entryFrom[job], other.start());
                } else {
                    entryUntil[job] = Math.min(entryUntil[job], other.start());
                }
            }
        }
        if (ahead[job] >= 0) {
            headway[job] = Times.MAX;
            for (Leg first : jobs[ahead[job]].start.legs) {
                for (Leg second : jobs[job].start.legs) {
                    headway[job] = Math.min(headway[job], compiled.entryHeadway(first.timed, second.timed));
                }
            }
        }
    }

    public CompiledStation compiled() {
        return compiled;
    }

    public List<Job> jobs() {
        return List.of(jobs);
    }

    public List<Working> fixed() {
        return fixed;
    }

    public Objective objective() {
        return objective;
    }

    /** The state once the past has happened. */
    public SearchState start() {
        return start;
    }

    /** The workings of the jobs, from the runs of their trains. */
    public List<Working> workings(List<Run> runs) {
        Map<String, Run> byTrain = new HashMap<>();
        runs.forEach(run -> byTrain.put(run.train().id(), run));
        List<Working> workings = new ArrayList<>();
        for (Job job : jobs) {
            List<Run> own = new ArrayList<>();
            job.service.trains().forEach(train -> own.add(requireNonNull(byTrain.get(train.id()))));
            workings.add(new Working(compiled.scenario(), job.service, own));
        }
        return workings;
    }

    /** The objective's value for workings of the jobs, with the change penalties of the constraints. */
    public long value(List<Working> workings) {
        long value = Working.value(workings, objective);
        for (int job = 0; job < jobs.length; job++) {
            value += jobs[job].constraints.price(workings.get(job).runs());
        }
        return value;
    }
}
