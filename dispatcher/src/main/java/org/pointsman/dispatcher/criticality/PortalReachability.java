package org.pointsman.dispatcher.criticality;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/** Which exits a train can reach from which entries, reversing at a platform if it must. */
final class PortalReachability {
    private PortalReachability() {}

    /** The number of such pairs while some segments are closed. */
    static int count(Station station, List<Segment> closed) {
        List<Itinerary> open = station.itineraries().stream()
                .filter(itinerary -> Collections.disjoint(itinerary.segments(), closed))
                .toList();
        int pairs = 0;
        for (Portal entry : station.portals()) {
            if (entry.entry()) {
                Set<Flag> reached = arrivals(open, Set.of(entry.flag()));
                Set<Flag> turns = new HashSet<>();
                station.platforms().stream()
                        .filter(platform -> !Collections.disjoint(platform.flags(), reached))
                        .forEach(platform -> turns.addAll(platform.flags()));
                reached.addAll(arrivals(open, turns));
                pairs += (int) station.portals().stream()
                        .filter(exit -> !exit.entry() && reached.contains(exit.flag()))
                        .count();
            }
        }
        return pairs;
    }

    private static Set<Flag> arrivals(List<Itinerary> open, Set<Flag> starts) {
        Set<Flag> reached = new HashSet<>();
        for (boolean grown = true; grown; ) {
            grown = false;
            for (Itinerary itinerary : open) {
                grown |= (starts.contains(itinerary.from()) || reached.contains(itinerary.from()))
                        && reached.add(itinerary.to());
            }
        }
        return reached;
    }
}
