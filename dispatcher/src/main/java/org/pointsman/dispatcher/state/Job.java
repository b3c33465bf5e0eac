package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/** A service as the engines plan it: for each of its agents, an acyclic graph of positions and the legs between them. */
public final class Job {
    /** In place of a cost, for a job that may not be cancelled. */
    public static final long MUST_RUN = Long.MAX_VALUE / 8;

    final Service service;
    final JobConstraints constraints;
    final List<Agent> agents;
    private final CompiledStation compiled;
    private final long cancelCost;

    private Job(CompiledStation compiled, Service service, JobConstraints constraints) {
        this.compiled = compiled;
        this.service = service;
        this.constraints = constraints;
        List<List<Train>> parts = service.isSequential()
                ? List.of(service.trains())
                : service.trains().stream().map(List::of).toList();
        agents = parts.stream()
                .map(trains -> new AgentBuilder(compiled, service, constraints, trains).build())
                .toList();
        cancelCost = workOutCancelCost();
    }

    public static Job of(CompiledStation compiled, Service service, JobConstraints constraints) {
        return new Job(compiled, service, constraints);
    }

    /** Trains that are linked by stock are cancelled together, so a service that has lost one of them must run. */
    private long workOutCancelCost() {
        long sum = (long) constraints.changePenalty() * constraints.earlier().size();
        for (Train train : service.trains()) {
            Long cost = compiled.scenario().timetable().cancelCost(train);
            if (cost == null
                    || isResident()
                    || compiled.formedFrom(train).size()
                            > service.formedFrom(train).size()) {
                return MUST_RUN;
            }
            sum += cost;
        }
        return sum;
    }

    public Service service() {
        return service;
    }

    public JobConstraints constraints() {
        return constraints;
    }

    /** What cancelling it costs, with the change penalty; {@link #MUST_RUN} if that is not allowed. */
    public long cancelCost() {
        return cancelCost;
    }

    public boolean mayBeCancelled() {
        return cancelCost < MUST_RUN;
    }

    public Working cancelled() {
        return Working.cancelled(service, cancelCost);
    }

    /** The working in which its trains make these runs. Its cost includes the change penalty. */
    public Working working(List<Run> runs) {
        return new Working(compiled, service, runs, constraints.price(runs));
    }

    /** The working in which its only agent takes these legs at these times. */
    public Working working(List<Leg> legs, IntList starts) {
        LegHistory history = null;
        for (int at = 0; at < legs.size(); at++) {
            history = new LegHistory(history, legs.get(at), starts.getInt(at));
        }
        return working(LegHistory.runs(history));
    }

    /** One for each train if they split or join, and else one in all. */
    public List<Agent> agents() {
        return agents;
    }

    /** No working of this job costs less. */
    public long leastCost() {
        long sum = 0;
        for (Agent agent : agents) {
            sum += agent.start().floor;
        }
        return Math.min(sum, cancelCost);
    }

    /** No plan that runs this service ends it earlier. */
    public int leastEnd() {
        return agents.stream().mapToInt(agent -> agent.start().endFloor).max().orElseThrow();
    }

    /** The least weight of its trains. */
    public int leastWeight() {
        return service.trains().stream().mapToInt(Train::weight).min().orElseThrow();
    }

    /** The least time that its trains need one after another, if they never wait for the timetable. */
    public int leastRun() {
        return (int) Math.min(
                Times.NEVER,
                agents.stream().mapToLong(agent -> agent.start().leastRun).sum());
    }

    /** Whether any itineraries lead where it has to go. */
    public boolean hasRoute() {
        return agents.size() == 1 ? agents.get(0).start().legs.length > 0 : hasRouteAvoiding(Set.of());
    }

    /** Whether its trains have routes, by way of one platform, on which only legs of the past touch these segments. */
    public boolean hasRouteAvoiding(Set<Segment> closed) {
        if (agents.size() == 1) {
            return leadsOn(agents.get(0).start(), closed, null, new BitSet());
        }
        return service.first().platforms().stream().anyMatch(platform -> agents.stream()
                .allMatch(agent -> leadsOn(agent.start(), closed, platform, new BitSet())));
    }

    private static boolean leadsOn(JobNode position, Set<Segment> closed, @Nullable Platform only, BitSet tried) {
        if (position.isLast || tried.get(position.index)) {
            return position.isLast;
        }
        tried.set(position.index);
        for (Leg leg : position.legs) {
            Itinerary itinerary = leg.timed.itinerary();
            List<Segment> segments =
                    itinerary == null ? requireNonNull(leg.platform).segments() : itinerary.segments();
            if ((only == null || leg.platform == null || only.equals(leg.platform))
                    && (leg.past || Collections.disjoint(closed, segments))
                    && leadsOn(leg.next, closed, only, tried)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is on the track before any plan can move it: it stands there from the start, or has a past. */
    public boolean isResident() {
        for (Agent agent : agents) {
            if (agent.start().stand.segments().length > 0 || agent.start().hasPast) {
                return true;
            }
        }
        return false;
    }
}
