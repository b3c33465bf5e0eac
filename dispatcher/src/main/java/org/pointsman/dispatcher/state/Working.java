package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** How one service runs: its trains' runs, what they cost, and the track that they hold. */
public final class Working {
    /** A train takes its turn at a portal. */
    public record Entry(int portal, int rank, int start) {}

    private final Service service;
    private final List<Run> runs;
    private final boolean cancelled;
    private final long cost;
    private final int end;
    private final Holds holds;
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
        holds = Holds.of(scenario, service, runs);
        long sum = price;
        int last = 0;

        for (Run run : runs) {
            Train train = run.train();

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
    }

    private Working(Service service, long cost) {
        this.service = service;
        this.cost = cost;
        runs = List.of();
        cancelled = true;
        end = 0;
        holds = Holds.NONE;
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
        return holds.from;
    }

    /** When its last hold ends. */
    public int until() {
        return holds.until;
    }

    /** Its holds that begin before this are the past. */
    int pastUntil() {
        return holds.pastUntil;
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Transfer> transfers() {
        return transfers;
    }

    /** Segment, from and until of each hold, with the buffer after it; to be read only. */
    public int[] holds() {
        return holds.triples;
    }

    /** Whether every train of the service has run to its end. */
    public boolean isComplete() {
        return runs.size() == service.trains().size() && runs.stream().noneMatch(Run::stranded);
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

    /** Whether the two hold one segment at the same time from now on, as can happen when both were reported there. */
    public boolean sharesTrackNow(Working other) {
        return other.service.rank() != service.rank() && holds.sharesTrackNow(other.holds);
    }

    /** Whether the two hold some segment less than {@code margin} apart. Two holds of the past do not count. */
    public boolean comesWithin(Working other, int margin) {
        return holds.comesWithin(other.holds, margin);
    }

    /** Its holds from {@code now} on, with the buffer on both sides, for a task that cannot hold the trains themselves. */
    public List<Restrictions.Outage> asOutages(Scenario scenario) {
        return holds.asOutages(scenario, "train " + service.first().id());
    }
}
