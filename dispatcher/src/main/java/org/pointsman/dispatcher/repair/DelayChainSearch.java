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
    /** The scout's nodes for one repair; a dispatcher is waiting. */
    private static final long WORK = 12_000;

    private static final int MAX_LINKS = 5;
    private static final int FREED_AT_ONCE = 3;

    private final RepairState bench;
    private final ToLongFunction<Job> loss;

    /** {@code loss} is what a job's present working costs beyond what it cost before, with any change penalty. */
    DelayChainSearch(RepairState bench, ToLongFunction<Job> loss) {
        this.bench = bench;
        this.loss = loss;
    }

    void improve(List<Job> jobs) {
        long allowed = bench.work() + WORK;
        for (boolean gained = true; gained; ) {
            gained = false;
            List<Job> losers = new ArrayList<>(jobs);
            losers.removeIf(job -> loss.applyAsLong(job) <= 0);
            losers.sort(Comparator.comparingLong(loss).reversed());
            for (int at = 0; at < losers.size() && bench.work() < allowed; at++) {
                gained |= follow(losers.get(at), allowed);
            }
        }
    }

    /** The longest chain: each loser with all trains that are about at the same time as it, or as another of them. */
    void improveSpells(List<Job> jobs) {
        List<Job> spell = new ArrayList<>();
        int until = Times.BEGINNING;
        for (Job job : jobs) {
            if (job.service().firstUse() > until) {
                improveSpell(spell);
                spell.clear();
            }
            spell.add(job);
            until = Math.max(until, bench.schedule().get(job.service()).end());
        }
        improveSpell(spell);
    }

    private void improveSpell(List<Job> spell) {
        if (spell.stream().anyMatch(job -> loss.applyAsLong(job) > 0)) {
            SearchOutcome better = bench.scout(spell, working -> true, value(spell));
            if (better.found()) {
                bench.plan(spell, better, value(spell));
            }
        }
    }

    private boolean follow(Job loser, long allowed) {
        List<Job> chain = new ArrayList<>(List.of(loser));
        List<Job> bestChain = List.of();
        SearchOutcome best = null;
        long bestGain = 0;
        for (int link = 0; link < MAX_LINKS && bench.work() < allowed; link++) {
            long bound = value(chain) - bestGain;
            SearchOutcome wish = bench.scout(chain, working -> bench.job(working) == null, bound);
            if (!wish.found()) {
                break;
            }
            List<Working> inTheWay = bench.schedule().blockers(wish.plan());
            SearchOutcome anchored = inTheWay.isEmpty() ? wish : bench.scout(chain, working -> true, bound);
            if (anchored.found()) {
                best = anchored;
                bestChain = List.copyOf(chain);
                bestGain = value(chain) - anchored.value();
            }
            inTheWay.stream().limit(FREED_AT_ONCE).forEach(working -> chain.add(requireNonNull(bench.job(working))));
        }
        return best != null && bench.plan(bestChain, best, value(bestChain));
    }

    private long value(List<Job> jobs) {
        return jobs.stream().mapToLong(bench::value).sum();
    }
}
