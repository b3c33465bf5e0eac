package org.pointsman.dispatcher.clash;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** Finds the pairs of services that cannot both run as they are booked. */
public final class ClashFinder {
    private final Scenario scenario;
    private final CompiledStation compiled;

    /** Delaying a train moves its entry time too, so the search for a mend lets it lose its place in the queue. */
    private final CompiledStation withoutQueues;

    private final Limits limits;
    private final Map<Integer, BookedService> services = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();

    public ClashFinder(Scenario given, Limits limits) {
        this.limits = limits;
        Timetable timetable = given.timetable();
        // A late arrival must cost something, or a train alone might arrive late for nothing.
        List<Connection> binding = timetable.connections().stream()
                .map(link -> new Connection(link.from(), link.to(), link.minTime(), null))
                .toList();
        scenario = given.with(new Timetable(timetable.trains(), timetable.platformChangePenalty(), 1, null, binding));
        compiled = new CompiledStation(scenario);
        withoutQueues = new CompiledStation(scenario, false);
        Service.of(compiled).forEach(this::book);
    }

    private void book(Service free) {
        Service pinned = Service.of(
                compiled, free.trains().stream().map(BookedService::pin).toList(), Set.of());
        SearchOutcome outcome = search(compiled, List.of(Job.of(compiled, pinned, JobConstraints.NONE)))
                .best(limits);
        if (!outcome.found()) {
            notes.add(names(free) + " cannot run as booked even alone: no route leads by way of the booked platform");
            return;
        }
        Working alone = outcome.plan().get(0);
        services.put(pinned.rank(), new BookedService(pinned, free, alone));
        for (Run run : alone.runs()) {
            int late = Math.max(
                    requireNonNullElse(run.arrivalLateness(), 0), requireNonNullElse(run.departureLateness(), 0));
            if (Timetable.isPlatformChange(run.train(), run.platform())) {
                notes.add(run.train().id() + " does not fit its booked platform");
            } else if (late > 0) {
                notes.add(run.train().id() + " is " + late + " s late even alone");
            }
        }
    }

    private static String names(Service service) {
        return service.trains().stream().map(Train::id).collect(Collectors.joining(" and "));
    }

    /** A sentence for each train that cannot keep its booking even with the station to itself. */
    public List<String> notes() {
        return notes;
    }

    /** All clashes, in order of time. */
    public List<Clash> all() {
        return find((one, other) -> true);
    }

    /** Those between services that are booked on one platform. */
    public List<Clash> onOnePlatform() {
        return find((one, other) -> one.platform() != null && Objects.equals(one.platform(), other.platform()));
    }

    /** Only services whose runs alone are in one another's way can clash. */
    private List<Clash> find(BiPredicate<BookedService, BookedService> wanted) {
        WorkingSet alone = new WorkingSet(
                compiled, services.values().stream().map(BookedService::alone).toList());
        List<List<BookedService>> pairs = new ArrayList<>();
        for (BookedService one : services.values()) {
            for (Working blocker : alone.blockers(List.of(one.alone()))) {
                BookedService other =
                        requireNonNull(services.get(blocker.service().rank()));
                if (one.pinned().rank() < other.pinned().rank() && wanted.test(one, other)) {
                    pairs.add(List.of(one, other));
                }
            }
        }
        return pairs.parallelStream()
                .filter(pair -> !plan(
                                compiled,
                                pair.get(0),
                                pair.get(1).pinned(),
                                pair.get(1).deadlines(0))
                        .found())
                .map(pair -> clash(pair.get(0), pair.get(1)))
                .sorted(Comparator.comparingInt(Clash::time))
                .toList();
    }

    private Engine.Search search(CompiledStation station, List<Job> jobs) {
        return new MoveEngine(4, false, new SearchStatistics())
                .prepare(new Subproblem(station, jobs, List.of(), Objective.COST), limits);
    }

    /** Any plan in which one service runs as booked and the other within some constraints. */
    private SearchOutcome plan(
            CompiledStation station, BookedService booked, Service other, JobConstraints constraints) {
        return search(
                        station,
                        List.of(
                                Job.of(station, booked.pinned(), booked.deadlines(0)),
                                Job.of(station, other, constraints)))
                .lastResort(limits);
    }

    private Clash clash(BookedService one, BookedService other) {
        Meeting meeting = Meeting.of(scenario, one.alone(), other.alone());
        List<Clash.Mend> mends = new ArrayList<>();
        addMends(one, other, meeting.second(), mends);
        addMends(other, one, meeting.first(), mends);
        mends.sort(Comparator.comparingLong(mend -> mend.platform() == null
                ? (long) mend.seconds() * mend.train().weight()
                : scenario.timetable().platformChangePenalty()));
        Integer seconds = mends.stream()
                .filter(mend -> mend.platform() == null)
                .map(Clash.Mend::seconds)
                .min(Integer::compare)
                .orElse(null);
        return new Clash(
                meeting.first(), meeting.second(), meeting.where(), meeting.time(), seconds, List.copyOf(mends));
    }

    private void addMends(BookedService kept, BookedService moved, Train train, List<Clash.Mend> mends) {
        SearchOutcome elsewhere = plan(compiled, kept, moved.free(), moved.deadlines(0));
        if (elsewhere.found()) {
            mends.add(
                    new Clash.Mend(train, 0, own(elsewhere, moved).runs().get(0).platform()));
        }
        SearchOutcome late = plan(withoutQueues, kept, moved.pinned(), JobConstraints.NONE);
        if (!late.found()) {
            return;
        }
        int tooLittle = 0;
        int enough = Math.max(1, own(late, moved).end() - moved.pinned().firstUse());
        while (enough - tooLittle > 1) {
            int middle = (enough + tooLittle) >>> 1;
            if (plan(withoutQueues, kept, moved.pinned(), moved.deadlines(middle))
                    .found()) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        mends.add(new Clash.Mend(train, enough, null));
    }

    private static Working own(SearchOutcome outcome, BookedService service) {
        return outcome.plan().stream()
                .filter(working -> working.service().rank() == service.pinned().rank())
                .findFirst()
                .orElseThrow();
    }
}
