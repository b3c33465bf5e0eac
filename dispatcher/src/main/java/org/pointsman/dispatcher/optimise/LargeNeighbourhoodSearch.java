package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * Re-solves a few trains around a delayed one, with all others fixed. A round tries a fixed number of such groups on all
 * cores and takes the results in order, so the seed alone decides what happens.
 */
final class LargeNeighbourhoodSearch implements ImprovementMethod {
    /** The neighbourhoods of one round. More keep the cores busy, but overlap more often and then spoil one another. */
    private static final int MIN_TRIES = 8;

    private static final int MAX_TRIES = 64;
    /** Caps the growth of a neighbourhood at about 30 services, past which a narrow beam finds little. */
    private static final int MAX_LEVEL = 8;
    /** Trains that hold a segment within this many seconds of one another count as neighbours. */
    private static final int NEAR = 45;
    /**
     * Fixed trains are taken into account up to this many seconds past a group's present end. More slows the search. A
     * plan that runs into a later train is refused by the incumbent.
     */
    private static final int MAX_REACH = 1800;

    private final Incumbent incumbent;
    private final SearchStatistics statistics;
    private final SplittableRandom random;
    private final List<Job> jobs;
    /** By job: how often it has been the centre of a group in vain. Groups and beams grow with it. */
    private final int[] failures;

    private int next;

    private record Attempt(int centre, List<Job> jobs, int width, boolean sideways) {}

    LargeNeighbourhoodSearch(Incumbent incumbent, SearchStatistics statistics, long seed) {
        this(incumbent, incumbent.admission().jobs(), statistics, seed);
    }

    /** Only these jobs, in order of rank, are taken as centres. */
    LargeNeighbourhoodSearch(Incumbent incumbent, List<Job> jobs, SearchStatistics statistics, long seed) {
        this.incumbent = incumbent;
        this.statistics = statistics;
        this.random = new SplittableRandom(seed);
        this.jobs = jobs;
        failures = new int[jobs.size()];
    }

    @Override
    public boolean round(Limits limits) {
        List<Attempt> attempts = new ArrayList<>();
        int tries = Math.max(MIN_TRIES, Math.min(MAX_TRIES, jobs.size() / 16));
        int stride = stride(tries);
        for (int seen = 0; seen < jobs.size() && attempts.size() < tries; seen++) {
            next = (next + stride) % jobs.size();
            if (delay(jobs.get(next)) > 0) {
                attempts.add(attempt(next));
            }
        }
        List<SearchOutcome> outcomes =
                attempts.parallelStream().map(attempt -> solve(attempt, limits)).toList();
        for (int at = 0; at < attempts.size(); at++) {
            long before = incumbent.value();
            if (outcomes.get(at).found()) {
                incumbent.offer(outcomes.get(at).plan());
            }
            failures[attempts.get(at).centre] += incumbent.value() < before ? 0 : 1;
        }
        return !attempts.isEmpty();
    }

    /** A step that visits every job, and keeps the groups of one round apart. */
    private int stride(int tries) {
        int stride = jobs.size() / tries + 1;
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(jobs.size())).equals(BigInteger.ONE)) {
            stride++;
        }
        return stride;
    }

    private long delay(Job job) {
        return incumbent.schedule().cost(incumbent.workings(List.of(job)))
                - incumbent.admission().alone(job).value();
    }

    private Attempt attempt(int centre) {
        int level = random.nextInt(1 + Math.min(MAX_LEVEL, failures[centre]));
        int size = 4 + 2 * level + random.nextInt(4 + level);
        List<Job> group = random.nextBoolean() ? window(centre, size) : chain(jobs.get(centre), size);
        return new Attempt(centre, group, 16 << (level / 2), random.nextInt(3) == 0);
    }

    private List<Job> window(int centre, int size) {
        int from = Math.max(0, centre - random.nextInt(size));
        return jobs.subList(from, Math.min(jobs.size(), from + size));
    }

    /** Grows a group by the trains that stand in the way of its members' ideal runs, or that run close to them. */
    private List<Job> chain(Job centre, int size) {
        List<Job> group = new ArrayList<>(List.of(centre));
        for (int tries = 0; group.size() < size && tries < 4 * size; tries++) {
            Job member = group.get(random.nextInt(group.size()));
            Working working = random.nextBoolean()
                    ? incumbent.admission().alone(member).plan().get(0)
                    : incumbent.schedule().get(member.service());
            List<Working> near = incumbent.schedule().during(working.from() - NEAR, working.until() + NEAR);
            int margin = random.nextInt(NEAR);
            near.removeIf(other -> incumbent.job(other) == null
                    || group.contains(incumbent.job(other))
                    || !working.comesWithin(other, margin));
            if (!near.isEmpty()) {
                group.add(requireNonNull(incumbent.job(near.get(random.nextInt(near.size())))));
            }
        }
        return group;
    }

    private SearchOutcome solve(Attempt attempt, Limits limits) {
        List<Working> present = incumbent.workings(attempt.jobs);
        long reach =
                Math.min(MAX_REACH, attempt.jobs.stream().mapToLong(this::delay).sum());
        int until = Math.max(
                        present.stream().mapToInt(Working::until).max().orElseThrow(),
                        attempt.jobs.stream().mapToInt(Job::leastEnd).max().orElseThrow())
                + (int) reach;
        Subproblem problem = new Subproblem(
                incumbent.admission().compiled(),
                attempt.jobs,
                incumbent.schedule().around(attempt.jobs, until),
                Objective.COST);
        // Another plan of the same cost may open the way for a later group.
        long bound = incumbent.schedule().cost(present) + (attempt.sideways ? 1 : 0);
        return new CancellingEngine(new MoveEngine(attempt.width, false, statistics))
                .prepare(problem, limits)
                .run(attempt.width, bound, limits);
    }
}
