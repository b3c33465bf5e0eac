package org.pointsman.station.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;

/** Which itineraries and platforms can follow which, for any train. */
public final class Topology {
    private final Station station;
    private final BitSet divided = new BitSet();
    private final List<List<Itinerary>> leaving = new ArrayList<>();
    private final List<List<Platform>> platforms = new ArrayList<>();

    /** By flag, without and with reversal; found at first need, since all of them take quadratic time. */
    private final AtomicReferenceArray<Reach> reaches;

    private record Reach(BitSet itineraries, BitSet platforms) {}

    public Topology(Station station) {
        this.station = station;
        for (int flag = 0; flag < station.flags().size(); flag++) {
            leaving.add(new ArrayList<>());
            platforms.add(new ArrayList<>());
        }
        station.itineraries().forEach(itinerary -> from(itinerary.from()).add(itinerary));
        for (Platform platform : station.platforms()) {
            if (platform.partOf() != null) {
                divided.set(platform.index());
                divided.set(platform.whole().index());
            }
            platform.flags().forEach(flag -> platformsAt(flag).add(platform));
        }
        reaches = new AtomicReferenceArray<>(2 * station.flags().size());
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

    /** Whether a train may stop at a platform after an itinerary. At a divided one it must stand on all its segments. */
    boolean mayStop(Train train, Itinerary itinerary, Platform platform) {
        return !divided.get(platform.index())
                || itinerary.standing(train.category()).containsAll(platform.segments());
    }

    boolean hasSections() {
        return !divided.isEmpty();
    }

    /** The itineraries, by index, that a train at this flag may still take; to be read only. */
    BitSet ahead(Flag flag, boolean mayReverse) {
        return reach(flag, mayReverse).itineraries;
    }

    /** Whether a train could come to take this itinerary a second time. */
    public boolean mayRecur(Itinerary itinerary) {
        return ahead(itinerary.to(), true).get(itinerary.index());
    }

    /** Whether a train that runs on from this flag could arrive at the platform. */
    public boolean leadsTo(Flag flag, Platform platform) {
        return reach(flag, false).platforms.get(platform.index());
    }

    private Reach reach(Flag flag, boolean mayReverse) {
        int slot = 2 * flag.index() + (mayReverse ? 1 : 0);
        if (reaches.get(slot) == null) {
            reaches.set(slot, explore(flag, mayReverse));
        }
        return reaches.get(slot);
    }

    private Reach explore(Flag start, boolean mayReverse) {
        Reach found = new Reach(new BitSet(), new BitSet());
        BitSet seen = new BitSet();
        Deque<Flag> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Flag flag = open.remove();
            if (!seen.get(flag.index())) {
                seen.set(flag.index());
                for (Itinerary itinerary : from(flag)) {
                    found.itineraries.set(itinerary.index());
                    platformsAt(itinerary.to()).forEach(platform -> found.platforms.set(platform.index()));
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
