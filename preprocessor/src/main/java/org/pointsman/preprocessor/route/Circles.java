package org.pointsman.preprocessor.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.preprocessor.model.Flag;
import org.pointsman.preprocessor.model.Itinerary;
import org.pointsman.preprocessor.model.Platform;
import org.pointsman.preprocessor.model.Segment;
import org.pointsman.preprocessor.model.Station;
import org.pointsman.preprocessor.model.Timing;

/**
 * Tells whether trains could ever have to move at one instant, each onto track that another is leaving. The rules allow
 * that where no overlap is kept. Most stations rule it out, and then no engine needs to look for it.
 */
final class Circles {
    /** A train stands on some segments, and its next move takes others. */
    private record Shift(BitSet stands, BitSet takes) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shift shift && stands.equals(shift.stands) && takes.equals(shift.takes);
        }

        @Override
        public int hashCode() {
            return 31 * stands.hashCode() + takes.hashCode();
        }
    }

    private Circles() {}

    static boolean possible(Topology topology) {
        List<Shift> shifts = new ArrayList<>(shifts(topology));
        // What is left when no shift can be removed waits in a circle.
        for (boolean removed = true; removed && !shifts.isEmpty(); ) {
            List<Shift> before = List.copyOf(shifts);
            removed = shifts.removeIf(shift -> before.stream().noneMatch(other -> waitsFor(shift, other)));
        }
        return !shifts.isEmpty();
    }

    private static boolean waitsFor(Shift shift, Shift other) {
        return shift.takes.intersects(other.stands)
                && !shift.takes.intersects(other.takes)
                && !shift.stands.intersects(other.stands);
    }

    private static Set<Shift> shifts(Topology topology) {
        Station station = topology.station();
        Set<Shift> shifts = new LinkedHashSet<>();
        for (Platform platform : station.platforms()) {
            add(bits(platform.segments()), platform.flags(), topology, shifts);
        }
        for (Itinerary last : station.itineraries()) {
            for (Timing timing : timings(last)) {
                BitSet stands = bits(last.segments()
                        .subList(timing.releases().size(), last.segments().size()));
                // The stock of a turnround leaves without an overlap.
                topology.platformsAt(last.to()).forEach(platform -> add(stands, platform.flags(), topology, shifts));
                if (station.overlapTime() == 0) {
                    add(stands, List.of(last.to()), topology, shifts);
                }
            }
        }
        return shifts;
    }

    private static void add(BitSet stands, List<Flag> flags, Topology topology, Set<Shift> shifts) {
        for (Flag flag : flags) {
            for (Itinerary next : topology.from(flag)) {
                for (Timing timing : timings(next)) {
                    BitSet takes = bits(next.segments());
                    for (int place = 0; place < timing.releases().size(); place++) {
                        takes.set(
                                next.segments().get(place).index(),
                                timing.releases().get(place) > 0);
                    }
                    shifts.add(new Shift(stands, takes));
                }
            }
        }
    }

    private static List<Timing> timings(Itinerary itinerary) {
        List<Timing> timings = new ArrayList<>(itinerary.categories().values());
        timings.add(itinerary.timing());
        return timings;
    }

    private static BitSet bits(List<Segment> segments) {
        BitSet bits = new BitSet();
        segments.forEach(segment -> bits.set(segment.index()));
        return bits;
    }
}
