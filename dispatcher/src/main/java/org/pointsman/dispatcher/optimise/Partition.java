package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.pointsman.dispatcher.state.Job;

/**
 * The jobs, split into groups. Any plan for all jobs contains a plan for each group, so the sum of the groups' bounds is
 * a lower bound. A group that costs more in the present plan than its bound is called open, unless a bound for its
 * whole period explains that cost.
 */
final class Partition {
    private final Incumbent incumbent;
    private final Map<Integer, Group> byRank = new HashMap<>();
    private final List<PeriodBound> periods = new ArrayList<>();

    /** The groups of the periods in which the present plan is proven, as of the last {@link #raiseBound}. */
    private final Set<Group> settled = new HashSet<>();

    private List<Gain> chosen = List.of();
    private final long aloneBound;
    private long bound;
    private boolean easyGroupsTried;

    private record PeriodBound(List<Job> jobs, long bound) {}

    /** What a period's bound adds to those of the groups that reach into it. */
    private record Gain(PeriodBound period, List<Group> groups, long amount) {}

    /** Each job begins as a group of its own. */
    Partition(Incumbent incumbent) {
        this.incumbent = incumbent;
        for (Job job : incumbent.admission().jobs()) {
            replace(
                    Set.of(),
                    new Group(RussianDollSearch.Dolls.of(
                            job, incumbent.admission().alone(job))));
        }
        aloneBound = bound;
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
        return !settled.contains(group)
                && incumbent.schedule().cost(incumbent.workings(group.jobs)) > group.alone.lowerBound();
    }

    /** Puts a group in the place of those that had its jobs. The incumbent learns of it from {@link #raiseBound}. */
    void replace(Collection<Group> parts, Group whole) {
        whole.jobs.forEach(job -> byRank.put(job.service().rank(), whole));
        bound += whole.alone.lowerBound() - sum(parts);
    }

    /** Takes a bound that was proven otherwise for some jobs. */
    void notePeriod(List<Job> jobs, long periodBound) {
        periods.removeIf(period -> period.jobs.equals(jobs) && period.bound <= periodBound);
        periods.add(new PeriodBound(jobs, periodBound));
    }

    /**
     * A period's own bound stands in for the groups that reach into it, where that is more. Periods may overlap, and no
     * job may count twice, so they are chosen greedily: once by their gain, and once by their gain for each job.
     */
    void raiseBound() {
        List<Gain> gains =
                periods.stream().map(this::gain).filter(gain -> gain.amount > 0).toList();
        periods.retainAll(gains.stream().map(Gain::period).toList());
        List<Gain> largest = disjoint(gains, gain -> (double) gain.amount);
        List<Gain> densest = disjoint(gains, gain -> (double) gain.amount / gain.period.jobs.size());
        chosen = total(largest) >= total(densest) ? largest : densest;
        settled.clear();
        for (Gain gain : chosen) {
            if (incumbent.schedule().cost(incumbent.workings(Group.jobsOf(gain.groups)))
                    <= sum(gain.groups) + gain.amount) {
                settled.addAll(gain.groups);
            }
        }
        incumbent.raiseBound(bound + total(chosen));
    }

    /** The bound without any period's. */
    long groupsBound() {
        return bound;
    }

    /** Notes that all merging has been tried that takes only a narrow search. On a good day little else is needed. */
    void noteEasyGroupsTried() {
        easyGroupsTried = true;
    }

    boolean areEasyGroupsTried() {
        return easyGroupsTried;
    }

    /** Whether the groups' bounds explain less than half of what the plan costs above its jobs alone. */
    boolean explainsLittle() {
        return bound - aloneBound < incumbent.value() - bound;
    }

    /** About what is proven of some groups. A period's gain is spread evenly over its jobs. */
    long bound(List<Group> groups) {
        Set<Group> own = new HashSet<>(groups);
        long sum = sum(groups);
        for (Gain gain : chosen) {
            List<Job> jobs = gain.period.jobs;
            sum += gain.amount
                    * jobs.stream().map(this::groupOf).filter(own::contains).count()
                    / jobs.size();
        }
        return sum;
    }

    private static List<Gain> disjoint(List<Gain> gains, ToDoubleFunction<Gain> merit) {
        List<Gain> disjoint = new ArrayList<>();
        Set<Job> taken = new HashSet<>();
        for (Gain gain : gains.stream()
                .sorted(Comparator.comparingDouble(merit).reversed())
                .toList()) {
            if (Collections.disjoint(taken, gain.period.jobs)) {
                taken.addAll(gain.period.jobs);
                disjoint.add(gain);
            }
        }
        return disjoint;
    }

    private static long total(List<Gain> gains) {
        return gains.stream().mapToLong(Gain::amount).sum();
    }

    /** The members of its groups that lie outside the period are then each alone. */
    private Gain gain(PeriodBound period) {
        List<Group> groups = period.jobs.stream().map(this::groupOf).distinct().toList();
        long outside = aloneCost(Group.jobsOf(groups)) - aloneCost(period.jobs);
        return new Gain(period, groups, period.bound + outside - sum(groups));
    }

    static long sum(Collection<Group> groups) {
        return groups.stream().mapToLong(group -> group.alone.lowerBound()).sum();
    }

    /** What some jobs cost if each has the station to itself. */
    long aloneCost(List<Job> jobs) {
        return jobs.stream()
                .mapToLong(job -> incumbent.admission().alone(job).lowerBound())
                .sum();
    }
}
