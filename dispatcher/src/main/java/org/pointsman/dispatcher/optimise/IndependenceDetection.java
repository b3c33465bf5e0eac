package org.pointsman.dispatcher.optimise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;

/**
 * Independence detection. Each group of a {@link Partition} is solved with the station to itself, and an open group is
 * merged with a group that is in its way. When no open group is left, the plan is optimal.
 */
final class IndependenceDetection implements ImprovementMethod {
    /**
     * Groups that are solved side by side, at the first width and at the widest. More keep the cores busy, but waste work when
     * two want the same partner, and make a round long.
     */
    private static final int BATCH = 32;

    private static final int LAST_BATCH = 4;

    /** Partners that are tried, one at a time, for a small group. More find a larger gain, at one search each. */
    private static final int MAX_CANDIDATES = 3;

    /**
     * A group of at least {@code LARGE} jobs is slow to solve. It therefore does not try its partners one at a time,
     * but takes the first, and all others of up to {@code SMALL} jobs, in one search.
     */
    private static final int LARGE = 6;

    private static final int SMALL = 3;

    /** How often more partners may join a group before its proof. More save proofs, but the bound rises in fewer steps. */
    private static final int MAX_PROBES = 4;

    /** The beam and the group size are capped at first, so that easy groups raise the bound before hard ones take time. */
    private static final int FIRST_WIDTH = 64;

    private static final int FIRST_SIZE = 8;

    /**
     * When no group is left to try under the caps, the width is multiplied by the first number, and the size grows to
     * the second, in per cent. Larger steps repeat less work, and let hard groups in sooner.
     */
    private static final int WIDTH_GROWTH = 4;

    private static final int SIZE_GROWTH = 140;

    /**
     * In a queue every train is in every other's way, and wide searches take seconds to bring little. So if the groups
     * explain little once this width has been tried, they get only the nodes of all methods divided by the share.
     */
    private static final int QUEUE_WIDTH = 256;

    private static final int QUEUE_SHARE = 30;

    private final Incumbent incumbent;
    private final SearchStatistics statistics;
    private final Partition partition;
    /** Smallest first: they are the cheapest to settle. */
    private final NavigableSet<Group> agenda = new TreeSet<>(
            Comparator.<Group>comparingInt(group -> group.jobs.size()).thenComparingInt(Group::rank));

    private int maxWidth = FIRST_WIDTH;
    private int maxSize = FIRST_SIZE;

    /** A group in place of those that it was made of. */
    private record Merger(Set<Group> parts, Group whole) {
        long gain() {
            return whole.alone.lowerBound()
                    - parts.stream().mapToLong(part -> part.alone.lowerBound()).sum();
        }
    }

    IndependenceDetection(Incumbent incumbent, Partition partition, SearchStatistics statistics) {
        this.incumbent = incumbent;
        this.partition = partition;
        this.statistics = statistics;
        agenda.addAll(partition.groups());
    }

    @Override
    public long ownGap(Incumbent best) {
        return best.value() - partition.groupsBound();
    }

    @Override
    public boolean isDue(long allNodes) {
        boolean wide = maxWidth > QUEUE_WIDTH || (maxWidth == QUEUE_WIDTH && agenda.isEmpty());
        return !(wide && partition.explainsLittle()) || statistics.evaluated() <= allNodes / QUEUE_SHARE;
    }

