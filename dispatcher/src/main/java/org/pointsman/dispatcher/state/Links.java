package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;

/**
 * The ties between the agents of a subproblem, apart from the track.
 *
 * <p>Splits, joins and connections are all one kind of precedence, a <em>link</em>: one agent leaves its platform no
 * earlier than some time after another has arrived at its own. For stock that time is the inbound train's dwell. A link
 * with a penalty may be broken at that price. A search state keeps one value for each link: {@link Times#NEVER} until the
 * feeder's arrival is known, then the time at which the link opens, and {@link Times#BEGINNING} once the onward train has
 * left. A lower value is never worse, so links take part in dominance like any other time.
 *
 * <p>Portions also use one platform, which the state shows by where they are parked, and keep their order at a flag. For
 * that the state has one more value for each pair: the flag from which the later one has left first, or -1.
 */
final class Links {
    private static final int FIXED = -1;
    private static final int BINDING = -1;
    private static final int NO_FLAG = -1;

    /** One end may be {@link #FIXED}: then {@code time} is when that train arrives or leaves. */
    private record Link(int slot, int from, int to, int gap, int penalty, int time) {}

    /** Two portions of one stock, of which the first is to leave first. */
    private record Order(int slot, int first, int second) {}

    /** What concerns one agent that is linked. */
    private static final class Ties {
        final List<Link> incoming = new ArrayList<>(2);
        final List<Link> outgoing = new ArrayList<>(2);
        final List<Order> orders = new ArrayList<>(0);
        final IntArrayList stock = new IntArrayList();
        final IntArrayList formed = new IntArrayList();

        /** The agents that may take the segments on which this one is parked. */
        final IntArrayList coupled = new IntArrayList();

        /** All the agents of its job, if there are several. */
        final IntArrayList portions = new IntArrayList();
    }

    /** The agents that have a link or are portions, in order. */
    final int[] linked;

    private final @Nullable Ties[] ties;
    private final Agent[] agents;
    private final List<Link> links = new ArrayList<>();
    private int slots;

    Links(CompiledStation compiled, Agent[] agents, int[] firstOfJob, List<Working> fixed) {
        this.agents = agents;
        ties = new Ties[agents.length];
        for (int agent = 0; agent < agents.length; agent++) {
            for (int other = firstOfJob[agent]; other < agent; other++) {
                linkStock(compiled, other, agent);
            }
        }
        if (!compiled.scenario().timetable().connections().isEmpty()) {
            linkConnections(compiled, fixed);
        }
        for (int agent = 0; agent < agents.length; agent++) {
            for (int other = firstOfJob[agent]; other < agent; other++) {
                if (!Collections.disjoint(
                        agents[other].first().stock(), agents[agent].first().stock())) {
                    Order order = new Order(slots++, other, agent);
                    of(other).orders.add(order);
                    of(agent).orders.add(order);
                }
            }
        }
        IntArrayList found = new IntArrayList();
        for (int agent = 0; agent < agents.length; agent++) {
            if (ties[agent] != null) {
                found.add(agent);
            }
        }
        linked = found.toIntArray();
    }

    private Ties of(int agent) {
        Ties own = ties[agent];
        if (own == null) {
            own = new Ties();
            ties[agent] = own;
        }
        return own;
    }

    /** Within a job, the trains that enter come before those that they form. */
    private void linkStock(CompiledStation compiled, int earlier, int later) {
        Train inbound = agents[earlier].first();
        Train train = agents[later].first();
        of(earlier).portions.add(later);
        of(later).portions.add(earlier);
        if (train.stock().contains(inbound.id())) {
            add(earlier, later, inbound.minDwell(), BINDING, 0);
            of(earlier).formed.add(later);
            of(earlier).coupled.add(later);
            of(later).stock.add(earlier);
        } else if (!Collections.disjoint(compiled.formedFrom(inbound), compiled.formedFrom(train))) {
            of(earlier).coupled.add(later);
            of(later).coupled.add(earlier);
        }
    }

    private void linkConnections(CompiledStation compiled, List<Working> fixed) {
        Map<String, Integer> agentOf = new HashMap<>();
        NavigableSet<Integer> numbers = new TreeSet<>();
        for (int agent = 0; agent < agents.length; agent++) {
            for (Train train : agents[agent].trains()) {
                agentOf.put(train.id(), agent);
                numbers.addAll(compiled.connections(train));
            }
        }
        for (int number : numbers) {
            Connection connection = compiled.connection(number);
            Integer from = agentOf.get(connection.from());
            Integer to = agentOf.get(connection.to());
            if (from != null && to != null) {
                add(from, to, connection.minTime(), requireNonNullElse(connection.penalty(), BINDING), 0);
            }
        }
        for (Working working : fixed) {
            for (Transfer transfer : working.transfers()) {
                Connection connection = transfer.connection();
                Integer free = agentOf.get(transfer.isFeeder() ? connection.to() : connection.from());
                if (free != null) {
                    add(
                            transfer.isFeeder() ? FIXED : free,
                            transfer.isFeeder() ? free : FIXED,
                            connection.minTime(),
                            requireNonNullElse(connection.penalty(), transfer.isPast() ? 0 : BINDING),
                            transfer.time());
                }
            }
        }
    }

