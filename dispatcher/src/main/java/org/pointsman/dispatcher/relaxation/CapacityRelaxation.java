package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.SearchStatistics;

/** Seeks the prices for some jobs, in a given number of rounds, and proves a bound with them. */
public final class CapacityRelaxation {
    /** Prices are moved so often in a round. Fewer steps find new conflicts sooner, and spend more on whole graphs. */
    private static final int STEPS_PER_ROUND = 10;

    /** The weight of the newest paths in the load, in the first round and in the last. Less is slower and steadier. */
    private static final double FIRST_NEWEST = 0.1;

    private static final double LAST_NEWEST = 0.02;

    /** The penalty on overuse for trains of weight 1, in the first round and in the last. More is quicker, and swings. */
    private static final double FIRST_PENALTY = 40;

    private static final double LAST_PENALTY = 6;

    /** Cliques are sought between these shares of the rounds: once paths have spread out, and while prices can still form. */
    private static final double CLIQUES_FROM = 0.12;

    private static final double CLIQUES_UNTIL = 0.8;

    /** So many additions take about as long as one node of the move search. */
    private static final int WORK_PER_NODE = 3500;

    /** The work that a step takes for each job apart from its graph, and for each second that has a price. */
    private static final int WORK_PER_JOB = 7000;

    private static final int WORK_PER_SECOND = 12;

    /** Rounding errors in a sum of prices stay far below this. */
    private static final double TOLERANCE = 0.01;

    private final Subproblem problem;
    private final SearchStatistics statistics;
    private final List<PricedJob> jobs;
    private final CliqueResources cliques;
    private final long allFloors;
    private final double usualWeight;
    private List<Resource> resources = List.of();
    private SegmentResources segments;
    private long bound;

    /**
     * Only seconds between the two times get a price.
     *
     * @param floors by job: what it is proven to cost at least, with only the problem's fixed workings in its way
     * @param step the seconds between the points on which prices are sought. More than 1 suits long queues: the time falls
     *     in proportion, but there are no cliques, and no bound before the end.
     */
    public CapacityRelaxation(
            Subproblem problem, long[] floors, int from, int until, int step, SearchStatistics statistics) {
        this.problem = problem;
        this.statistics = statistics;
        Map<JobLegs, Long> priced = pricedJobs(floors, from);
        int withTurns = JobLegs.addTurns(problem.compiled(), List.copyOf(priced.keySet()));
        int bottlenecks = problem.compiled().bottlenecks().count();
        SegmentResources unpriced = new SegmentResources(bottlenecks, withTurns, new TimeGrid(step), from, until);
        SegmentResources exact = unpriced.refined();
        segments = unpriced;
        jobs = priced.entrySet().stream()
                .map(job -> new PricedJob(problem, job.getKey(), job.getValue(), unpriced))
                .filter(job -> job.reachesFloor(exact))
                .toList();
        cliques = new CliqueResources(problem.compiled(), jobs, until);
        allFloors = Arrays.stream(floors).sum();
        bound = allFloors;
        usualWeight = jobs.stream()
                .mapToInt(job -> job.legs.job.leastWeight())
                .average()
                .orElse(1);
    }

    /**
     * The jobs that pay prices, with their floors. Portions of one train may share track, and so may two trains whose holds
     * began in the past, so those cannot all pay for it.
     */
    private Map<JobLegs, Long> pricedJobs(long[] floors, int from) {
        Map<JobLegs, Long> priced = new LinkedHashMap<>();
        BitSet held = new BitSet();
        for (int at = 0; at < floors.length; at++) {
            Job job = problem.jobs().get(at);
            if (job.agents().size() == 1 && PricedJob.isInReach(job, floors[at])) {
                JobLegs legs = new JobLegs(problem.compiled(), job);
                BitSet own = legs.fixedHoldsAfter(from);
                if (!own.intersects(held)) {
                    held.or(own);
                    priced.put(legs, floors[at]);
                }
            }
        }
        return priced;
    }

    /** Seeks prices once, with ever smaller steps. It stops early if the bound reaches {@code enough}. */
    public void improve(int rounds, long enough, Limits limits) {
        int paths = 1;
        for (int round = 0; round < rounds && bound < enough; round++) {
            double done = (double) round / rounds;
            jobs.parallelStream().forEach(job -> job.samples.tally());
            segments.renew(jobs, paths);
            cliques.dropIdle();
            if (isExact() && CLIQUES_FROM <= done && done < CLIQUES_UNTIL) {
                cliques.addOverused(paths);
            }
            price(0, job -> job.narrow(segments.grid), limits);
            double newest = FIRST_NEWEST * Math.pow(LAST_NEWEST / FIRST_NEWEST, done);
            double penalty =
                    usualWeight * segments.grid.step() * FIRST_PENALTY * Math.pow(LAST_PENALTY / FIRST_PENALTY, done);
            long work = stepWork();
            for (int step = 0; step < STEPS_PER_ROUND && bound < enough; step++) {
                LimitException.check(limits);
                step(newest, penalty);
                statistics.add(0, work / WORK_PER_NODE);
            }
            paths = STEPS_PER_ROUND + Math.min(paths, STEPS_PER_ROUND);
        }
        if (!isExact()) {
            segments = segments.refined();
        }
        price(0, job -> job.graph().release(), limits);
    }

    private boolean isExact() {
        return segments.grid.equals(TimeGrid.SECONDS);
    }

    private long stepWork() {
        return jobs.stream().mapToLong(job -> WORK_PER_JOB + job.graph().work()).sum()
                + WORK_PER_SECOND
                        * resources.stream()
                                .mapToLong(resource -> resource.prices.length)
                                .sum();
    }

    private void step(double newest, double penalty) {
        jobs.parallelStream().forEach(job -> {
            job.graph().solve();
            job.graph().trace(job.samples);
        });
        jobs.forEach(job -> job.graph().count());
        resources.parallelStream().forEach(resource -> resource.step(newest, penalty));
    }

    /** Solves the whole graphs at the settled prices, which proves a bound on the grid of seconds. */
    private void price(double reach, Consumer<PricedJob> afterwards, Limits limits) {
        resources = Stream.concat(segments.all(), cliques.all()).toList();
        resources.forEach(Resource::settle);
        jobs.parallelStream().forEach(job -> {
            LimitException.check(limits);
            job.price(segments, reach);
            statistics.add(0, 2 * job.graph().work() / WORK_PER_NODE);
            afterwards.accept(job);
        });
        double paths = jobs.stream()
                .mapToDouble(job -> Math.max(0, job.value() - job.floor))
                .sum();
        double worth = resources.stream().mapToDouble(Resource::worth).sum();
        bound = isExact() ? Math.max(bound, allFloors + roundUp(paths - worth)) : bound;
    }

    static long roundUp(double bound) {
        return (long) Math.ceil(bound - TOLERANCE);
    }

    /** No plan for the jobs costs less. */
    public long bound() {
        return bound;
    }

    /** By job that pays prices: what its cheapest path costs with them, or its cancellation if that is less. */
    public Map<Job, Double> pricedCosts() {
        return jobs.stream().collect(Collectors.toMap(job -> job.legs.job, PricedJob::value));
    }

    /**
     * The problem, with the present prices as a further bound for its search. No prices may be sought afterwards.
     *
     * @param reach how much dearer than the cheapest a path can be and still be told from others; more takes memory
     */
    public Subproblem guided(long reach, Limits limits) {
        price((double) reach, job -> {}, limits);
        return problem.boundedBy(new PricedBound(problem, jobs, resources));
    }
}
