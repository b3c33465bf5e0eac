package org.pointsman.station.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    /** Past either limit, the station counts as allowing cycles. That is always safe, and only slows the engines. */
    private static final int MAX_SHIFTS = 5000;

    private static final long MAX_WORK = 30_000_000;

    private final Topology topology;
    /**
     * In a shift, a train stands on some segments and its next move takes others. They are grouped by the former, because
     * most groups cannot be in a given train's way, and are then passed over at once.
     */
    private final Map<BitSet, Set<BitSet>> shifts = new LinkedHashMap<>();

    private final Map<Flag, Set<BitSet>> takenFrom = new HashMap<>();
    private int shiftCount;
    private long work;

    private SwapCycles(Topology topology) {
        this.topology = topology;
    }

    static boolean possible(Topology topology) {
        SwapCycles cycles = new SwapCycles(topology);
        cycles.findShifts();
        return cycles.hasCycle();
    }

    /** Removes the shifts that wait for no other until none can be removed. Any that remain wait in a cycle. */
    private boolean hasCycle() {
        for (boolean removed = true; removed && !isTooLarge(); ) {
            removed = false;
            Map<BitSet, List<BitSet>> inTheWay = new HashMap<>();
            for (Map.Entry<BitSet, Set<BitSet>> group : shifts.entrySet()) {
                removed |= group.getValue()
                        .removeIf(takes -> !isTooLarge()
                                && !waits(group.getKey(), takes, inTheWay.computeIfAbsent(takes, this::standsOn)));
            }
            shifts.values().removeIf(Set::isEmpty);
        }
        return isTooLarge() || !shifts.isEmpty();
    }

    private boolean isTooLarge() {
        return shiftCount > MAX_SHIFTS || work > MAX_WORK;
    }

    private List<BitSet> standsOn(BitSet segments) {
        work += shifts.size();
        return shifts.keySet().stream().filter(segments::intersects).toList();
    }

    /** Whether another train could stand in this shift's way, and leave by track that this shift does not take. */
    private boolean waits(BitSet stands, BitSet takes, List<BitSet> inTheWay) {
        for (BitSet other : inTheWay) {
            work++;
            for (BitSet leaving : stands.intersects(other) ? Set.<BitSet>of() : shifts.getOrDefault(other, Set.of())) {
                work++;
                if (!takes.intersects(leaving)) {
                    return true;
                }
            }
        }
        return false;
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
        for (Flag flag : isTooLarge() ? List.<Flag>of() : flags) {
            Set<BitSet> group = shifts.computeIfAbsent(stands, unused -> new LinkedHashSet<>());
            for (BitSet takes : takenFrom.computeIfAbsent(flag, this::moves)) {
                work++;
                shiftCount += group.add(takes) ? 1 : 0;
            }
        }
    }

    /** The segments that each move from a flag takes. One that is released at once is not taken. */
    private Set<BitSet> moves(Flag flag) {
        Set<BitSet> moves = new LinkedHashSet<>();
        for (Itinerary next : topology.from(flag)) {
            for (Timing timing : timings(next)) {
                BitSet takes = bits(next.segments());
                for (int place = 0; place < timing.releases().size(); place++) {
                    takes.set(
                            next.segments().get(place).index(),
                            timing.releases().get(place) > 0);
                }
                moves.add(takes);
            }
        }
        return moves;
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
