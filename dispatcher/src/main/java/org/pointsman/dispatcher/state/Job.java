package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/** A service as the engines plan it: an acyclic graph of the positions where its train can stand and the legs between them. */
public final class Job {
    final Service service;
    final JobConstraints constraints;
    final JobNode start;
    final int positionCount;
    final List<TimedItinerary> timedItineraries;
    /** The portal by which its last train leaves, or -1. */
    final int exit;

    final int lastWeight;

    Job(
            Service service,
            JobConstraints constraints,
            JobNode start,
            int positionCount,
            List<TimedItinerary> timedItineraries) {
        this.service = service;
        this.constraints = constraints;
        this.start = start;
        this.positionCount = positionCount;
        this.timedItineraries = timedItineraries;
        Train last = service.trains().get(service.trains().size() - 1);
        exit = last.exit() == null ? -1 : last.exit().index();
        lastWeight = last.weight();
    }

    public static Job of(CompiledStation compiled, Service service, JobConstraints constraints) {
        return new JobBuilder(compiled, service, constraints).build();
    }

    public Service service() {
        return service;
    }

    public JobConstraints constraints() {
        return constraints;
    }

    /** No plan costs less for this service. */
    public long leastCost() {
        return start.floor;
    }

    /** No plan ends this service earlier. */
    public int leastEnd() {
        return start.endFloor;
    }

    /** The least weight of its trains. */
    public int leastWeight() {
        return Math.min(lastWeight, service.first().weight());
    }

    /** The least time that the service needs, if it never waits for the timetable. */
    public int leastRun() {
        return start.leastRun;
    }

    /** Whether any itineraries lead where it has to go. */
    public boolean hasRoute() {
        return start.legs.length > 0;
    }

    /** Whether it has a route on which no leg but those of the past touches one of these segments. */
    public boolean hasRouteAvoiding(Set<Segment> closed) {
        return leadsOn(start, closed, new BitSet());
    }

    private static boolean leadsOn(JobNode position, Set<Segment> closed, BitSet tried) {
        if (position.isDone() || tried.get(position.index)) {
            return position.isDone();
        }
        tried.set(position.index);
        for (Leg leg : position.legs) {
            Itinerary itinerary = leg.timed.itinerary();
            List<Segment> segments =
                    itinerary == null ? requireNonNull(leg.platform).segments() : itinerary.segments();
            if ((leg.past || Collections.disjoint(closed, segments)) && leadsOn(leg.next, closed, tried)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is on the track before any plan can move it: it stands there from the start, or has a past. */
    public boolean isResident() {
        return start.stand.segments().length > 0 || Arrays.stream(start.legs).anyMatch(leg -> leg.past);
    }
}
