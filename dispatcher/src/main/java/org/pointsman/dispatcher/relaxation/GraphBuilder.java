package org.pointsman.dispatcher.relaxation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.BlockedIntervals;
import org.pointsman.dispatcher.state.Bottlenecks;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.Subproblem;

/** Unrolls a job's graph over time, as far as a path can cost no more than a cap without prices, and charges its arcs. */
final class GraphBuilder {
    private final Subproblem problem;
    private final Bottlenecks track;
    private final JobLegs legs;
    private final SegmentResources segments;
    private final TimeGrid grid;
    private final long cap;
    private final List<List<PricedVertex>> byNode = new ArrayList<>();
    private final List<Resource> found = new ArrayList<>();

    GraphBuilder(Subproblem problem, JobLegs legs, SegmentResources segments, long cap) {
        this.problem = problem;
        this.legs = legs;
        this.segments = segments;
        this.cap = cap;
        grid = segments.grid;
        track = problem.compiled().bottlenecks();
        for (int node = 0; node < legs.nodeCount(); node++) {
            byNode.add(new ArrayList<>(0));
        }
    }

    /** The {@code cliques} are given by the number of the leg that holds them. */
    PricedGraph build(List<List<CliqueHold>> cliques) {
        PricedVertex start = vertex(legs.start, Times.NEVER);
        start.entered = Times.BEGINNING;
        start.ready = Times.BEGINNING;
        start.leastSpent = 0;
        List<PricedVertex> vertices = new ArrayList<>();
        for (JobNode node : legs.nodes) {
            for (PricedVertex vertex : byNode.get(node.index)) {
                vertices.add(vertex);
                for (int at = 0; at < node.legs.length; at++) {
                    addArcs(vertex, legs.first(node) + at);
                }
            }
        }
        int buffer = problem.compiled().scenario().buffer();
        for (int at = vertices.size() - 1; at >= 0; at--) {
            PricedVertex vertex = vertices.get(at);
            vertex.trim();
            for (int segment : track.standing(vertex.node.stand)) {
                segments.collect(
                        segment,
                        grid.point(vertex.entered),
                        vertex.last + grid.point(vertex.node.overlap + buffer),
                        vertex.stand);
            }
            int ownStand = vertex.stand.size();
            if (at == 0 && legs.turnBehind != null) {
                segments.collect(
                        legs.turnBehind.segment(),
                        Times.BEGINNING,
                        vertex.last + grid.point(legs.turnBehind.headway()),
                        vertex.stand);
            }
            for (Arc arc : vertex.arcs) {
                chargeLeaving(vertex, ownStand, arc);
                charge(arc, cliques.get(arc.number));
            }
        }
        return new PricedGraph(vertices, cap);
    }

    private PricedVertex vertex(JobNode node, int deadline) {
        for (PricedVertex known : byNode.get(node.index)) {
            if (known.deadline == deadline) {
                return known;
            }
        }
        PricedVertex vertex = new PricedVertex(node, deadline);
        byNode.get(node.index).add(vertex);
        return vertex;
    }

    /** Adds an arc for each gap between the leg's blocked intervals. */
    private void addArcs(PricedVertex from, int number) {
        Leg leg = legs.get(number);
        BlockedIntervals blocked = problem.blocked;
        long latest = Math.min(
                Math.min(leg.notAfter, from.deadline - from.node.overlap),
                Math.floorDiv(cap - from.leastSpent - leg.offset, leg.weight));
        int start = blocked.earliestStart(leg, Math.max(from.ready, leg.notBefore));
        while (start <= latest && start < Times.NEVER && from.leastSpent + leg.leastCost(start) <= cap) {
            int last = (int) Math.min(latest, blocked.lastStartInGap(leg, start));
            PricedVertex to = null;
            if (!leg.next.isLast) {
                to = vertex(leg.next, leg.past ? Times.NEVER : blocked.deadline(leg, start));
                to.entered = Math.min(to.entered, start);
                to.ready = Math.min(to.ready, start + leg.duration);
                to.leastSpent = Math.min(to.leastSpent, from.leastSpent + leg.cost(start));
            }
            from.arcs.add(new Arc(leg, number, to, grid, grid.point(start), grid.point(last)));
            start = blocked.earliestStart(leg, last + 1);
        }
    }

    /** The resources of a stand past the first {@code ownStand} are those of the job's turn. */
    private void chargeLeaving(PricedVertex from, int ownStand, Arc arc) {
        for (int at = 0; at < from.stand.size(); at++) {
            if (legs.isFirst(arc.number)) {
                arc.charges.begin(from.stand.get(at), -Charges.FOREVER);
            }
            arc.charges.end(
                    from.stand.get(at),
                    grid.point(
                            at < ownStand
                                    ? legs.lingering(arc.number)
                                    : requireNonNull(legs.turnBehind).headway()));
        }
    }

    private void charge(Arc arc, List<CliqueHold> cliques) {
        Leg leg = arc.leg;
        if (legs.isFirst(arc.number) && legs.turnAhead != null) {
            found.clear();
            segments.collect(legs.turnAhead.segment(), arc.first, Times.NEVER, found);
            for (Resource resource : found) {
                arc.hold(resource, 0, resource.until - arc.first);
            }
        }
        int[] running = track.running(leg.timed);
        for (int position = 0; position < running.length; position++) {
            hold(arc, running[position], legs.runningHold(leg, position));
        }
        for (CliqueHold clique : cliques) {
            arc.hold(clique.resource(), clique.from(), clique.until());
        }
        if (arc.to == null) {
            for (int segment : track.standing(leg.timed.stand())) {
                hold(arc, segment, JobLegs.lastHold(leg));
            }
        } else {
            arc.charges.stand(arc.to.stand);
        }
    }

    private void hold(Arc arc, int segment, int seconds) {
        int duration = grid.point(seconds);
        found.clear();
        segments.collect(segment, arc.first, arc.last + duration, found);
        for (Resource resource : found) {
            arc.hold(resource, 0, duration);
        }
    }
}
