package org.pointsman.dispatcher.criticality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** Takes away each segment and each platform in turn, on all cores, after Formica (2022), section 7.2. */
public final class CriticalityStudy {
    private final Station station;
    private final List<Loss> losses = new ArrayList<>();
    private final SearchStatistics statistics = new SearchStatistics();
    private final AtomicInteger done = new AtomicInteger();

    private record Loss(Criticality.Kind kind, String id, List<Segment> segments, Disruption disruption) {}

    public CriticalityStudy(Station station) {
        this.station = station;
        for (Segment segment : station.segments()) {
            losses.add(new Loss(Criticality.Kind.SEGMENT, segment.id(), List.of(segment), Disruption.of(segment)));
        }
        for (Platform platform : station.platforms()) {
            losses.add(
                    new Loss(Criticality.Kind.PLATFORM, platform.id(), platform.segments(), Disruption.of(platform)));
        }
    }

    public SearchStatistics statistics() {
        return statistics;
    }

    /** How many segments and platforms there are to assess. */
    public int size() {
        return losses.size();
    }

    /** How many have been assessed; any thread may ask. */
    public int done() {
        return done.get();
    }

    /** Ranks them, most critical first. */
    public List<Criticality> run(List<Timetable> timetables, Limits limits) {
        List<ClosureTrial> trials = timetables.parallelStream()
                .map(timetable -> new ClosureTrial(new Scenario(station, timetable), statistics, limits))
                .toList();
        int connections = PortalReachability.count(station, List.of());
        // Losses differ widely in work, so each core takes the next one as it comes free.
        AtomicInteger next = new AtomicInteger();
        Criticality[] results = new Criticality[losses.size()];
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    for (int at = next.getAndIncrement(); at < results.length; at = next.getAndIncrement()) {
                        results[at] = assess(losses.get(at), connections, trials, limits);
                        done.incrementAndGet();
                    }
                });
        return Arrays.stream(results).sorted(Criticality.RANKING).toList();
    }

    private Criticality assess(Loss loss, int connections, List<ClosureTrial> trials, Limits limits) {
        List<ClosureTrial.Result> results = trials.stream()
                .map(trial -> trial.without(loss.disruption, statistics, limits))
                .toList();
        return new Criticality(
                loss.kind,
                loss.id,
                station.itineraries().stream()
                        .filter(itinerary -> !Collections.disjoint(itinerary.segments(), loss.segments))
                        .toList(),
                PortalReachability.count(station, loss.segments) < connections,
                (int) results.stream().filter(result -> result.unserved() > 0).count(),
                results.stream().mapToInt(ClosureTrial.Result::unserved).sum(),
                results.stream().mapToLong(ClosureTrial.Result::addedDelay).sum(),
                results.stream().mapToLong(ClosureTrial.Result::expanded).sum());
    }
}
