package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Portal;

/** A plan under construction: at most one working for each service, indexed by time. */
public final class WorkingSet {
    /** Seconds in a bucket of the time index: about the stay of one train, so that most workings lie in one or two. */
    private static final int SLOT = 600;
    /** A working that spans more buckets is kept in one list that every query reads. */
    private static final int MAX_SLOTS = 64;

    private final NavigableMap<Integer, Working> byRank = new TreeMap<>();
    private final NavigableMap<Integer, List<Working>> bySlot = new TreeMap<>();
    private final List<Working> lasting = new ArrayList<>();
    private final Map<Portal, NavigableMap<Integer, Working>> queues = new HashMap<>();
    private long cost;

    public WorkingSet(Collection<Working> workings) {
        workings.forEach(this::put);
    }

    /** Adds a working, in place of any that its service had. */
    public void put(Working working) {
        remove(working.service());
        byRank.put(working.service().rank(), working);
        cost += working.cost();
        Portal entry = working.service().first().entry();
        if (entry != null) {
            queues.computeIfAbsent(entry, portal -> new TreeMap<>())
                    .put(working.service().rank(), working);
        }
        shelves(working).forEach(shelf -> shelf.add(working));
    }

    public void remove(Service service) {
        Working old = byRank.remove(service.rank());
        if (old != null) {
            cost -= old.cost();
            queue(service).remove(service.rank());
            shelves(old).forEach(shelf -> shelf.remove(old));
        }
    }

    /** The workings that enter where this service does, by rank. */
    private NavigableMap<Integer, Working> queue(Service service) {
        NavigableMap<Integer, Working> queue = queues.get(service.first().entry());
        return queue == null ? new TreeMap<>() : queue;
    }

    /** The workings ahead of a service at its portal that enter after a time, however much later. */
    private List<Working> aheadAfter(Service service, int time) {
        return queue(service).headMap(service.rank(), false).descendingMap().values().stream()
                .takeWhile(ahead -> ahead.start() > time)
                .toList();
    }

    private List<List<Working>> shelves(Working working) {
        int first = Math.floorDiv(working.from(), SLOT);
        int last = Math.floorDiv(working.until(), SLOT);
        if (last - first > MAX_SLOTS) {
            return List.of(lasting);
        }
        List<List<Working>> shelves = new ArrayList<>();
        for (int slot = first; slot <= last; slot++) {
            shelves.add(bySlot.computeIfAbsent(slot, key -> new ArrayList<>()));
        }
        return shelves;
    }

    public boolean has(Service service) {
        return byRank.containsKey(service.rank());
    }

    public Working get(Service service) {
        return requireNonNull(byRank.get(service.rank()));
    }

    /** By rank. */
    public List<Working> all() {
        return List.copyOf(byRank.values());
    }

    public long cost() {
        return cost;
    }

    /** The workings that hold track at some time between the two, both included, by rank. */
    public List<Working> during(int from, int until) {
        NavigableMap<Integer, Working> found = new TreeMap<>();
        Consumer<Working> collect = working -> {
            if (working.until() >= from && working.from() <= until) {
                found.put(working.service().rank(), working);
            }
        };
        lasting.forEach(collect);
        bySlot.subMap(Math.floorDiv(from, SLOT), true, Math.floorDiv(Math.max(from, until), SLOT), true)
                .values()
                .forEach(shelf -> shelf.forEach(collect));
        return new ArrayList<>(found.values());
    }

    /** The workings of other services that the jobs may meet, if none of the jobs holds track after {@code until}. */
    public List<Working> around(List<Job> jobs, int until) {
        Set<Integer> own = new HashSet<>();
        int from = Times.NEVER;
        for (Job job : jobs) {
            own.add(job.service().rank());
            from = Math.min(from, job.service().firstUse());
        }
        List<Working> others = during(from, until);
        for (Job job : jobs) {
            aheadAfter(job.service(), until).stream()
                    .filter(ahead -> !others.contains(ahead))
                    .forEach(others::add);
        }
        others.removeIf(working -> own.contains(working.service().rank()));
        return others;
    }

    /** The workings of other services that these cannot run with, by rank. */
    public List<Working> blockers(List<Working> workings) {
        NavigableMap<Integer, Working> blockers = new TreeMap<>();
        workings.forEach(working ->
                conflicts(working).forEach(other -> blockers.put(other.service().rank(), other)));
        workings.forEach(working -> blockers.remove(working.service().rank()));
        return List.copyOf(blockers.values());
    }

    private List<Working> conflicts(Working working) {
        List<Working> others = during(Math.min(working.from(), working.service().earliest()), working.until());
        others.addAll(aheadAfter(working.service(), working.until()));
        others.removeIf(other -> !working.conflictsWith(other));
        return others;
    }
}
