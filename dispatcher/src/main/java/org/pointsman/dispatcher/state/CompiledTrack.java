package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;

/** The part of a compiled station that no timetable or disruption changes. Any thread may use it. */
final class CompiledTrack {
    /** Trades memory (8 MB here) against working out a headway again each time that it is needed. */
    private static final int MAX_STORED_HEADWAYS = 2_000_000;

    final Station station;
    final StandingSegments nowhere;
    final List<TimedItinerary> timedItineraries = new ArrayList<>();
    final Map<List<Segment>, StandingSegments> stands = new HashMap<>();

    /** By platform. */
    final List<TimedItinerary> placings = new ArrayList<>();

    /** By portal: the least time between the ends of two trains that leave by it, without a buffer. */
    final int[] exitHeadways;

    /** By itinerary: its timed itinerary, and those of the categories that have their own timing. */
    private final List<TimedItinerary> usual = new ArrayList<>();

    private final List<Map<String, TimedItinerary>> byCategory = new ArrayList<>();

    /** By two timed itineraries: their headway plus one, or 0 until it is first needed. Threads that race store the same. */
    private final int[][] headways;

    private @Nullable Bottlenecks bottlenecks;

    CompiledTrack(Station station) {
        this.station = station;
        nowhere = stand(List.of());
        for (Itinerary itinerary : station.itineraries()) {
            Map<String, TimedItinerary> timings = new HashMap<>();
            new TreeMap<>(itinerary.categories())
                    .forEach((category, timing) -> timings.put(category, timed(itinerary, timing)));
            usual.add(timed(itinerary, itinerary.timing()));
            byCategory.add(timings);
        }
        for (Platform platform : station.platforms()) {
            int[] none = {};
            StandingSegments stand = stand(platform.segments());
            timedItineraries.add(
                    new TimedItinerary(timedItineraries.size(), null, none, none, none, stand, 0, bits(none, stand)));
            placings.add(timedItineraries.get(timedItineraries.size() - 1));
        }
        exitHeadways = station.portals().stream().mapToInt(this::exitHeadway).toArray();
        headways = new int[timedItineraries.size()][0];
        Set<Flag> entries = station.portals().stream()
                .filter(Portal::entry)
                .map(Portal::flag)
                .collect(Collectors.toSet());
        timedItineraries(itinerary -> entries.contains(itinerary.from())).stream()
                .limit(MAX_STORED_HEADWAYS / Math.max(1, timedItineraries.size()))
                .forEach(first -> headways[first.id()] = new int[timedItineraries.size()]);
    }

    private TimedItinerary timed(Itinerary itinerary, Timing timing) {
        IntArrayList running = new IntArrayList();
        IntArrayList releases = new IntArrayList();
        IntArrayList crossed = new IntArrayList();
        List<Segment> segments = itinerary.segments();
        for (int position = 0; position < timing.releases().size(); position++) {
            int release = timing.releases().get(position);
            (release == 0 ? crossed : running).add(segments.get(position).index());
            if (release > 0) {
                releases.add(release);
            }
        }
        StandingSegments stand = stand(segments.subList(timing.releases().size(), segments.size()));
        timedItineraries.add(new TimedItinerary(
                timedItineraries.size(),
                itinerary,
                running.toIntArray(),
                releases.toIntArray(),
                crossed.toIntArray(),
                stand,
                timing.runTime(),
                bits(running.toIntArray(), stand)));
        return timedItineraries.get(timedItineraries.size() - 1);
    }

    private long[] bits(int[] running, StandingSegments stand) {
        long[] bits = new long[station.segments().size() / Long.SIZE + 1];
        for (int[] segments : List.of(running, stand.segments())) {
            for (int segment : segments) {
                bits[segment / Long.SIZE] |= 1L << segment;
            }
        }
        return bits;
    }

    private StandingSegments stand(List<Segment> segments) {
        List<Segment> sorted = segments.stream()
                .sorted(Comparator.comparingInt(Segment::index))
                .toList();
        int id = stands.size();
        return stands.computeIfAbsent(
                sorted,
                key -> new StandingSegments(
                        id, key.stream().mapToInt(Segment::index).toArray()));
    }

    private List<TimedItinerary> timedItineraries(Predicate<Itinerary> wanted) {
        return timedItineraries.stream()
                .filter(timed -> timed.itinerary() != null && wanted.test(timed.itinerary()))
                .toList();
    }

    private int exitHeadway(Portal portal) {
        List<TimedItinerary> last = timedItineraries(itinerary -> itinerary.to().equals(portal.flag()));
        for (int segment : last.isEmpty() ? new int[0] : last.get(0).stand().segments()) {
            if (last.stream()
                    .allMatch(timed -> Arrays.binarySearch(timed.stand().segments(), segment) >= 0)) {
                return last.stream().mapToInt(TimedItinerary::runTime).min().orElseThrow();
            }
        }
        return 0;
    }

    private static int gap(TimedItinerary first, TimedItinerary second) {
        int gap = 0;
        for (int segment : second.running()) {
            gap = Math.max(gap, first.leastHold(segment));
        }
        for (int segment : second.stand().segments()) {
            gap = Math.max(gap, first.leastHold(segment));
        }
        return gap;
    }

    TimedItinerary timed(Itinerary itinerary, Train train) {
        return byCategory.get(itinerary.index()).getOrDefault(train.category(), usual.get(itinerary.index()));
    }

    /** The least time between the starts of two moves, in this order, without a buffer. Those of entering trains are stored. */
    int headway(TimedItinerary first, TimedItinerary second) {
        int[] stored = headways[first.id()];
        if (stored.length == 0) {
            return gap(first, second);
        }
        int known = stored[second.id()];
        if (known == 0) {
            known = 1 + gap(first, second);
            stored[second.id()] = known;
        }
        return known - 1;
    }

    synchronized Bottlenecks bottlenecks() {
        if (bottlenecks == null) {
            bottlenecks = new Bottlenecks(station.segments().size(), timedItineraries, stands.size());
        }
        return bottlenecks;
    }
}
