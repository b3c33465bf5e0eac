package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Transfer;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Train;

/** A plan under construction: at most one working for each service, indexed by time, by portal and by connection. */
public final class WorkingSet {
    /** Seconds in a bucket of the time index: about the stay of one train, so that most workings lie in one or two. */
    private static final int SLOT = 600;

    /** A working that spans more buckets is kept in one list that every query reads. */
    private static final int MAX_SLOTS = 64;

    private record Queued(Working working, int start) {}

    private record End(Working working, Transfer transfer) {}

    private final CompiledStation compiled;
    private final NavigableMap<Integer, Working> byRank = new TreeMap<>();
    private final NavigableMap<Integer, List<Working>> bySlot = new TreeMap<>();
    private final List<Working> lasting = new ArrayList<>();

    /** By portal, then by the rank of the train. */
    private final List<NavigableMap<Integer, Queued>> queues = new ArrayList<>();

    /** By connection: its feeder's end, then its onward train's. */
    private final @Nullable End[] ends;

    private long cost;

    public WorkingSet(CompiledStation compiled, Collection<Working> workings) {
        this.compiled = compiled;
        compiled.scenario().station().portals().forEach(portal -> queues.add(new TreeMap<>()));
        ends = new End[2 * compiled.scenario().timetable().connections().size()];
        workings.forEach(this::put);
    }

    /** Adds a working, in place of any that its service had. */
    public void put(Working working) {
        remove(working.service());
        byRank.put(working.service().rank(), working);
        cost += cost(List.of(working));
        working.entries()
                .forEach(entry -> queues.get(entry.portal()).put(entry.rank(), new Queued(working, entry.start())));
        working.transfers()
                .forEach(transfer -> ends[slot(transfer.number(), transfer.isFeeder())] = new End(working, transfer));
        buckets(working).forEach(bucket -> bucket.add(working));
    }

    public void remove(Service service) {
        Working old = byRank.remove(service.rank());
        if (old != null) {
            cost -= cost(List.of(old));
            old.entries().forEach(entry -> queues.get(entry.portal()).remove(entry.rank()));
            old.transfers().forEach(transfer -> ends[slot(transfer.number(), transfer.isFeeder())] = null);
            buckets(old).forEach(bucket -> bucket.remove(old));
        }
    }

    private static int slot(int connection, boolean feeder) {
        return 2 * connection + (feeder ? 0 : 1);
    }

    private List<List<Working>> buckets(Working working) {
        int first = Math.floorDiv(working.from(), SLOT);
        int last = Math.floorDiv(working.until(), SLOT);
        if (last - first > MAX_SLOTS) {
            return List.of(lasting);
        }
        List<List<Working>> buckets = new ArrayList<>();
        for (int slot = first; slot <= last; slot++) {
            buckets.add(bySlot.computeIfAbsent(slot, key -> new ArrayList<>()));
        }
        return buckets;
    }

    public boolean has(Service service) {
        return byRank.containsKey(service.rank());
    }

    public Working get(Service service) {
        return requireNonNull(byRank.get(service.rank()));
    }

    /** Of all its workings, with the connections that they break. */
    public long cost() {
        return cost;
    }

    /** What these would cost in place of their services' workings, with the connections that they break with the others. */
    public long cost(List<Working> workings) {
        return ends.length == 0
                ? Working.cost(workings)
                : Working.cost(
                        workings, partners(workings, (own, other) -> true).values());
    }

    /** By rank: the workings of other services at the far end of those connections that pass a test. */
    private NavigableMap<Integer, Working> partners(List<Working> workings, BiPredicate<Transfer, Transfer> test) {
        NavigableMap<Integer, Working> partners = new TreeMap<>();
        for (Working working : workings) {
            for (Transfer transfer : working.transfers()) {
                End other = ends[slot(transfer.number(), !transfer.isFeeder())];
                if (other != null && test.test(transfer, other.transfer)) {
                    partners.put(other.working.service().rank(), other.working);
                }
            }
        }
        workings.forEach(working -> partners.remove(working.service().rank()));
        return partners;
    }

    /** The workings that hold track at some time between the two, both included, by rank. */
    public List<Working> during(int from, int until) {
        NavigableMap<Integer, Working> found = new TreeMap<>();
        collect(from, until, found);
        return new ArrayList<>(found.values());
    }

    private void collect(int from, int until, Map<Integer, Working> found) {
        Consumer<Working> collect = working -> {
            if (working.until() >= from && working.from() <= until) {
                found.put(working.service().rank(), working);
            }
        };
        lasting.forEach(collect);
        bySlot.subMap(Math.floorDiv(from, SLOT), true, Math.floorDiv(Math.max(from, until), SLOT), true)
                .values()
                .forEach(bucket -> bucket.forEach(collect));
    }

    /** Adds the workings ahead of a train at its portal that enter after a time, however much later. */
    private void collectAhead(int portal, int rank, int time, Map<Integer, Working> found) {
        for (Queued ahead :
                queues.get(portal).headMap(rank, false).descendingMap().values()) {
            if (ahead.start <= time) {
                break;
            }
            found.put(ahead.working.service().rank(), ahead.working);
        }
    }

    /** The workings of other services that the jobs may meet, if none of the jobs holds track after {@code until}. */
    public List<Working> around(List<Job> jobs, int until) {
        NavigableMap<Integer, Working> others = new TreeMap<>();
        int from = jobs.stream().mapToInt(job -> job.service().firstUse()).min().orElse(Times.NEVER);
        collect(Math.max(from, compiled.scenario().restrictions().now()), until, others);
        for (Job job : jobs) {
            for (Train train : job.service().trains()) {
                Portal portal = compiled.queue(train);
                if (portal != null) {
                    collectAhead(portal.index(), compiled.rank(train), until, others);
                }
                for (int number : compiled.connections(train)) {
                    End other = ends[
                            slot(number, !compiled.connection(number).from().equals(train.id()))];
                    if (other != null) {
                        others.put(other.working.service().rank(), other.working);
                    }
                }
            }
        }
        jobs.forEach(job -> others.remove(job.service().rank()));
        return new ArrayList<>(others.values());
    }

    /** The workings of other services that these cannot run with, by rank. */
    public List<Working> blockers(List<Working> workings) {
        return inTheWay(workings, Transfer::conflictsWith);
    }

    /** The blockers, and the workings with which these would break a connection at a price. */
    public List<Working> rivals(List<Working> workings) {
        return inTheWay(workings, (own, other) -> own.conflictsWith(other) || own.penalty(other) > 0);
    }

    private List<Working> inTheWay(List<Working> workings, BiPredicate<Transfer, Transfer> clash) {
        NavigableMap<Integer, Working> found = partners(workings, clash);
        for (Working working : workings) {
            Map<Integer, Working> near = new HashMap<>();
            collect(Math.min(working.from(), working.service().firstUse()), working.until(), near);
            working.entries().forEach(entry -> collectAhead(entry.portal(), entry.rank(), working.until(), near));
            workings.forEach(own -> near.remove(own.service().rank()));
            near.forEach((rank, other) -> {
                if (!found.containsKey(rank) && working.conflictsWith(other)) {
                    found.put(rank, other);
                }
            });
        }
        return List.copyOf(found.values());
    }
}
