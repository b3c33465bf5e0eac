package org.pointsman.dispatcher.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.Agent;
import org.pointsman.dispatcher.state.Bottlenecks;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.station.model.Portal;

/** The legs of a job that has one agent, numbered, with the holds that the relaxation charges for each. */
final class JobLegs {
    final Job job;
    final JobNode start;

    /** Each comes before all that it leads to. */
    final List<JobNode> nodes = new ArrayList<>();

    /** The portal at which it has yet to keep its turn, or null, and its place in the order there. */
    final @Nullable Portal queue;

    final int rank;

    /** The turns that it shares with the job ahead of it at that portal, and with the one behind; else null. */
    @Nullable
    Turn turnAhead;

    @Nullable
    Turn turnBehind;

    /**
     * The order of two jobs at a portal, as a segment of its own. The first holds it until the headway after its entry,
     * and the second from its entry on.
     */
    record Turn(int segment, int headway) {}

    private final Bottlenecks track;
    private final int buffer;
    private final List<Leg> legs = new ArrayList<>();
    private final List<JobNode> origins = new ArrayList<>();

    /** By node: the number of its first leg, and the nodes that it leads to, itself included. */
    private final int[] firstLegs;

    private final BitSet[] reachable;

    /** Takes the ends of holds. */
    interface HoldReceiver {
        /** A hold of a bottleneck segment begins (1) or ends (-1), so long after the start of the leg. */
        void accept(int segment, int offset, int change);
    }

    JobLegs(CompiledStation compiled, Job job) {
        this.job = job;
        Agent agent = job.agents().get(0);
        start = agent.start();
        queue = start.legs().stream().anyMatch(leg -> leg.past) ? null : compiled.queue(agent.first());
        rank = compiled.rank(agent.first());
        track = compiled.bottlenecks();
        buffer = compiled.scenario().buffer();
        firstLegs = new int[agent.positionCount()];
        reachable = new BitSet[agent.positionCount()];
        visit(start);
        Collections.reverse(nodes);
        for (JobNode node : nodes) {
            firstLegs[node.index] = legs.size();
            legs.addAll(node.legs());
            origins.addAll(Collections.nCopies(node.legs.length, node));
        }
    }

    private BitSet visit(JobNode node) {
        if (reachable[node.index] == null) {
            BitSet reached = new BitSet();
            reached.set(node.index);
            for (Leg leg : node.legs) {
                reached.or(visit(leg.next));
            }
            reachable[node.index] = reached;
            nodes.add(node);
        }
        return reachable[node.index];
    }

    /** Gives each two jobs that follow one another at a portal their turn. Returns the number of segments with these. */
    static int addTurns(CompiledStation compiled, List<JobLegs> jobs) {
        int segments = compiled.bottlenecks().count();
        Map<Portal, JobLegs> last = new HashMap<>();
        for (JobLegs job :
                jobs.stream().sorted(Comparator.comparingInt(job -> job.rank)).toList()) {
            JobLegs ahead = job.queue == null ? null : last.put(job.queue, job);
            if (ahead != null) {
                job.turnAhead = new Turn(segments++, compiled.headway(ahead.start, job.start));
                ahead.turnBehind = job.turnAhead;
            }
        }
        return segments;
    }

    /** The nodes are numbered below this. */
    int nodeCount() {
        return firstLegs.length;
    }

    int count() {
        return legs.size();
    }

    /** The number of a node's first leg. The others follow it. */
    int first(JobNode node) {
        return firstLegs[node.index];
    }

    Leg get(int leg) {
        return legs.get(leg);
    }

    boolean isFirst(int leg) {
        return leg < start.legs.length;
    }

    /** Whether no path takes one of the legs after the other. */
    boolean exclusive(int one, int other) {
        return !reachable[get(one).next.index].get(origins.get(other).index)
                && !reachable[get(other).next.index].get(origins.get(one).index);
    }

    /** How long after a leg's start the stand that it leaves is charged. A train must never pay twice for one second. */
    int lingering(int leg) {
        JobNode from = origins.get(leg);
        for (int segment : from.stand.segments()) {
            if (get(leg).timed.takes(segment)) {
                return 0;
            }
        }
        return Math.min(from.overlap + buffer, get(leg).duration);
    }

    /** A running hold is charged only until the move's end, since from then on the same train may take the segment again. */
    int runningHold(Leg leg, int position) {
        return Math.min(track.releases(leg.timed)[position] + buffer, leg.timed.runTime());
    }

    /** How long a last leg holds its stand. */
    static int lastHold(Leg leg) {
        return leg.stays ? Charges.FOREVER : leg.duration;
    }

    /** Gives every hold that a leg begins or ends. */
    void holds(int number, HoldReceiver receiver) {
        Leg leg = get(number);
        for (int segment : track.standing(origins.get(number).stand)) {
            if (isFirst(number)) {
                receiver.accept(segment, -Charges.FOREVER, 1);
            }
            receiver.accept(segment, lingering(number), -1);
        }
        if (isFirst(number) && turnBehind != null) {
            receiver.accept(turnBehind.segment, -Charges.FOREVER, 1);
            receiver.accept(turnBehind.segment, turnBehind.headway, -1);
        }
        if (isFirst(number) && turnAhead != null) {
            receiver.accept(turnAhead.segment, 0, 1);
            receiver.accept(turnAhead.segment, Charges.FOREVER, -1);
        }
        int[] running = track.running(leg.timed);
        for (int position = 0; position < running.length; position++) {
            receiver.accept(running[position], 0, 1);
            receiver.accept(running[position], runningHold(leg, position), -1);
        }
        for (int segment : track.standing(leg.timed.stand())) {
            receiver.accept(segment, 0, 1);
            if (leg.next.isLast) {
                receiver.accept(segment, lastHold(leg), -1);
            }
        }
    }

    /** The segments that it may hold after a time by a hold that no plan can undo: its first stand, or a move of the past. */
    BitSet fixedHoldsAfter(int time) {
        BitSet segments = new BitSet();
        if (mayStandAfter(start, time)) {
            Arrays.stream(start.stand.segments()).forEach(segments::set);
        }
        for (Leg leg : legs) {
            for (int at = 0; leg.past && at < leg.timed.running().length; at++) {
                if (leg.notAfter + leg.timed.releases()[at] + buffer > time) {
                    segments.set(leg.timed.running()[at]);
                }
            }
            if (leg.past && (leg.next.isLast ? leg.standsUntil(leg.notAfter) > time : mayStandAfter(leg.next, time))) {
                Arrays.stream(leg.timed.stand().segments()).forEach(segments::set);
            }
        }
        return segments;
    }

    private boolean mayStandAfter(JobNode node, int time) {
        return node.legs().stream().anyMatch(leg -> leg.notAfter + node.overlap + buffer > time);
    }
}
