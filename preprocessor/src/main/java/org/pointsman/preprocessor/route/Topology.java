package org.pointsman.preprocessor.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.preprocessor.model.Flag;
import org.pointsman.preprocessor.model.Itinerary;
import org.pointsman.preprocessor.model.Platform;
import org.pointsman.preprocessor.model.Station;

/** Which itineraries and platforms can follow which, for any train. */
public final class Topology {
    private final Station station;
    private final List<List<Itinerary>> leaving = new ArrayList<>();
    private final List<List<Platform>> platforms = new ArrayList<>();
    private final BitSet[] ahead;
    private final BitSet[] aheadWithReversal;

    public Topology(Station station) {
        this.station = station;
        for (int flag = 0; flag < station.flags().size(); flag++) {
            leaving.add(new ArrayList<>());
            platforms.add(new ArrayList<>());
        }
        station.itineraries().forEach(itinerary -> from(itinerary.from()).add(itinerary));
        for (Platform platform : station.platforms()) {
            platform.flags().forEach(flag -> platformsAt(flag).add(platform));
        }
        ahead = station.flags().stream().map(flag -> reach(flag, false)).toArray(BitSet[]::new);
        aheadWithReversal =
                station.flags().stream().map(flag -> reach(flag, true)).toArray(BitSet[]::new);
    }

    public Station station() {
        return station;
    }

    public List<Itinerary> from(Flag flag) {
        return leaving.get(flag.index());
    }

    public List<Platform> platformsAt(Flag flag) {
        return platforms.get(flag.index());
    }

    /** The itineraries, by index, that a train at this flag may still take; to be read only. */
    BitSet ahead(Flag flag, boolean mayReverse) {
        return (mayReverse ? aheadWithReversal : ahead)[flag.index()];
    }

    /** Whether a train could come to take this itinerary a second time. */
    public boolean mayRecur(Itinerary itinerary) {
        return ahead(itinerary.to(), true).get(itinerary.index());
    }

    /** Whether a train that runs on from this flag could arrive at the platform. */
    public boolean leadsTo(Flag flag, Platform platform) {
        return ahead(flag, false).stream().anyMatch(index -> platform.flags()
                .contains(station.itineraries().get(index).to()));
    }

    private BitSet reach(Flag start, boolean mayReverse) {
        BitSet found = new BitSet();
        Set<Flag> seen = new HashSet<>();
        Deque<Flag> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Flag flag = open.remove();
            if (seen.add(flag)) {
                for (Itinerary itinerary : from(flag)) {
                    found.set(itinerary.index());
                    open.add(itinerary.to());
                }
                if (mayReverse) {
                    platformsAt(flag).forEach(platform -> open.addAll(platform.flags()));
                }
            }
        }
        return found;
    }
}
