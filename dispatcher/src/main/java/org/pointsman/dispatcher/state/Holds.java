package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** The track that the runs of one service hold, as intervals on segments. Each hold includes the buffer after it. */
final class Holds {
    static final Holds NONE = new Holds(new int[0], Times.BEGINNING);

    /** Segment, from and until of each hold. */
    final int[] triples;

    /** When the first hold begins, and when the last ends. */
    final int from;

    final int until;

    /** The holds that begin before this are the past. */
    final int pastUntil;

    private Holds(int[] triples, int pastUntil) {
        this.triples = triples;
        this.pastUntil = pastUntil;
        int earliest = Times.NEVER;
        int latest = Times.BEGINNING;
        for (int at = 0; at < triples.length; at += 3) {
            earliest = Math.min(earliest, triples[at + 1]);
            latest = Math.max(latest, triples[at + 2]);
        }
        from = earliest;
        until = latest;
    }

    static Holds of(Scenario scenario, Service service, List<Run> runs) {
        IntArrayList found = new IntArrayList();
        if (runs.isEmpty() && service.first().standsFromStart()) {
            service.first()
                    .platforms()
                    .get(0)
                    .segments()
                    .forEach(segment -> add(segment, Times.BEGINNING, Times.NEVER, found));
        }
        int past = scenario.restrictions().now();
        for (Run run : runs) {
            addHolds(run, scenario.station().overlapTime(), leaves(service, runs, run), found);
            past = Math.max(past, scenario.restrictions().pastUntil(run.train()));
        }
        int[] triples = found.toIntArray();
        for (int at = 0; at < triples.length; at += 3) {
            triples[at + 2] = Math.min(Times.NEVER, triples[at + 2] + scenario.buffer());
        }
        return new Holds(triples, past);
    }

    /** When a run frees the segments on which its last move leaves it. */
    private static int leaves(Service service, List<Run> runs, Run run) {
        if (run.stranded() || service.staying().contains(run.train().id())) {
            return Times.NEVER;
        }
        int lastStart = Times.BEGINNING;
        for (Run other : runs) {
            lastStart =
                    other.train().stock().contains(run.train().id()) ? Math.max(lastStart, other.start()) : lastStart;
        }
        return lastStart == Times.BEGINNING ? run.end() : lastStart;
    }

    private static void addHolds(Run run, int overlap, int leaves, IntArrayList triples) {
        Train train = run.train();
        if (train.type() == TrainType.ORIGIN && !train.isFormed()) {
            int since = train.fromYard() ? run.start() - train.minDwell() : Times.BEGINNING;
            requireNonNull(run.platform()).segments().forEach(segment -> add(segment, since, run.start(), triples));
        }
        for (int index = 0; index < run.moves().size(); index++) {
            Move move = run.moves().get(index);
            int movesOn =
                    index + 1 < run.moves().size() ? run.moves().get(index + 1).start() + overlap : leaves;
            List<Integer> releases = move.itinerary().timing(train.category()).releases();
            List<Segment> segments = move.itinerary().segments();
            for (int position = 0; position < segments.size(); position++) {
                int release = position < releases.size() ? move.start() + releases.get(position) : movesOn;
                add(segments.get(position), move.start(), release, triples);
            }
        }
    }

    private static void add(Segment segment, int from, int until, IntArrayList triples) {
        if (from < until) {
            triples.add(segment.index());
            triples.add(from);
            triples.add(until);
        }
    }

    List<Restrictions.Outage> asOutages(Scenario scenario, String cause) {
        List<Restrictions.Outage> outages = new ArrayList<>();
        int now = scenario.restrictions().now();
        for (int at = 0; at < triples.length; at += 3) {
            if (triples[at + 2] > now) {
                List<Segment> segment = List.of(scenario.station().segments().get(triples[at]));
                outages.add(new Restrictions.Outage(
                        cause, segment, Math.max(now, triples[at + 1] - scenario.buffer()), triples[at + 2]));
            }
        }
        return outages;
    }

    boolean sharesTrackNow(Holds other) {
        for (int a = 0; a < triples.length; a += 3) {
            for (int b = 0; b < other.triples.length && triples[a + 2] > pastUntil; b += 3) {
                if (triples[a] == other.triples[b]
                        && other.triples[b + 2] > Math.max(pastUntil, triples[a + 1])
                        && other.triples[b + 1] < triples[a + 2]) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean comesWithin(Holds other, int margin) {
        if (from >= other.until + margin || other.from >= until + margin) {
            return false;
        }
        for (int a = 0; a < triples.length; a += 3) {
            if (triples[a + 1] >= other.until + margin || other.from >= triples[a + 2] + margin) {
                continue;
            }
            for (int b = 0; b < other.triples.length; b += 3) {
                if (triples[a] == other.triples[b]
                        && triples[a + 1] < other.triples[b + 2] + margin
                        && other.triples[b + 1] < triples[a + 2] + margin
                        && (triples[a + 1] >= pastUntil || other.triples[b + 1] >= other.pastUntil)) {
                    return true;
                }
            }
        }
        return false;
    }
}
