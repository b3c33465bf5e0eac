package org.pointsman.dispatcher.optimise;

import java.util.List;
import java.util.SplittableRandom;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.annealing.SequenceAnnealer;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;

/**
 * Anneals the best plan again and again, for longer each time, in two runs side by side. The runs share the trains between
 * them if there is a quiet moment near the middle, and else both take all. Of each result, the parts that are better are
 * taken. In a repair it begins around the trains that have changed, and reaches further in each round.
 */
final class RepeatedAnnealing implements ImprovementMethod {
    /** The work of a run in the first round, in nodes for each job. Less gives a better plan sooner, but hardly cools a queue. */
    private static final int FIRST_NODES = 130;

    /** The work of a round, in per cent of the one before. Faster growth reaches long runs sooner, in fewer rounds. */
    private static final int GROWTH = 160;

    /** A moment is quiet if the services around it, so many on each side, have less than this delay on average. */
    private static final int QUIET_REACH = 8;

    private static final int QUIET_DELAY = 60;

    private final Incumbent incumbent;
    private final SearchStatistics statistics;
    private final SplittableRandom random;
    private long nodesPerJob = FIRST_NODES;

    /** A round that reaches further has at most twice the work of the one before, so that it cannot hold up a proof for long. */
    private long mostNodes = Long.MAX_VALUE;

    private int margin = Incumbent.FIRST_MARGIN;

    private record Run(int from, int until, long budget, long seed) {}

    RepeatedAnnealing(Incumbent incumbent, SearchStatistics statistics, long seed) {
        this.incumbent = incumbent;
        this.statistics = statistics;
        random = new SplittableRandom(seed);
    }

    @Override
    public boolean round(Limits limits) {
        List<Job> jobs = incumbent.aroundChanges(margin);
        List<Working> plan = incumbent.workings(jobs);

        int middle = quietMiddle(jobs, plan);
        // A queue among few trains needs as much work as small conflicts among many.
        long delay =
                Working.cost(plan) - jobs.stream().mapToLong(Job::leastCost).sum();
        long weight =
                Math.max(jobs.size(), Math.min(incumbent.admission().jobs().size(), delay / QUIET_DELAY));
        long budget = Math.min(1 + nodesPerJob * weight, mostNodes);
        mostNodes = 2 * budget;
        List<Run> runs = List.of(
                new Run(Times.BEGINNING, middle, budget, random.nextLong()),
                new Run(middle == Times.NEVER ? Times.BEGINNING : middle, Times.NEVER, budget, random.nextLong()));
        runs.parallelStream().map(run -> anneal(jobs, run, limits)).toList().forEach(incumbent::offerParts);
        nodesPerJob = nodesPerJob * GROWTH / 100;
        margin = Math.min(incumbent.admission().jobs().size(), 4 * margin);
        return true;
    }

    private List<Working> anneal(List<Job> jobs, Run run, Limits limits) {
        SequenceAnnealer annealer = incumbent.annealer(jobs, jobs, run.seed);
        List<Working> workings = annealer.anneal(run.budget, run.from, run.until, limits);
        statistics.add(0, annealer.nodes());
        return workings;
    }

    /** The quietest time that has between a third and two thirds of the work before it; never, if none is quiet. */
    private static int quietMiddle(List<Job> jobs, List<Working> plan) {
        long[] delayBefore = new long[jobs.size() + 1];
        double[] workBefore = new double[jobs.size() + 1];
        for (int at = 0; at < jobs.size(); at++) {
            long delay = Math.max(0, plan.get(at).cost() - jobs.get(at).leastCost());
            delayBefore[at + 1] = delayBefore[at] + delay;
            workBefore[at + 1] = workBefore[at] + Math.sqrt((double) delay);
        }
        int middle = Times.NEVER;
        double best = Double.MAX_VALUE;
        for (int at = QUIET_REACH; at + QUIET_REACH <= jobs.size(); at++) {
            double imbalance = Math.abs(workBefore[at] / workBefore[jobs.size()] - 0.5);
            double around = (double) (delayBefore[at + QUIET_REACH] - delayBefore[at - QUIET_REACH])
                    / (2 * QUIET_REACH * QUIET_DELAY);
            if (imbalance < 1.0 / 6 && around < 1 && around + 6 * imbalance < best) {
                best = around + 6 * imbalance;
                middle = jobs.get(at).service().firstUse();
            }
        }
        return middle;
    }
}
