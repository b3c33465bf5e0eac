package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** How one service runs: its trains' runs, what they cost, and the track that they hold. Each hold includes the buffer after it. */
public final class Working {
    private final Service service;
    private final List<Run> runs;
    private final long cost;
    private final int end;
    private final int[] holds;
    private final int from;
    private final int until;

    /** There is a run for each train of the service that moves. A train that is left at a platform keeps it. */
    public Working(Scenario scenario, Service service, List<Run> runs) {
        this.service = service;
        this.runs = List.copyOf(runs);
        IntArrayList triples = new IntArrayList();
        if (runs.isEmpty() && service.first().standsFromStart()) {
            service.first()
                    .platforms()
                    .get(0)
                    .segments()
                    .forEach(segment -> add(segment, Times.BEGINNING, Times.NEVER, triples));
        }
        long sum = 0;
        int last = 0;
        for (int index = 0; index < runs.size(); index++) {
            Run run = runs.get(index);
            boolean forGood = run.stranded()
                    || service.keepsPlatform()
                    || runs.size() < service.trains().size();
            int leaves = index + 1 < runs.size() ? runs.get(index + 1).start() : forGood ? Times.NEVER : run.end();
            addHolds(run, scenario.station().overlapTime(), leaves, triples);
            if (!run.stranded()) {
                sum += (long) run.train().weight() * (run.end() - run.train().earliest())
                        + scenario.timetable().penalty(run.train(), run.platform());
                last = Math.max(last, run.end());
            }
        }
        cost = sum;
        end = last;
        holds = triples.toIntArray();
        int earliest = Times.NEVER;
        int latest = Times.BEGINNING;
        for (int at = 0; at < holds.length; at += 3) {
            holds[at + 2] = Math.min(Times.NEVER, holds[at + 2] + scenario.buffer());
            earliest = Math.min(earliest, holds[at + 1]);
            latest = Math.max(latest, holds[at + 2]);
        }
        from = earliest;
        until = latest;
    }

    private static void addHolds(Run run, int overlap, int leaves, IntArrayList triples) {
        Train train = run.train();
        if (train.type() == TrainType.ORIGIN
                && (train.isFormed() ? train.stock().get(0) : null) == null) {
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

    public static long cost(Collection<Working> workings) {
        return workings.stream().mapToLong(Working::cost).sum();
    }

    public static int makespan(Collection<Working> workings) {
        return workings.stream().mapToInt(Working::end).max().orElse(0);
    }

    public static long value(Collection<Working> workings, Objective objective) {
        return objective == Objective.COST ? cost(workings) : makespan(workings);
    }

    public Service service() {
        return service;
    }

    public List<Run> runs() {
        return runs;
    }

    public long cost() {
        return cost;
    }

    public int end() {
        return end;
    }

    /** When its first hold begins. */
    public int from() {
        return from;
    }

    /** When its last hold ends. */
    public int until() {
        return until;
    }

    /** When its first move starts. */
    public int start() {
        return runs.get(0).start();
    }

    /** Segment, from and until of each hold; to be read only. */
    int[] holds() {
        return holds;
    }

    /** Whether every train of the service has run to its end. */
    public boolean isComplete() {
        return runs.size() == service.trains().size() && runs.stream().noneMatch(Run::stranded);
    }

    /** Its holds from {@code now} on, for a task that cannot hold the trains themselves. */
    public List<Restrictions.Outage> asOutages(Scenario scenario) {
        List<Restrictions.Outage> outages = new ArrayList<>();
        int now = scenario.restrictions().now();
        for (int at = 0; at < holds.length; at += 3) {
            if (holds[at + 2] > now) {
                List<Segment> segment = List.of(scenario.station().segments().get(holds[at]));
                outages.add(new Restrictions.Outage(
                        "train " + service.first().id(), segment, Math.max(now, holds[at + 1]), holds[at + 2]));
            }
        }
        return outages;
    }

    /** Whether the two cannot both run: they hold a segment at once, or pass one another at a portal. */
    public boolean conflictsWith(Working other) {
        Portal entry = service.first().entry();
        if (entry != null
                && entry.equals(other.service.first().entry())
                && Integer.signum(start() - other.start()) * Integer.signum(service.rank() - other.service.rank())
                        < 0) {
            return true;
        }
        return comesWithin(other, 0);
    }

    /** Whether the two hold some segment less than {@code margin} apart. */
    public boolean comesWithin(Working other, int margin) {
        if (from >= other.until + margin || other.from >= until + margin) {
            return false;
        }
        for (int a = 0; a < holds.length; a += 3) {
            for (int b = 0; b < other.holds.length; b += 3) {
                if (holds[a] == other.holds[b]
                        && holds[a + 1] < other.holds[b + 2] + margin
                        && other.holds[b + 1] < holds[a + 2] + margin) {
                    return true;
                }
            }
        }
        return false;
    }
}
