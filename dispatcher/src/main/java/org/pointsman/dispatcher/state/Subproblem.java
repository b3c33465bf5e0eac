package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;

/** What an engine solves: some jobs, among workings that stay as they are. Agents are numbered in the order of their jobs' ranks. */
public final class Subproblem {
    final CompiledStation compiled;
    public final Agent[] agents;
    public final BlockedIntervals blocked;
    final Links links;

    /** By agent: the first agent of its job. */
    final int[] firstOfJob;

    /** By agent: the one before it at its portal, or -1. */
    public final int[] ahead;

    /** By agent: the least time from the entry of the one ahead to its own. */
    final int[] headway;

    /** By agent: when fixed trains at its portal let it enter, both ends included. */
    public final int[] entryFrom;

    public final int[] entryUntil;

    /** By the first agent of a job: a lower bound on what that job and all later ones cost when they are alone. */
    final long[] tailBounds;

    final @Nullable ExtraBound extraBound;

    private final boolean[] staying;
    private final List<Job> jobs;
    private final long[] jobTailBounds;
    private final List<Working> fixed;
    private final Objective objective;
    private final SearchState start;

    public Subproblem(CompiledStation compiled, List<Job> jobs, List<Working> fixed, Objective objective) {
        this(compiled, jobs, fixed, objective, new long[jobs.size()]);
    }

    /** {@code jobTailBounds} has, for each job by rank, a proven lower bound on the cost of it and all later jobs. */
    public Subproblem(
            CompiledStation compiled, List<Job> jobs, List<Working> fixed, Objective objective, long[] jobTailBounds) {
        this(compiled, jobs, fixed, objective, jobTailBounds, null);
    }

    private Subproblem(
            CompiledStation compiled,
            List<Job> jobs,
            List<Working> fixed,
            Objective objective,
            long[] jobTailBounds,
            @Nullable ExtraBound extraBound) {
        this.compiled = compiled;
        List<Job> byRank = new ArrayList<>(jobs);
        byRank.sort(Comparator.comparingInt(job -> job.service.rank()));
        this.jobs = Collections.unmodifiableList(byRank);
        this.jobTailBounds = jobTailBounds.clone();
        this.fixed = List.copyOf(fixed);
        this.objective = objective;
        List<Agent> all = new ArrayList<>();
        byRank.forEach(job -> all.addAll(job.agents));
        agents = all.toArray(new Agent[0]);
        this.extraBound = extraBound == null ? null : extraBound.among(agents);
        firstOfJob = new int[agents.length];
        tailBounds = new long[agents.length];
        staying = new boolean[agents.length];
        for (int job = 0, first = 0; job < byRank.size(); job++) {
            int count = byRank.get(job).agents.size();
            tailBounds[first] = jobTailBounds[job];
            Arrays.fill(firstOfJob, first, first + count, first);
            for (int last = first + count; first < last; first++) {
                staying[first] = byRank.get(job)
                        .service
                        .staying()
                        .contains(agents[first].last().id());
            }
        }
        blocked = new BlockedIntervals(compiled, agents, fixed);
        links = new Links(compiled, agents, firstOfJob, fixed);
        ahead = new int[agents.length];
        headway = new int[agents.length];
        entryFrom = new int[agents.length];
        entryUntil = new int[agents.length];
        queueUp();
        start = SearchState.initial(this);
    }

    private void queueUp() {
        int[] ranks = new int[agents.length];
        int[] order = new int[agents.length];
        for (int agent = 0; agent < agents.length; agent++) {
            ranks[agent] = compiled.rank(agents[agent].first());
            order[agent] = agent;
        }
        IntArrays.mergeSort(order, (one, other) -> Integer.compare(ranks[one], ranks[other]));
        int[] lastAtPortal = new int[compiled.scenario().station().portals().size()];
        Arrays.fill(lastAtPortal, -1);
        for (int agent : order) {
            Portal entry = compiled.queue(agents[agent].first());
            ahead[agent] = entry == null ? -1 : lastAtPortal[entry.index()];
            entryFrom[agent] = Times.BEGINNING;
            entryUntil[agent] = Times.NEVER;
            if (entry != null) {
                lastAtPortal[entry.index()] = agent;
                queueAmongFixed(agent, entry.index(), ranks[agent]);
                headway[agent] = ahead[agent] < 0 ? 0 : leastHeadway(ahead[agent], agent);
            }
        }
    }

    private void queueAmongFixed(int agent, int portal, int rank) {
        for (Working other : fixed) {
            for (Working.Entry entry : other.entries()) {
                if (entry.portal() == portal && entry.rank() < rank) {
                    entryFrom[agent] = Math.max(entryFrom[agent], entry.start());
                } else if (entry.portal() == portal) {
                    entryUntil[agent] = Math.min(entryUntil[agent], entry.start());
                }
            }
        }
    }

    /** Portions keep no buffer and may share track, so no headway between them is certain. Nor is one in the past. */
    private int leastHeadway(int first, int second) {
        return firstOfJob[first] == firstOfJob[second] || agents[second].start().hasPast
                ? 0
                : compiled.headway(agents[first].start(), agents[second].start());
    }

    /** Whether an agent keeps its platform for good. */
    boolean stays(int agent) {
        return staying[agent];
    }

    /** The same subproblem without some jobs, which are cancelled. */
    public Subproblem without(Set<Job> cancelled) {
        List<Job> rest = new ArrayList<>();
        long[] tails = new long[jobs.size() - cancelled.size()];
        long paid = 0;
        for (int job = jobs.size() - 1; job >= 0; job--) {
            if (cancelled.contains(jobs.get(job))) {
                paid += jobs.get(job).cancelCost();
            } else {
                rest.add(jobs.get(job));
                tails[tails.length - rest.size()] = Math.max(0, jobTailBounds[job] - paid);
            }
        }
        return new Subproblem(compiled, rest, fixed, objective, tails, extraBound);
    }

    /** The same subproblem, whose search also uses this bound. */
    public Subproblem boundedBy(ExtraBound bound) {
        return new Subproblem(compiled, jobs, fixed, objective, jobTailBounds, bound);
    }

    public CompiledStation compiled() {
        return compiled;
    }

    /** By rank. */
    public List<Job> jobs() {
        return jobs;
    }

    /** By train id: the number of its agent. */
    public Map<String, Integer> agentNumbers() {
        Map<String, Integer> numbers = new HashMap<>();
        for (int agent = 0; agent < agents.length; agent++) {
            for (Train train : agents[agent].trains()) {
                numbers.put(train.id(), agent);
            }
        }
        return numbers;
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
            workings.add(job.working(own));
        }
        return workings;
    }

    /** The objective's value for workings of the jobs. */
    public long value(List<Working> workings) {
        return objective == Objective.COST ? Working.cost(workings, fixed) : Working.makespan(workings);
    }
}