    private void add(int from, int to, int gap, int penalty, int time) {
        Link link = new Link(slots++, from, to, gap, penalty, time);
        links.add(link);
        if (from != FIXED) {
            of(from).outgoing.add(link);
        }
        if (to != FIXED) {
            of(to).incoming.add(link);
        }
    }

    boolean isLinked(int agent) {
        return ties[agent] != null;
    }

    /** Whether the agent is one of several in its job. */
    boolean isPortion(int agent) {
        return isLinked(agent) && !of(agent).portions.isEmpty();
    }

    /** The parked agents whose stock this one takes away. */
    IntArrayList stock(int agent) {
        return of(agent).stock;
    }

    /** The agents that leave with this one's stock. */
    IntArrayList formed(int agent) {
        return of(agent).formed;
    }

    /** Whether an agent may take the segments on which another is parked, once that has arrived. */
    boolean mayShare(int agent, int parked) {
        return isLinked(parked) && of(parked).coupled.contains(agent);
    }

    /** The values before anything has moved. */
    int[] initial() {
        int[] values = new int[slots];
        Arrays.fill(values, NO_FLAG);
        for (Link link : links) {
            values[link.slot] =
                    link.to == FIXED ? Times.BEGINNING : link.from == FIXED ? link.time + link.gap : Times.NEVER;
        }
        return values;
    }

    /** Copies the values, with a lower bound in place of each opening time that is not known yet. */
    void estimate(int[] values, IntUnaryOperator earliestArrival, int[] into) {
        System.arraycopy(values, 0, into, 0, slots);
        for (Link link : links) {
            if (values[link.slot] == Times.NEVER) {
                into[link.slot] = Math.min(Times.NEVER, earliestArrival.applyAsInt(link.from) + link.gap);
            }
        }
    }

    /** The earliest start that the links allow for a leg of a linked agent; {@link Times#NEVER} if they bar it. */
    int earliestStart(JobNode[] positions, int[] values, int agent, Leg leg) {
        Ties own = of(agent);
        for (int at = 0; leg.platform != null && at < own.portions.size(); at++) {
            Platform taken = positions[own.portions.getInt(at)].parkedAt;
            if (taken != null && !taken.equals(leg.platform)) {
                return Times.NEVER;
            }
        }
        int start = Times.BEGINNING;
        if (leg.departs && !leg.past) {
            for (Link link : own.incoming) {
                start = link.penalty == BINDING ? Math.max(start, values[link.slot]) : start;
            }
            for (Order order : own.orders) {
                start = order.first == agent && values[order.slot] == flag(leg) ? Times.NEVER : start;
            }
        }
        return start;
    }

    private static int flag(Leg leg) {
        return requireNonNull(leg.timed.itinerary()).from().index();
    }

    /** The latest start at which a leg of a linked agent arrives in time for the fixed trains that must wait for it. */
    int latestStart(int agent, Leg leg) {
        int latest = Times.NEVER;
        if (leg.arrives && !leg.past) {
            for (Link link : of(agent).outgoing) {
                if (link.to == FIXED && link.penalty == BINDING) {
                    latest = Math.min(latest, link.time - link.gap - leg.timed.runTime());
                }
            }
        }
        return latest;
    }

    /** The penalties of the links that a leg of a linked agent breaks by starting at this time. */
    long penalty(int[] values, int agent, Leg leg, int start) {
        long sum = 0;
        if (leg.departs) {
            for (Link link : of(agent).incoming) {
                sum += link.penalty > 0 && start < values[link.slot] ? link.penalty : 0;
            }
        } else if (leg.arrives) {
            for (Link link : of(agent).outgoing) {
                boolean missed = link.to == FIXED && start + leg.timed.runTime() + link.gap > link.time;
                sum += link.penalty > 0 && missed ? link.penalty : 0;
            }
        }
        return sum;
    }

    /** The next time after {@code start} until which waiting saves a penalty; {@link Times#NEVER} if there is none. */
    int nextOpening(int[] values, int agent, Leg leg, int start) {
        int next = Times.NEVER;
        if (leg.departs && isLinked(agent)) {
            for (Link link : of(agent).incoming) {
                next = link.penalty > 0 && values[link.slot] > start ? Math.min(next, values[link.slot]) : next;
            }
        }
        return next;
    }

    /** The values once a linked agent has started a leg. */
    int[] after(JobNode[] positions, int[] before, int agent, Leg leg, int start) {
        if (!leg.arrives && !leg.departs) {
            return before;
        }
        int[] values = before.clone();
        Ties own = of(agent);
        for (Link link : leg.arrives ? own.outgoing : own.incoming) {
            if (leg.departs) {
                values[link.slot] = Times.BEGINNING;
            } else if (values[link.slot] == Times.NEVER) {
                values[link.slot] = start + leg.timed.runTime() + link.gap;
            }
        }
        for (Order order : own.orders) {
            if (leg.departs) {
                boolean overtakes = order.second == agent && positions[order.first] == agents[order.first].start();
                values[order.slot] = overtakes ? flag(leg) : NO_FLAG;
            }
        }
        return values;
    }

    /** Whether one set of values allows all that another does, when nothing starts before {@code now}. */
    boolean dominates(int[] values, int[] others, int now) {
        for (int slot = 0; slot < slots; slot++) {
            boolean asFree = slot < links.size()
                    ? values[slot] <= Math.max(others[slot], now)
                    : values[slot] == NO_FLAG || values[slot] == others[slot];
            if (!asFree) {
                return false;
            }
        }
        return true;
    }
}
