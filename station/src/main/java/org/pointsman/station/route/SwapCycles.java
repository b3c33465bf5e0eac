package org.pointsman.station.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;

/**
 * Tells whether trains could wait for one another in a cycle and then all move at one instant, each onto track that
 * another is leaving. The rules allow that where no overlap is kept. Most stations rule it out, and then the engines need
 * not look for such moves.
 */
final class SwapCycles {
    /** Past either, the station counts as allowing circles: that is always safe, and only slows the engines. */
    private static final int MAX_SHIFTS = 5000;

    private static final long MAX_WORK = 30_000_000;

    private static final int WORK_OF_A_SHIFT = 50;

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

    private final Topology topology;
    private final Set<Shift> shifts = new LinkedHashSet<>();
    private long work;

    private SwapCycles(Topology topology) {
        this.topology = topology;
    }

    static boolean possible(Topology topology) {
        SwapCycles circles = new SwapCycles(topology);
        circles.findShifts();
        return circles.remain();
    }

    /** What is left when no shift can be removed waits in a circle. */
    private boolean remain() {
        for (boolean removed = true; removed && !isTooLarge(); ) {
            List<Shift> before = List.copyOf(shifts);
            removed = shifts.removeIf(shift -> before.stream().noneMatch(other -> waitsFor(shift, other)));
        }
        return isTooLarge() || !shifts.isEmpty();
    }

    private boolean isTooLarge() {
        return shifts.size() > MAX_SHIFTS || work > MAX_WORK;
    }

    private boolean waitsFor(Shift shift, Shift other) {
        work++;
        return shift.takes.intersects(other.stands)
                && !shift.takes.intersects(other.takes)
                && !shift.stands.intersects(other.stands);
    }

    private void findShifts() {
        Station station = topology.station();
        for (Platform platform : station.platforms()) {
            add(bits(platform.segments()), platform.flags());
        }
        for (Itinerary last : station.itineraries()) {
            for (Timing timing : timings(last)) {
                BitSet stands = bits(last.segments()
                        .subList(timing.releases().size(), last.segments().size()));
                // The stock of a turnround leaves without an overlap.
                topology.platformsAt(last.to()).forEach(platform -> add(stands, platform.flags()));
                if (station.overlapTime() == 0) {
                    add(stands, List.of(last.to()));
                }
            }
        }
    }

    private void add(BitSet stands, List<Flag> flags) {
        if (isTooLarge()) {
            return;
        }
        for (Flag flag : flags) {
            for (Itinerary next : topology.from(flag)) {
                for (Timing timing : timings(next)) {
                    work += WORK_OF_A_SHIFT;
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