    @Override
    public boolean round(Limits limits) {
        if (agenda.isEmpty()) {
            partition.noteEasyGroupsTried();
            maxWidth = (int) Math.min(Integer.MAX_VALUE / 8, (long) WIDTH_GROWTH * maxWidth);
            maxSize = Math.min(incumbent.admission().jobs().size(), maxSize * SIZE_GROWTH / 100);
            agenda.addAll(partition.groups());
        }
        List<Group> batch = new ArrayList<>();
        int batchSize = Math.max(LAST_BATCH, BATCH * FIRST_WIDTH / maxWidth);
        while (!agenda.isEmpty() && batch.size() < batchSize) {
            Group group = requireNonNull(agenda.pollFirst());
            if (partition.contains(group)
                    && partition.isOpen(group)
                    && !(incumbent.offer(group.alone.plan()) && group.alone.proven() && !partition.isOpen(group))) {
                batch.add(group);
            }
        }
        RussianDollSearch solver = new RussianDollSearch(
                incumbent.admission(), new CancellingEngine(new MoveEngine(1, true, statistics)), limits);
        List<List<List<Group>>> choices = batch.stream().map(this::candidates).toList();
        // Two groups often choose one another, and the pair is solved once.
        Map<Set<Group>, Merger> solved = new ConcurrentHashMap<>();
        try {
            choices.stream().flatMap(List::stream).map(Set::copyOf).distinct().toList().parallelStream()
                    .forEach(parts -> solved.put(parts, merge(parts, solver)));
        } finally {
            // What was finished before a limit still counts.
            for (int at = 0; at < batch.size(); at++) {
                Group group = batch.get(at);
                choices.get(at).stream()
                        .map(parts -> solved.get(Set.copyOf(parts)))
                        .filter(Objects::nonNull)
                        .max(Comparator.comparingDouble(merger -> (merger.gain() + 0.5) / merger.whole.jobs.size()))
                        .ifPresent(merger -> commit(group, merger));
            }
            partition.raiseBound();
        }
        return true;
    }

    /** What to solve for a group: itself again if it is not solved yet, and else itself with groups that are in its way. */
    private List<List<Group>> candidates(Group group) {
        if (!group.alone.proven()) {
            return List.of(List.of(group));
        }
        List<Group> rivals = rivals(group.alone.plan(), group.jobs.size());
        if (group.jobs.size() < LARGE || rivals.isEmpty()) {
            return rivals.stream().map(rival -> List.of(group, rival)).toList();
        }
        List<Group> parts = new ArrayList<>(List.of(group, rivals.get(0)));
        rivals.stream().skip(1).filter(rival -> rival.jobs.size() <= SMALL).forEach(parts::add);
        return List.of(parts);
    }

    /**
     * Solves some groups as one. Proving a large group is slow, so a narrow search comes first. If its plan runs into
     * further small groups, they are added before the proof, which would otherwise have to be repeated with them.
     */
    private Merger merge(Set<Group> first, RussianDollSearch solver) {
        Set<Group> parts = new HashSet<>(first);
        RussianDollSearch.Dolls probe = probe(parts, solver);
        for (int round = 0;
                round < MAX_PROBES
                        && first.size() > 1
                        && probe.jobs().size() >= RussianDollSearch.FEW_JOBS
                        && !probe.whole().proven();
                round++) {
            List<Group> more = rivals(probe.whole().plan(), probe.jobs().size()).stream()
                    .filter(rival -> rival.jobs.size() <= SMALL)
                    .toList();
            if (more.isEmpty()) {
                break;
            }
            parts.addAll(more);
            probe = probe(parts, solver);
        }
        return new Merger(parts, new Group(solver.prove(probe, maxWidth)));
    }

    private RussianDollSearch.Dolls probe(Set<Group> parts, RussianDollSearch solver) {
        List<Job> jobs = Group.jobsOf(parts);
        List<Working> plan = incumbent.workings(jobs);
        SearchOutcome own = parts.iterator().next().alone;
        if (parts.size() == 1
                && own.value() < Working.cost(plan, incumbent.admission().obstaclesInTheWay())) {
            plan = own.plan();
        }
        return solver.probe(parts.stream().map(part -> part.dolls).toList(), jobs, plan, maxWidth);
    }

    /** The smallest groups that are in the way of a plan, and that may join a group of {@code size} jobs. */
    private List<Group> rivals(List<Working> plan, int size) {
        return incumbent.schedule().rivals(plan).stream()
                .map(incumbent::job)
                .filter(Objects::nonNull)
                .map(partition::groupOf)
                .distinct()
                .filter(other ->
                        (other.alone.proven() || !partition.isOpen(other)) && size + other.jobs.size() <= maxSize)
                .sorted(Comparator.comparingInt(other -> other.jobs.size()))
                .limit(MAX_CANDIDATES)
                .toList();
    }

    private void commit(Group first, Merger merger) {
        if (!merger.parts.stream().allMatch(partition::contains)) {
            if (partition.contains(first)) {
                agenda.add(first);
            }
            return;
        }
        merger.parts.forEach(agenda::remove);
        partition.replace(merger.parts, merger.whole);
        if (merger.whole.alone.proven()) {
            agenda.add(merger.whole);
        } else {
            // It waits for a wider beam.
            incumbent.offer(merger.whole.alone.plan());
        }
    }
}
