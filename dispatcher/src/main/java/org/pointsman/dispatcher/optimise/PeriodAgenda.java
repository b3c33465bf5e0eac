package org.pointsman.dispatcher.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointsman.dispatcher.state.Job;

/**
 * Decides which of the {@link OpenPeriods} is priced next, and when. Pricing is slow to bring anything, so a period waits
 * until the other methods have had some work. Their gains shrink the periods meanwhile.
 */
final class PeriodAgenda {
    /**
     * A period includes the trains up to this many seconds around its open groups. Conflicts with trains beyond its ends
     * are ignored, which lowers the bound a little. So a long period is also tried with {@code WIDE_MARGIN}, except in
     * a queue, where that loss is small beside the gap.
     */
    private static final int MARGIN = 300;

    private static final int WIDE_MARGIN = 3 * 3600;

    /** A node takes time in proportion to the jobs, so a period with more is not searched. */
    private static final int MAX_SEARCHED_JOBS = 160;

    /** The rounds of a period's first relaxation. With fewer, the prices seldom settle. Each further one has twice as many. */
    private static final int FIRST_ROUNDS = 25;

    /** A longer relaxation seldom adds much. So each waits so many times longer for its work, and there are only so many. */
    private static final int RETRY_WAIT = 4;

    private static final int MAX_TRIES = 5;

    /** The grid's step is the mean delay divided by this, and at most {@code MAX_STEP} seconds. */
    private static final int DELAY_PER_STEP = 150;

    private static final int MAX_STEP = 16;

    /** A round of a relaxation takes about so many nodes for each job, and for each second of delay. */
    private static final int NODES_PER_JOB = 40;

    private static final int NODES_PER_SECOND = 2;

    /**
     * A relaxation of this many nodes or more holds up better plans noticeably, and waits until the other methods have had
     * half as many. A shorter one waits for a smaller share of its nodes. Each also gives them the head start.
     */
    private static final double LONG_NODES = 500_000;

    private static final int HEAD_START = 15_000;

    /**
     * A period that is too long to search keeps some of its gap, so it is worth less the narrower that is. It waits for
     * all its nodes if the gap is this share of its delay, and longer in proportion.
     */
    private static final double USUAL_GAP = 0.25;

    /**
     * A period with the wide margin waits for at most this many times its nodes, since nothing else may raise the bound.
     * That cap is dropped once the gap is under {@code LEAST_GAP} of the delay, about what a relaxation leaves anyway.
     */
    private static final double WIDE_SHARE = 1.5;

    private static final double LEAST_GAP = 0.02;

    /** A period that has less than this share of the whole gap waits longer in proportion. */
    private static final double MINOR_SHARE = 0.2;

    private final Incumbent incumbent;
    private final Partition partition;

    /** The relaxations that each job has been in, with each margin. */
    private final Map<Place, Integer> tries = new HashMap<>();

    private record Place(Job job, int margin) {}

    /**
     * Some groups and their jobs.
     *
     * @param step of the grid on which its prices are sought
     * @param dueAt the nodes that the other methods get first
     */
    record Period(List<Group> groups, List<Job> jobs, int margin, int step, int tries, long dueAt) {
        int rounds() {
            return FIRST_ROUNDS << tries;
        }

        boolean isSearchable() {
            return jobs.size() <= MAX_SEARCHED_JOBS && step == 1;
        }
    }

    PeriodAgenda(Incumbent incumbent, Partition partition) {
        this.incumbent = incumbent;
        this.partition = partition;
    }

    /** The period that is due first, unless none is worth another try. */
    Optional<Period> first() {
        List<Period> periods = new ArrayList<>(periods(MARGIN));
        if (!periods.stream().allMatch(Period::isSearchable) && !partition.explainsLittle()) {
            periods.addAll(periods(WIDE_MARGIN));
        }
        return periods.stream().filter(period -> period.tries < MAX_TRIES).min(Comparator.comparingLong(Period::dueAt));
    }

    private List<Period> periods(int margin) {
        return OpenPeriods.of(incumbent, partition, margin).stream()
                .filter(groups -> groups.stream().anyMatch(partition::isOpen))
                .map(groups -> period(groups, margin))
                .toList();
    }

    private Period period(List<Group> groups, int margin) {
        List<Job> jobs = Group.jobsOf(groups);
        int tried = jobs.stream()
                .mapToInt(job -> tries.getOrDefault(new Place(job, margin), 0))
                .min()
                .orElseThrow();
        long cost = incumbent.schedule().cost(incumbent.workings(jobs));
        double delay = (double) Math.max(1, cost - partition.aloneCost(jobs));
        double gap = (double) Math.max(1, cost - partition.bound(groups));
        double weight = jobs.stream().mapToInt(Job::leastWeight).average().orElseThrow();
        int step = (int) Math.max(1, Math.min(MAX_STEP, delay / weight / jobs.size() / DELAY_PER_STEP));
        double nodes =
                (NODES_PER_JOB * jobs.size() + NODES_PER_SECOND * delay / weight / step) * (FIRST_ROUNDS << tried);
        double forGap = jobs.size() <= MAX_SEARCHED_JOBS ? 0 : USUAL_GAP * delay / gap;
        boolean lastMeans = margin == WIDE_MARGIN && gap > LEAST_GAP * delay;
        double share = Math.max(Math.min(1, nodes / LONG_NODES) / 2, lastMeans ? Math.min(WIDE_SHARE, forGap) : forGap);
        double minor = Math.max(1, MINOR_SHARE * (incumbent.value() - incumbent.lowerBound()) / gap);
        return new Period(groups, jobs, margin, step, tried, (long)
                (minor * (HEAD_START + share * nodes * Math.pow(RETRY_WAIT, tried))));
    }

    /**
     * Notes what a period's relaxation has proven. Where trains have time to spare, their paths can dodge the prices.
     * A period whose second try still proves less than its groups is therefore given up.
     */
    void tried(Period period, long bound) {
        int count = period.tries > 0 && bound < Partition.sum(period.groups) ? MAX_TRIES : period.tries + 1;
        period.jobs.forEach(job -> tries.merge(new Place(job, period.margin), count, Math::max));
    }
}
