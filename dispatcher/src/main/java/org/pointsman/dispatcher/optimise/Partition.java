package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.dispatcher.state.Job;

/**
 * The jobs, split into groups. Any plan for all jobs contains a plan for each group, so the sum of the groups' bounds is
 * a lower bound. A group that costs more in the present plan than its bound is called open.
 */
final class Partition {
    private final Incumbent incumbent;
    private final Map<Integer, Group> byRank = new HashMap<>();

    /** No job is in two of them. */
    private final List<PeriodBound> periods = new ArrayList<>();

    private long bound;

    private record PeriodBound(List<Job> jobs, long bound) {}

    /** Each job begins as a group of its own. */
    Partition(Incumbent incumbent) {
        this.incumbent = incumbent;
        for (Job job : incumbent.admission().jobs()) {
            replace(
                    Set.of(),
                    new Group(RussianDollSearch.Dolls.of(
                            job, incumbent.admission().alone(job))));
        }
        raiseBound();
    }

    /** In order of rank. */
    List<Group> groups() {
        return incumbent.admission().jobs().stream()
                .map(this::groupOf)
                .distinct()
                .toList();
    }

    Group groupOf(Job job) {
        return requireNonNull(byRank.get(job.service().rank()));
    }

    boolean contains(Group group) {
        return group.equals(byRank.get(group.rank()));
    }

    boolean isOpen(Group group) {
        return incumbent.schedule().cost(incumbent.workings(group.jobs)) > group.alone.lowerBound();
    }

    /** Puts a group in the place of those that had its jobs. The incumbent learns of it from {@link #raiseBound}. */
    void replace(Collection<Group> parts, Group whole) {
        whole.jobs.forEach(job -> byRank.put(job.service().rank(), whole));
        bound += whole.alone.lowerBound()
                - parts.stream().mapToLong(part -> part.alone.lowerBound()).sum();
    }

    /** Takes a bound that was proven otherwise for some jobs, in place of earlier ones for any of them. */
    void notePeriod(List<Job> jobs, long periodBound) {
        Set<Job> own = new HashSet<>(jobs);
        List<PeriodBound> overlapping = periods.stream()
                .filter(period -> period.jobs.stream().anyMatch(own::contains))
                .toList();
        PeriodBound noted = new PeriodBound(jobs, periodBound);
        if (gain(noted) >= overlapping.stream().mapToLong(this::gain).sum()) {
            periods.removeAll(overlapping);
            periods.add(noted);
        }
    }

    /** About what is proven of some groups. A period's gain is spread evenly over its jobs. */
    long bound(List<Group> groups) {
        Set<Group> own = new HashSet<>(groups);
        long sum = groups.stream().mapToLong(group -> group.alone.lowerBound()).sum();
        for (PeriodBound period : periods) {
            long shared = period.jobs.stream()
                    .map(this::groupOf)
                    .filter(own::contains)
                    .count();
            sum += shared == 0 ? 0 : gain(period) * shared / period.jobs.size();
        }
        return sum;
    }

    /** A period's own bound stands in for the groups that reach into it, where that is more. */
    void raiseBound() {
        incumbent.raiseBound(bound + periods.stream().mapToLong(this::gain).sum());
    }

    /** The members of its groups that lie outside the period are then each alone. */
    private long gain(PeriodBound period) {
        long gain = period.bound - aloneCost(period.jobs);
        for (Group group : period.jobs.stream().map(this::groupOf).distinct().toList()) {
            gain -= group.alone.lowerBound() - aloneCost(group.jobs);
        }
        return Math.max(0, gain);
    }

    private long aloneCost(List<Job> jobs) {
        return jobs.stream()
                .mapToLong(job -> incumbent.admission().alone(job).lowerBound())
                .sum();
    }
}
