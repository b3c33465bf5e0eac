package org.pointsman.dispatcher.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.annealing.SequenceAnnealer;
import org.pointsman.dispatcher.relaxation.CapacityRelaxation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;

/**
 * Cancels the services that the prices show to be too dear, and anneals the rest of their period. The annealing alone
 * seldom finds these: a platform that falls free pays only once many other trains have moved.
 */
final class CancellationTrials implements ImprovementMethod {
    /** The work of a trial, in nodes for each second of the period's delay and at least for each of its jobs. */
    private static final int NODES_PER_SECOND = 8;

    private static final int NODES_PER_JOB = 500;

    /** The prices only estimate what a service costs, so it is a candidate from this share of its penalty on. */
    private static final double CANDIDATE_SHARE = 0.9;

    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final SearchStatistics statistics;
    private final Deque<Trial> trials = new ArrayDeque<>();

    /** To cancel the first {@code count} of the candidates that still run, or half as many. */
    private record Trial(List<Job> period, List<Job> candidates, int count) {}

    CancellationTrials(Incumbent incumbent, SearchStatistics statistics, long seed) {
        this.incumbent = incumbent;
        this.statistics = statistics;
        random = new SplittableRandom(seed);
    }

    /**
     * Picks the candidates of a period, the dearest first. The relaxation sees only a part of the delay, so the prices
     * that a service pays are scaled up to all of it.
     */
    void suggest(List<Job> period, CapacityRelaxation relaxation) {
        Map<Job, Double> priced = relaxation.pricedCosts();
        long alone = period.stream().mapToLong(this::floor).sum();
        double scale = (double) (cost(period) - alone) / Math.max(1, relaxation.bound() - alone);
        ToDoubleFunction<Job> saving = job ->
                floor(job) + scale * (priced.getOrDefault(job, 0.0) - floor(job)) - CANDIDATE_SHARE * job.cancelCost();
        List<Job> candidates = period.stream()
                .filter(job -> job.mayBeCancelled() && saving.applyAsDouble(job) > 0)
                .sorted(Comparator.comparingDouble(saving).reversed())
                .toList();
        plan(period, candidates, candidates.size());
    }

    private long floor(Job job) {
        return incumbent.admission().alone(job).lowerBound();
    }

    private long cost(List<Job> jobs) {
        return incumbent.schedule().cost(incumbent.workings(jobs));
    }

    private void plan(List<Job> period, List<Job> candidates, int count) {
        List<Job> running = candidates.stream()
                .filter(job -> !incumbent.schedule().get(job.service()).isCancelled())
                .toList();
        if (Math.min(count, running.size()) > 0) {
            trials.add(new Trial(period, running, Math.min(count, running.size())));
        }
    }

    @Override
    public boolean isDue(long allNodes) {
        return !trials.isEmpty();
    }

    @Override
    public boolean round(Limits limits) {
        Trial trial = trials.remove();
        long delay = cost(trial.period)
                - trial.period.stream().mapToLong(this::floor).sum();
        int weight = trial.period.stream().mapToInt(Job::leastWeight).min().orElseThrow();
        long budget = Math.max((long) NODES_PER_JOB * trial.period.size(), NODES_PER_SECOND * delay / weight);
        long seed = random.nextLong();
        IntStream.of((trial.count + 1) / 2, trial.count)
                .parallel()
                .mapToObj(count ->
                        annealWithout(trial.period, trial.candidates.subList(0, count), budget, seed + count, limits))
                .toList()
                .forEach(incumbent::offerParts);
        if (incumbent.workings(trial.candidates).stream().anyMatch(Working::isCancelled)) {
            // Each cancellation makes the next one less worthwhile.
            plan(trial.period, trial.candidates, trial.count / 2);
        }
        return true;
    }

    private List<Working> annealWithout(List<Job> period, List<Job> cancelled, long budget, long seed, Limits limits) {
        List<Job> rest = period.stream().filter(job -> !cancelled.contains(job)).toList();
        SequenceAnnealer annealer = incumbent.annealer(period, rest, seed);
        List<Working> workings = new ArrayList<>(annealer.anneal(budget, Times.BEGINNING, Times.NEVER, limits));
        statistics.add(0, annealer.nodes());
        cancelled.forEach(job -> workings.add(job.cancelled()));
        return workings;
    }
}
