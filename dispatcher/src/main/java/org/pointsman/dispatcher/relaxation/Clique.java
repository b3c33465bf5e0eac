package org.pointsman.dispatcher.relaxation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts of legs of which a plan makes at most one. It is made as large as it can be, so that the paths cannot escape
 * its price by a slightly different move.
 */
final class Clique {
    /** A clique stays one if all its starts are moved alike. Its resource covers shifts of up to so many seconds. */
    private static final int MAX_SHIFT = 20;

    private final MoveConflicts conflicts;
    private final List<Starts> members = new ArrayList<>();

    /**
     * @param moves a clique with moves of at least two jobs
     * @param near the jobs whose other legs may join it
     */
    Clique(MoveConflicts conflicts, List<Starts> moves, List<PricedJob> near) {
        this.conflicts = conflicts;
        moves.forEach(this::unite);
        // Two members that both took all the room between them would no longer conflict, so each takes half.
        List<Starts> halfway = members.stream().map(this::halfway).toList();
        members.clear();
        members.addAll(halfway);
        near.forEach(job -> job.likelyLegs.stream().forEach(leg -> invite(new Starts(job, leg, 0, 0))));
        for (int at = 0; at < members.size(); at++) {
            members.set(at, requireNonNull(conflicts.widest(members.get(at), members)));
        }
    }

    /** Whatever conflicts with two starts of a leg also conflicts with those between them. */
    private void unite(Starts move) {
        for (int at = 0; at < members.size(); at++) {
            Starts known = members.get(at);
            if (known.isOfSameLeg(move)) {
                members.set(
                        at, known.between(Math.min(known.first(), move.first()), Math.max(known.last(), move.last())));
                return;
            }
        }
        members.add(move);
    }

    private Starts halfway(Starts member) {
        Starts widest = requireNonNull(conflicts.widest(member, members));
        return member.between(
                member.first() - (member.first() - widest.first()) / 2,
                member.last() + (widest.last() - member.last()) / 2);
    }

    private void invite(Starts leg) {
        Starts widest = leg.leg().past ? null : conflicts.widest(leg, members);
        if (widest != null
                && widest.last() + MAX_SHIFT >= leg.leg().notBefore
                && widest.first() - MAX_SHIFT <= leg.leg().notAfter
                && members.stream().noneMatch(leg::isOfSameLeg)) {
            members.add(widest);
        }
    }

    /** The last start of any member. */
    int closes() {
        return members.stream().mapToInt(Starts::last).max().orElseThrow();
    }

    /**
     * Makes its resource, and has the members hold it. Each second of the resource is the clique shifted so that it
     * {@link #closes} then. So no move holds a second before its own start, just as on a segment.
     */
    Resource install() {
        int closes = closes();
        double usualHold = members.stream()
                .mapToInt(member -> member.last() - member.first() + 1)
                .average()
                .orElseThrow();
        Resource resource = new Resource(closes - MAX_SHIFT, closes + MAX_SHIFT + 1, usualHold);
        Arrays.fill(resource.load, 1);
        for (Starts member : members) {
            member.job()
                    .cliques
                    .get(member.number())
                    .add(new CliqueHold(resource, closes - member.last(), closes - member.first() + 1));
        }
        return resource;
    }
}
