package org.pointsman.dispatcher.criticality;

import java.util.Comparator;
import java.util.List;
import org.pointsman.station.model.Itinerary;

/**
 * What the loss of one segment or platform for good would mean.
 *
 * @param itineraries those that run over it
 * @param essential whether some entry could no longer reach an exit that it could
 * @param timetablesBroken in how many timetables trains would be left unserved, or there would be no plan
 * @param trainsUnserved over all timetables; where there is no plan, the trains that shut one another out
 * @param addedDelay over the other timetables
 * @param expanded the nodes that re-planning those took
 */
public record Criticality(
        Kind kind,
        String id,
        List<Itinerary> itineraries,
        boolean essential,
        int timetablesBroken,
        int trainsUnserved,
        long addedDelay,
        long expanded) {

    /** Most critical first. */
    public static final Comparator<Criticality> RANKING = Comparator.comparingInt(Criticality::trainsUnserved)
            .thenComparing(Criticality::essential)
            .thenComparingLong(Criticality::addedDelay)
            .thenComparingInt(criticality -> criticality.itineraries.size())
            .reversed();

    /** What is lost. */
    public enum Kind {
        SEGMENT,
        PLATFORM
    }
}
