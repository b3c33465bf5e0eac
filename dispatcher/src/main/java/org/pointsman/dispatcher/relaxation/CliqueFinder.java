package org.pointsman.dispatcher.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds cliques that the sampled paths overuse. A clique is a set of moves of which any two conflict, so that a plan
 * makes at most one of them.
 */
final class CliqueFinder {
    /** A clique is worth a price once the paths make this many of its moves on average. Less gives many weak ones. */
    private static final double LEAST_LOAD = 1.1;

    /** A search begins at each move that at least this share of its job's paths make. */
    private static final double SEED_SHARE = 0.1;

    /** It looks at the moves that start up to so many seconds from that one. */
    private static final int REACH = 150;

    private final MoveConflicts conflicts;
    private final int paths;

    /** By their start. */
    private final List<Sample> samples = new ArrayList<>();

    private static final class Sample {
        final Starts move;
        final int count;
        boolean inClique;

        Sample(Starts move, int count) {
            this.move = move;
            this.count = count;
        }
    }

    /** Each job's samples are of so many paths. */
    CliqueFinder(MoveConflicts conflicts, List<PricedJob> jobs, int paths) {
        this.conflicts = conflicts;
        this.paths = paths;
        for (PricedJob job : jobs) {
            for (int at = 0; at < job.samples.size(); at++) {
                Starts move = new Starts(job, job.samples.leg(at), job.samples.start(at), job.samples.start(at));
                if (!move.leg().past) {
                    samples.add(new Sample(move, job.samples.count(at)));
                }
            }
        }
        samples.sort(Comparator.comparingInt(sample -> sample.move.first()));
    }

    List<Clique> find() {
        List<Clique> cliques = new ArrayList<>();
        int oldest = 0;
        for (Sample seed : samples) {
            while (samples.get(oldest).move.first() < seed.move.first() - REACH) {
                oldest++;
            }
            if (seed.inClique || seed.count < SEED_SHARE * paths) {
                continue;
            }
            List<Sample> rivals = rivals(seed, oldest);
            List<Sample> members = peel(rivals.subList(0, Math.min(Long.SIZE, rivals.size())));
            if (!members.isEmpty()) {
                members.forEach(member -> member.inClique = true);
                cliques.add(new Clique(
                        conflicts,
                        members.stream().map(member -> member.move).toList(),
                        rivals.stream()
                                .map(rival -> rival.move.job())
                                .distinct()
                                .toList()));
            }
        }
        return cliques;
    }

    /** The moves that conflict with one, the most frequent first; none if they are too rare for a clique. */
    private List<Sample> rivals(Sample seed, int oldest) {
        List<Sample> rivals = new ArrayList<>();
        int total = 0;
        for (int at = oldest; at < samples.size() && samples.get(at).move.first() <= seed.move.first() + REACH; at++) {
            if (conflicts.conflict(seed.move, samples.get(at).move)) {
                rivals.add(samples.get(at));
                total += samples.get(at).count;
            }
        }
        if (total <= LEAST_LOAD * paths) {
            return List.of();
        }
        rivals.sort(Comparator.comparingInt(rival -> -rival.count));
        return rivals;
    }

    /**
     * Drops the move that fits with most of the others, until a clique is left. Returns none if the rest is not
     * overused. Sets of moves are the bits of a long.
     */
    private List<Sample> peel(List<Sample> moves) {
        long[] fitting = new long[moves.size()];
        int[] fits = new int[moves.size()];
        long kept = 0;
        int total = 0;
        for (int one = 0; one < moves.size(); one++) {
            kept |= 1L << one;
            total += moves.get(one).count;
            for (int other = 0; other < one; other++) {
                if (!conflicts.conflict(moves.get(one).move, moves.get(other).move)) {
                    fitting[one] |= 1L << other;
                    fitting[other] |= 1L << one;
                    fits[one] += moves.get(other).count;
                    fits[other] += moves.get(one).count;
                }
            }
        }
        while (total > LEAST_LOAD * paths) {
            int worst = Long.numberOfTrailingZeros(kept);
            for (long rest = kept; rest != 0; rest &= rest - 1) {
                int at = Long.numberOfTrailingZeros(rest);
                worst = fits[at] >= fits[worst] ? at : worst;
            }
            if (fits[worst] == 0) {
                return BitSet.valueOf(new long[] {kept}).stream()
                        .mapToObj(moves::get)
                        .toList();
            }
            kept &= ~(1L << worst);
            total -= moves.get(worst).count;
            for (long rest = fitting[worst] & kept; rest != 0; rest &= rest - 1) {
                fits[Long.numberOfTrailingZeros(rest)] -= moves.get(worst).count;
            }
        }
        return List.of();
    }
}
