package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** How one service runs: its trains' runs, what they cost, and the track that they hold. Each hold includes the buffer after it. */
public final class Working {
    /** A train takes its turn at a portal. */
    public record Entry(int portal, int rank, int start) {}

    private final Service service;
    private final List<Run> runs;
    private final boolean cancelled;
    private final long cost;
    private final int end;
    private final int[] holds;
    private final int from;
    private final int until;
    private final int pastUntil;
    private final List<Entry> entries = new ArrayList<>(1);
    private final List<Transfer> transfers = new ArrayList<>(0);

    /**
     * There is a run for each train of the service that moves. A train that is left at a platform keeps it.
     *
     * @param price what its departures from an earlier plan add to its cost
     */
    public Working(CompiledStation compiled, Service service, List<Run> runs, long price) {
        Scenario scenario = compiled.scenario();
        this.service = service;
        this.runs = List.copyOf(runs);
        cancelled = false;
        IntArrayList triples = new IntArrayList();
        if (runs.isEmpty() && service.first().standsFromStart()) {
            service.first()
                    .platforms()
                    .get(0)
                    .segments()
                    .forEach(segment -> add(segment, Times.BEGINNING, Times.NEVER, triples));
        }
        long sum = price;
        int last = 0;
        int past = scenario.restrictions().now();
        for (Run run : runs) {
            Train train = run.train();
            addHolds(run, scenario.station().overlapTime(), triples);
            past = Math.max(past, scenario.restrictions().pastUntil(train));
            Portal queue = compiled.queue(train);
            if (queue != null) {
                entries.add(new Entry(queue.index(), compiled.rank(train), run.start()));
            }
            if (!run.stranded()) {
                int lateRate = scenario.timetable().lateArrivalRate(train);
                sum += (long) train.weight() * (run.end() - train.earliest())
                        + scenario.timetable().penalty(train, run.platform())
                        + (lateRate == 0 ? 0 : (long) lateRate * requireNonNull(run.arrivalLateness()));
                last = Math.max(last, run.end());
                addTransfers(compiled, run);
            }
        }
        cost = sum + penalties(transfers, transfers) / 2;
        end = last;
        pastUntil = past;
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

    private Working(Service service, long cost) {
        this.service = service;
        this.cost = cost;
        runs = List.of();
        cancelled = true;
        end = 0;
        holds = new int[0];
        from = Times.NEVER;
        until = Times.BEGINNING;
        pastUntil = Times.BEGINNING;
    }

    /** The working of a service whose trains do not run. */
    public static Working cancelled(Service service, long cost) {
        return new Working(service, cost);
    }

    private void addTransfers(CompiledStation compiled, Run run) {
        for (int number : compiled.connections(run.train())) {
            Connection connection = compiled.connection(number);
            boolean feeder = connection.from().equals(run.train().id());
            int time = requireNonNull(feeder ? run.arrival() : run.departure());
            transfers.add(new Transfer(
                    number,
                    connection,
                    feeder,
                    time,
                    !feeder && time < compiled.scenario().restrictions().pastUntil(run.train())));
        }
    }

    /** When a run frees the segments on which its last move leaves it. */
    private int leaves(Run run) {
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

    private void addHolds(Run run, int overlap, IntArrayList triples) {
        Train train = run.train();
        if (train.type() == TrainType.ORIGIN && !train.isFormed()) {
            int since = train.fromYard() ? run.start() - train.minDwell() : Times.BEGINNING;
            requireNonNull(run.platform()).segments().forEach(segment -> add(segment, since, run.start(), triples));
        }
        for (int index = 0; index < run.moves().size(); index++) {
            Move move = run.moves().get(index);
            int movesOn =
                    index + 1 < run.moves().size() ? run.moves().get(index + 1).start() + overlap : leaves(run);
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

    /** What some workings cost together, with the connections that are broken among them. */
    public static long cost(Collection<Working> workings) {
        return cost(workings, List.of());
    }

    /** The same, with the connections that are broken between them and some others. */
    public static long cost(Collection<Working> workings, Collection<Working> others) {
        long sum = 0;
        Map<Integer, Transfer> ends = new HashMap<>();
        for (Working working : workings) {
            sum += working.cost - penalties(working.transfers, working.transfers) / 2;
            for (Transfer transfer : working.transfers) {
                Transfer opposite = ends.put(transfer.number(), transfer);
                sum += opposite == null ? 0 : transfer.penalty(opposite);
            }
        }
        for (Working other : ends.isEmpty() ? List.<Working>of() : others) {
            for (Transfer transfer : other.transfers) {
                Transfer opposite = ends.get(transfer.number());
                sum += opposite == null ? 0 : transfer.penalty(opposite);
            }
        }
        return sum;
    }

    private static long penalties(List<Transfer> some, List<Transfer> others) {
        long sum = 0;
        for (Transfer one : some) {
            for (Transfer other : others) {
                sum += one.number() == other.number() && one.isFeeder() != other.isFeeder() ? one.penalty(other) : 0;
            }
        }
        return sum;
    }

    public static int makespan(Collection<Working> workings) {
        return workings.stream().mapToInt(Working::end).max().orElse(0);
    }

    public Service service() {
        return service;
    }

    public List<Run> runs() {
        return runs;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Without the connections to and from other services. */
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

    /** Its holds that begin before this are the past. */
    public int pastUntil() {
        return pastUntil;
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Transfer> transfers() {
        return transfers;
    }

    /** Segment, from and until of each hold; to be read only. */
    public int[] holds() {
        return holds;
    }

    /** Whether every train of the service has run to its end. */
    public boolean isComplete() {
        return runs.size() == service.trains().size() && runs.stream().noneMatch(Run::stranded);
    }

    /** Its holds from {@code now} on, with the buffer on both sides, for a task that cannot hold the trains themselves. */
    public List<Restrictions.Outage> asOutages(Scenario scenario) {
        List<Restrictions.Outage> outages = new ArrayList<>();
        int now = scenario.restrictions().now();
        for (int at = 0; at < holds.length; at += 3) {
            if (holds[at + 2] > now) {
                List<Segment> segment = List.of(scenario.station().segments().get(holds[at]));
                outages.add(new Restrictions.Outage(
                        "train " + service.first().id(),
                        segment,
                        Math.max(now, holds[at + 1] - scenario.buffer()),
                        holds[at + 2]));
            }
        }
        return outages;
    }

    /** Whether the two hold a segment at once, or pass one another at a portal. Connections are not looked at. */
    public boolean conflictsWith(Working other) {
        for (Entry one : entries) {
            for (Entry two : other.entries) {
                if (one.portal == two.portal
                        && Integer.signum(one.start - two.start) * Integer.signum(one.rank - two.rank) < 0) {
                    return true;
                }
            }
        }
        return comesWithin(other, 0);
    }

    /** Whether another holds a segment that this one holds too, as can happen when both were reported there. */
    public boolean sharesTrackNow(Working other) {
        for (int a = 0; a < holds.length && other.service.rank() != service.rank(); a += 3) {
            for (int b = 0; b < other.holds.length && holds[a + 2] > pastUntil; b += 3) {
                if (holds[a] == other.holds[b]
                        && other.holds[b + 2] > Math.max(pastUntil, holds[a + 1])
                        && other.holds[b + 1] < holds[a + 2]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the two hold some segment less than {@code margin} apart. Two holds of the past do not count. */
    public boolean comesWithin(Working other, int margin) {
        if (from >= other.until + margin || other.from >= until + margin) {
            return false;
        }
        for (int a = 0; a < holds.length; a += 3) {
            if (holds[a + 1] >= other.until + margin || other.from >= holds[a + 2] + margin) {
                continue;
            }
            for (int b = 0; b < other.holds.length; b += 3) {
                if (holds[a] == other.holds[b]
                        && holds[a + 1] < other.holds[b + 2] + margin
                        && other.holds[b + 1] < holds[a + 2] + margin
                        && (holds[a + 1] >= pastUntil || other.holds[b + 1] >= other.pastUntil)) {
                    return true;
                }
            }
        }
        return false;
    }
}
