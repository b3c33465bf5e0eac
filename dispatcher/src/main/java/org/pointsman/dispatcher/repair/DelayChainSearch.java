package org.pointsman.dispatcher.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;

/**
 * Improves a repaired plan along the chains of delays. For each train that has lost, it frees the trains in the way of what
 * that train would rather do, then those in their way, for as long as something might be gained.
 */
final class DelayChainSearch {
    /** The work for one repair, in the probe's nodes. More gives a better plan, and keeps the dispatcher waiting. */
    private static final long WORK = 12_000;

    /** How often a chain grows, and by how many trains each time. Longer chains gain more, and cost more to search. */
    private static final int MAX_LINKS = 5;

    private static final int FREED_AT_ONCE = 3;

    private final RepairState state;
    private final ToLongFunction<Job> loss;

    /** {@code loss} is what a job's present working costs beyond what it cost before, with any change penalty. */
    DelayChainSearch(RepairState state, ToLongFunction<Job> loss) {
        this.state = state;
        this.loss = loss;
    }

    void improve(List<Job> jobs) {
        long allowed = state.work() + WORK;
        for (boolean gained = true; gained; ) {
            gained = false;
            List<Job> losers = new ArrayList<>(jobs);
            losers.removeIf(job -> loss.applyAsLong(job) <= 0);
            losers.sort(Comparator.comparingLong(loss).reversed());
            for (int at = 0; at < losers.size() && state.work() < allowed; at++) {
                gained |= follow(losers.get(at), allowed);
            }
        }
    }

    /** The longest chain: each loser with all trains that are about at the same time as it, or as another of them. */
    void improveBusyPeriods(List<Job> jobs) {
        List<Job> period = new ArrayList<>();
        int until = Times.BEGINNING;
        for (Job job : jobs) {
            if (job.service().firstUse() > until) {
                improveBusyPeriod(period);
                period.clear();
            }
            period.add(job);
            until = Math.max(until, state.schedule().get(job.service()).end());
        }
        improveBusyPeriod(period);
    }

    private void improveBusyPeriod(List<Job> period) {
        if (period.stream().anyMatch(job -> loss.applyAsLong(job) > 0)) {
            SearchOutcome better = state.probe(period, working -> true, value(period));
            if (better.found()) {
                state.plan(period, better, value(period));
            }
        }
    }

    private boolean follow(Job loser, long allowed) {
        List<Job> chain = new ArrayList<>(List.of(loser));
        List<Job> bestChain = List.of();
        SearchOutcome best = null;
        long bestGain = 0;
        for (int link = 0; link < MAX_LINKS && state.work() < allowed; link++) {
            long bound = value(chain) - bestGain;
            SearchOutcome unanchored = state.probe(chain, working -> state.job(working) == null, bound);
            if (!unanchored.found()) {
                break;
            }
            List<Working> inTheWay = state.schedule().blockers(unanchored.plan());
            SearchOutcome anchored = inTheWay.isEmpty() ? unanchored : state.probe(chain, working -> true, bound);
            if (anchored.found()) {
                best = anchored;
                bestChain = List.copyOf(chain);
                bestGain = value(chain) - anchored.value();
            }
            inTheWay.stream().limit(FREED_AT_ONCE).forEach(working -> chain.add(requireNonNull(state.job(working))));
        }
        return best != null && state.plan(bestChain, best, value(bestChain));
    }

    private long value(List<Job> jobs) {
        return state.schedule()
                .cost(jobs.stream()
                        .map(job -> state.schedule().get(job.service()))
                        .toList());
    }
}
