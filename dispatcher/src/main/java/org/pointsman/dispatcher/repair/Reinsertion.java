package org.pointsman.dispatcher.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;

/**
 * Finds a place for the trains that a disruption has hit, a few at a time in the timetable's order. Where the anchored
 * trains leave no room, or only a poor one, earlier trains in the way are freed with them, and later ones are put off to be
 * planned in their turn.
 */
final class Reinsertion {
    /** The trains that are planned together. More make way for one another better, and make each search slower. */
    private static final int GROUP = 2;

    /** How often earlier trains may be freed before it gives up, and the rolling horizon takes over. */
    private static final int MAX_WIDENINGS = 20;
    /** What putting a train off is expected to cost it and those after it, beyond the change penalty. */
    private static final int EXPECTED_DELAY = 200;

    private final RepairState state;
    private final WorkingSet schedule;
    private final NavigableSet<Job> pending =
            new TreeSet<>(Comparator.comparingInt(job -> job.service().rank()));
    private int widenings;

    Reinsertion(RepairState state, List<Job> hit) {
        this.state = state;
        this.schedule = state.schedule();
        pending.addAll(hit);
    }

    /** Returns false if it gets stuck, which proves nothing. */
    boolean run() {
        while (!pending.isEmpty()) {
            List<Job> group = new ArrayList<>();
            for (Job job : pending) {

                // A train on the track must be planned before others plan around it.
                if (group.size() < GROUP || job.isResident()) {
                    group.add(job);
                }
            }
            if (state.isSpent() || !place(group)) {
                return false;
            }
            group.forEach(pending::remove);
        }
        return true;
    }

    /** Only trains after the group's first can be put off. So the group can always follow the others, and the sweep ends. */
    private Predicate<Working> cannotBePutOff(List<Job> group) {
        int first = group.stream().mapToInt(job -> job.service().rank()).min().orElseThrow();
        return working -> {
            Job job = state.job(working);
            return job == null || job.isResident() || working.service().rank() < first;
        };
    }

    private boolean place(List<Job> group) {
        SearchOutcome unanchored = state.probe(group, cannotBePutOff(group), Engine.Search.NO_BOUND);
        if (!unanchored.found()) {
            return widen(group) && place(group);
        }
        List<Working> inTheWay = schedule.blockers(unanchored.plan());
        long price = inTheWay.stream()
                .map(working -> requireNonNull(state.job(working)))
                .mapToLong(job -> job.constraints().changePenalty() + (long) EXPECTED_DELAY * job.leastWeight())
                .sum();
        SearchOutcome anchored =
                inTheWay.isEmpty() ? unanchored : state.probe(group, working -> true, unanchored.value() + price + 1);
        if (anchored.found()) {
            return state.plan(group, anchored, Engine.Search.NO_BOUND);
        }
        for (Working working : inTheWay) {
            schedule.remove(working.service());
            pending.add(requireNonNull(state.job(working)));
        }
        return state.plan(group, unanchored, Engine.Search.NO_BOUND);
    }

    /** Frees the firm trains that stand in the way of what the group would do alone. */
    private boolean widen(List<Job> group) {
        SearchOutcome alone = state.probe(group, working -> state.job(working) == null, Engine.Search.NO_BOUND);
        if (!alone.found() || ++widenings > MAX_WIDENINGS) {
            return false;
        }
        List<Working> inTheWay = schedule.blockers(alone.plan()).stream()
                .filter(cannotBePutOff(group))
                .toList();
        for (Working working : inTheWay) {
            schedule.remove(working.service());
            group.add(requireNonNull(state.job(working)));
        }
        return !inTheWay.isEmpty();
    }
}
