package org.pointsman.dispatcher.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/** Sums knock-on delay by the train at its root and by the segment that last passed it on. Days may come in any order. */
final class DelayAttribution {
    private final List<Run> runs;
    private final List<Segment> segments;
    private final AtomicLongArray byRun;
    private final AtomicLongArray bySegment;

    DelayAttribution(Station station, Plan plan) {
        runs = plan.runs();
        segments = station.segments();
        byRun = new AtomicLongArray(runs.size());
        bySegment = new AtomicLongArray(segments.size());
    }

    void add(FixedOrderSimulation day) {
        for (int run = 0; run < runs.size(); run++) {
            int knockOn = runs.get(run).stranded() ? 0 : day.end(run) - day.endAlone(run);
            if (knockOn > 0) {
                byRun.addAndGet(day.source(run), knockOn);
                if (day.via(run) != Precedences.NONE) {
                    bySegment.addAndGet(day.via(run), knockOn);
                }
            }
        }
    }

    List<StressResult.Spreader> trains(int days) {
        return ranking(byRun, run -> runs.get(run).train().id(), days);
    }

    List<StressResult.Spreader> segments(int days) {
        return ranking(bySegment, segment -> segments.get(segment).id(), days);
    }

    private List<StressResult.Spreader> ranking(AtomicLongArray sums, IntFunction<String> id, int days) {
        long all = IntStream.range(0, byRun.length()).mapToLong(byRun::get).sum();
        return IntStream.range(0, sums.length())
                .filter(at -> sums.get(at) > 0)
                .mapToObj(at -> new StressResult.Spreader(
                        id.apply(at), (double) sums.get(at) / days, 100.0 * sums.get(at) / all))
                .sorted(Comparator.comparingDouble(StressResult.Spreader::knockOn)
                        .reversed())
                .toList();
    }
}
