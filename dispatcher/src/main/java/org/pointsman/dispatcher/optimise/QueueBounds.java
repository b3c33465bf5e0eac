package org.pointsman.dispatcher.optimise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.relaxation.CapacityRelaxation;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * Bounds each period in which the best plan has a queue by its {@link CapacityRelaxation}. Independence detection does
 * badly there, because every train is in every other's way. It still bounds the rest of the day.
 */
final class QueueBounds implements ImprovementMethod {
    /** A service is in a queue if those around it, so many on each side, have this many seconds of delay on average. */
    private static final int QUEUE_REACH = 8;

    private static final int QUEUE_DELAY = 120;

    /** A longer queue is cut into periods, which loses a little at each cut and bounds the memory. */
    private static final int MAX_SECONDS = 5 * 3600;

    /**
     * Paths are priced up to this many times the largest delay in the queue, since the trains behind a late one wait
     * too. A longer reach gives a higher bound, and takes longer. {@code MAX_REACH} caps it, in seconds.
     */
    private static final int REACH_FACTOR = 2;

    private static final int MAX_REACH = 12_000;

    /** The steps of the volume algorithm in one round. More save exact evaluations, and raise the bound less often. */
    private static final int STEPS_PER_ROUND = 100;

    private final Incumbent incumbent;
    private final IndependenceDetection groups;
    private final SearchStatistics statistics;
    private final List<Period> periods = new ArrayList<>();

    private record Period(List<Job> jobs, CapacityRelaxation relaxation) {}

    QueueBounds(Incumbent incumbent, IndependenceDetection groups, SearchStatistics statistics) {
        this.incumbent = incumbent;
        this.groups = groups;
        this.statistics = statistics;
        List<Job> jobs = incumbent.admission().jobs();
        long[] delayBefore = new long[jobs.size() + 1];
        for (int at = 0; at < jobs.size(); at++) {
            delayBefore[at + 1] =
                    delayBefore[at] + delay(jobs.get(at)) / jobs.get(at).leastWeight();
        }
        Set<Job> taken = new HashSet<>();
        int from = Times.NEVER;
        int until = Times.BEGINNING;
        for (int at = 0; at < jobs.size(); at++) {
            int first = Math.max(0, at - QUEUE_REACH);
            int last = Math.min(jobs.size() - 1, at + QUEUE_REACH);
            if (delayBefore[last + 1] - delayBefore[first] < (long) QUEUE_DELAY * (last + 1 - first)) {
                continue;
            }
            int begins = jobs.get(first).service().firstUse();
            if (from < until && (begins > until || until - from > MAX_SECONDS)) {
                addPeriod(from, until, taken);
                from = Times.NEVER;
            }
            from = Math.min(from, begins);
            until = Math.max(
                    until,
                    Math.max(
                            jobs.get(last).service().firstUse(),
                            incumbent.schedule().get(jobs.get(at).service()).end()));
        }
        if (from < until) {
            addPeriod(from, until, taken);
        }
    }

    private long delay(Job job) {
        return Math.max(0, incumbent.schedule().get(job.service()).cost() - floor(job));
    }

    private long floor(Job job) {
        return incumbent.admission().alone(job).lowerBound();
    }

    private void addPeriod(int from, int until, Set<Job> taken) {
        Admission admission = incumbent.admission();
        List<Working> residents = incumbent.workings(
                admission.jobs().stream().filter(Job::isResident).toList());
        List<Job> jobs = new ArrayList<>();
        for (Job job : admission.jobs()) {
            Working working = incumbent.schedule().get(job.service());
            if (job.service().firstUse() < until
                    && (job.service().keepsPlatform() || Math.max(working.end(), job.leastEnd()) > from)
                    && job.agents().size() == 1
                    && !(job.isResident() && residents.stream().anyMatch(working::sharesTrackNow))
                    && taken.add(job)) {
                jobs.add(job);
            }
        }
        long largest = jobs.stream().mapToLong(this::delay).max().orElse(0);
        long lightest = jobs.stream().mapToInt(Job::leastWeight).min().orElse(1);
        // Holds that began in the past may overlap, so no second before its end has a price.
        int begins = Math.max(
                from, residents.stream().mapToInt(Working::pastUntil).max().orElse(from));
        if (largest > 0 && begins < until) {
            periods.add(new Period(
                    jobs,
                    new CapacityRelaxation(
                            admission.among(jobs, Objective.COST),
                            jobs.stream().mapToLong(this::floor).toArray(),
                            Math.min(MAX_REACH * lightest, REACH_FACTOR * largest),
                            begins,
                            Math.min(until, begins + 2 * MAX_SECONDS),
                            statistics)));
        }
    }

    @Override
    public boolean round(Limits limits) {
        for (Period period : periods) {
            CapacityRelaxation relaxation = period.relaxation;
            relaxation.improve(STEPS_PER_ROUND, Working.cost(incumbent.workings(period.jobs)), limits);

            if (relaxation.estimate() > groups.share(period.jobs)) {
                groups.notePeriod(period.jobs, relaxation.bound(limits));
            }
        }
        periods.removeIf(period -> period.relaxation.hasConverged());
        return !periods.isEmpty();
    }
}
