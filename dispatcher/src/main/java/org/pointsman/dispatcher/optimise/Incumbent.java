package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.annealing.SequenceAnnealer;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;

/** The best plan so far and the best lower bound, which all methods of one optimisation work on. */
final class Incumbent {
    /** The services on each side of a change that are looked at first: about those that are in the station with it. */
    static final int FIRST_MARGIN = 12;

    /**
     * An annealing takes fixed trains into account up to this many seconds past the last hold. More slows it. A plan that
     * runs into a later train is refused.
     */
    private static final int ANNEALING_REACH = 1800;

    private final Admission admission;
    private final Objective objective;
    private final WorkingSet schedule;
    private final Map<Integer, Job> jobsByRank = new HashMap<>();
    private final long obstacleCost;
    private long lowerBound;

    private long highestBound = Long.MAX_VALUE;

    Incumbent(Admission admission, Objective objective, SearchOutcome first) {
        this.admission = admission;
        this.objective = objective;
        schedule = new WorkingSet(admission.compiled(), admission.obstacles());
        obstacleCost = schedule.cost();
        first.plan().forEach(schedule::put);
        admission.jobs().forEach(job -> jobsByRank.put(job.service().rank(), job));
        lowerBound = first.lowerBound();
    }

    Admission admission() {
        return admission;
    }

    Objective objective() {
        return objective;
    }

    /** With the obstacles; to be read only. */
    WorkingSet schedule() {
        return schedule;
    }

    /** The job of a working, or null for an obstacle. */
    @Nullable
    Job job(Working working) {
        return jobsByRank.get(working.service().rank());
    }

    List<Working> workings(List<Job> jobs) {
        return jobs.stream().map(job -> schedule.get(job.service())).toList();
    }

    List<Working> workings() {
        return workings(admission.jobs());
    }

    /**
     * The jobs from the first to the last that departs from the earlier plan, and {@code margin} more on each side. Without an
     * earlier plan those are all, and without a change they are the first.
     */
    List<Job> aroundChanges(int margin) {
        List<Job> jobs = admission.jobs();
        int[] changed = IntStream.range(0, jobs.size())
                .filter(at -> !schedule.get(jobs.get(at).service())
                        .runs()
                        .equals(jobs.get(at).constraints().earlier()))
                .toArray();
        int first = changed.length == 0 ? 0 : changed[0];
        int last = changed.length == 0 ? 0 : changed[changed.length - 1];
        return jobs.subList(Math.max(0, first - margin), Math.min(jobs.size(), last + 1 + margin));
    }

    /** An annealer that starts from the present plan of the {@code running} jobs. It ignores the others of the {@code free}. */
    SequenceAnnealer annealer(List<Job> free, List<Job> running, long seed) {
        int until = workings(free).stream().mapToInt(Working::until).max().orElse(Times.BEGINNING);
        List<Working> fixed = schedule.around(free, Math.min(Times.NEVER, until + ANNEALING_REACH));
        return new SequenceAnnealer(admission.compiled(), running, workings(running), fixed, seed);
    }

    long value() {
        return objective == Objective.COST ? schedule.cost() - obstacleCost : Working.makespan(workings());
    }

    long lowerBound() {
        return lowerBound;
    }

    boolean isProven() {
        return lowerBound >= value();
    }

    void raiseBound(long bound) {
        lowerBound = Math.max(lowerBound, Math.min(highestBound, bound));
    }

    /** For methods that cancel nothing: their bounds hold only up to the least value of a plan that does. */
    void capBounds(long cap) {
        highestBound = cap;
    }

    /**
     * Takes what is better of another plan for some services. Its workings that differ from the present ones fall into parts
     * that do not touch one another, and each part is taken or left by itself.
     */
    void offerParts(List<Working> other) {
        Map<Integer, List<Working>> parts = new TreeMap<>();
        List<Working> changed = other.stream()
                .filter(working ->
                        !working.runs().equals(schedule.get(working.service()).runs()))
                .toList();
        changed.forEach(working -> parts.put(working.service().rank(), new ArrayList<>(List.of(working))));
        for (Working working : changed) {
            for (Working rival : schedule.rivals(List.of(working))) {
                List<Working> own = requireNonNull(parts.get(working.service().rank()));
                List<Working> theirs = parts.get(rival.service().rank());
                if (theirs != null && !theirs.get(0).equals(own.get(0))) {
                    theirs.addAll(own);
                    own.forEach(member -> parts.put(member.service().rank(), theirs));
                }
            }
        }
        parts.forEach((rank, part) -> {
            if (part.get(0).service().rank() == rank) {
                offerIfBetter(part);
            }
        });
    }

    private void offerIfBetter(List<Working> part) {
        List<Working> old =
                part.stream().map(working -> schedule.get(working.service())).toList();
        // Reports can put trains where no search expects them, so a part must also fit together.
        WorkingSet together = new WorkingSet(admission.compiled(), part);
        if (schedule.cost(part) < schedule.cost(old)
                && part.stream()
                        .allMatch(working -> together.blockers(List.of(working)).isEmpty())) {
            offer(part);
        }
    }

    /** Takes new workings for some services, if they are no worse and fit the rest. */
    boolean offer(List<Working> workings) {
        List<Working> old = workings.stream()
                .map(working -> schedule.get(working.service()))
                .toList();
        boolean worse = objective == Objective.COST
                ? schedule.cost(workings) > schedule.cost(old)
                : Working.makespan(workings) > Working.makespan(old);
        if (worse || !schedule.blockers(workings).isEmpty()) {
            return false;
        }
        workings.forEach(schedule::put);
        return true;
    }
}
