package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.reports.ReportedRuns;

/**
 * Sorts a timetable into jobs, which are to be planned, and obstacles, which no plan can move. A train is given up only
 * if it has no route even with the station to itself.
 */
public final class Admission {
    /**
     * The services between two looks at the limits. It is more than a real day has, so that only a timetable whose
     * admission takes seconds is ever cut short.
     */
    private static final int SERVICES_PER_CHECK = 4096;

    private final CompiledStation compiled;
    private final Restrictions restrictions;
    private final Plan earlierPlan;
    private final Map<String, Run> earlier = new HashMap<>();
    private final Set<String> cancelledEarlier = new HashSet<>();
    private final int changePenalty;
    private final Set<Segment> closed;

    /** Ids of the trains that may not count on slipping past before an outage for good begins. */
    private final Set<String> tooLate;

    private final List<Job> jobs = new ArrayList<>();
    private final List<Working> obstacles = new ArrayList<>();
    private final List<Working> inTheWay;
    private final Map<String, String> unserved = new HashMap<>();
    private final Map<Job, SearchOutcome> alone = new ConcurrentHashMap<>();
    private @Nullable IdealCost ideal;
    private @Nullable IdealRuns idealRuns;

    /** Admits a timetable that had no plan. Only the trains that have been reported at a platform have a past. */
    public Admission(CompiledStation compiled) {
        this(compiled, Limits.none());
    }

    /** The same, but a very long timetable ends in a {@link LimitException} once a limit has run out. */
    public Admission(CompiledStation compiled, Limits limits) {
        this(
                compiled,
                new Plan(
                        ReportedRuns.of(Restrictions.NONE, new Plan(List.of(), List.of()), compiled.scenario()),
                        List.of()),
                0,
                Set.of(),
                limits);
    }

    /** Admits a timetable that had a plan, whose runs agree with the reports. */
    public Admission(CompiledStation compiled, Plan earlierPlan, int changePenalty) {
        this(compiled, earlierPlan, changePenalty, Set.of(), Limits.none());
    }

    private Admission(
            CompiledStation compiled, Plan earlierPlan, int changePenalty, Set<String> tooLate, Limits limits) {
        this.compiled = compiled;
        this.earlierPlan = earlierPlan;
        this.changePenalty = changePenalty;
        this.tooLate = tooLate;
        restrictions = compiled.scenario().restrictions();
        closed = NoRouteReasons.closedForGood(compiled.scenario());
        earlierPlan.runs().forEach(run -> earlier.put(run.train().id(), run));
        earlierPlan.cancelled().forEach(train -> cancelledEarlier.add(train.id()));
        Set<String> known = compiled.scenario().trains().stream().map(Train::id).collect(Collectors.toSet());
        int count = 0;
        for (Service service : Service.of(compiled)) {
            if (++count % SERVICES_PER_CHECK == 0) {
                LimitException.check(limits);
            }
            if (!service.trains().stream().allMatch(train -> known.containsAll(train.stock())) || !admit(service)) {
                admitInPart(service, known);
            }
        }
        jobs.sort(Comparator.comparingInt(job -> job.service().rank()));
        inTheWay = obstacles.stream()
                .filter(working -> working.until() > restrictions.now()
                        || !working.transfers().isEmpty())
                .toList();
    }

    /** Admits the trains again without the last of these jobs that has a route only until an outage for good begins. */
    public Optional<Admission> withoutOneOf(List<Job> rivals) {
        return rivals.stream()
                .filter(job -> !job.hasRouteAvoiding(closed))
                .max(Comparator.comparingInt(job -> job.service().rank()))
                .map(job -> new Admission(
                        compiled,
                        earlierPlan,
                        changePenalty,
                        Stream.concat(
                                        tooLate.stream(),
                                        job.service().trains().stream().map(Train::id))
                                .collect(Collectors.toSet()),
                        Limits.none()));
    }

    /** Returns false if the service has no route as a whole. */
    private boolean admit(Service service) {
        if (service.trains().stream().allMatch(this::isOver)) {
            obstacles.add(new Working(compiled, service, earlierRuns(service), 0));
            return true;
        }
        Job job = job(service);
        if (wasCancelled(job) && service.firstUse() < restrictions.now()) {
            // Later trains may have gone ahead, so a cancellation whose time has come is not taken back.
            obstacles.add(job.cancelled());
            return true;
        }
        return hasRoute(job) && jobs.add(job);
    }

    private boolean wasCancelled(Job job) {
        return job.mayBeCancelled()
                && job.service().trains().stream().allMatch(train -> cancelledEarlier.contains(train.id()));
    }

    private boolean isOver(Train train) {
        Run run = earlier.get(train.id());
        return run != null && run.isOverBy(restrictions.pastUntil(train));
    }

    private List<Run> earlierRuns(Service service) {
        return service.trains().stream()
                .map(train -> earlier.get(train.id()))
                .filter(Objects::nonNull)
                .toList();
    }

    private Job job(Service service) {
        return Job.of(compiled, service, new JobConstraints(earlierRuns(service), changePenalty, Map.of()));
    }

    private boolean hasRoute(Job job) {
        if (!job.hasRoute() || closed.isEmpty() || job.hasRouteAvoiding(closed)) {
            return job.hasRoute();
        }
        Subproblem problem = new Subproblem(compiled, List.of(job), List.of(), Objective.COST);
        return !tooLate.contains(job.service().first().id()) && new LowerBound(problem).assess(problem.start());
    }

    private void admitInPart(Service whole, Set<String> known) {
        PartialService part = new PartialService(whole, train -> past(train) != null, this::canRun);
        part.givenUp.forEach(
                (train, stock) -> unserved.put(train.id(), NoRouteReasons.reason(compiled, train, stock, known)));
        part.alone.forEach(train -> admit(Service.of(compiled, List.of(train), part.lost)));
        List<Train> stuck = new ArrayList<>(part.stuck);
        if (part.served.stream().allMatch(this::isOver)) {
            stuck.addAll(part.served);
        } else {
            admit(Service.of(compiled, part.served, part.lost));
        }
        if (!stuck.isEmpty()) {
            Service service = Service.of(compiled, stuck, part.lost);
            obstacles.add(new Working(
                    compiled,
                    service,
                    service.trains().stream()
                            .map(this::past)
                            .filter(Objects::nonNull)
                            .toList(),
                    0));
        }
    }

    private boolean canRun(List<Train> trains, Set<String> lost) {
        return trains.stream().allMatch(this::isOver) || hasRoute(job(Service.of(compiled, trains, lost)));
    }

    /** The train's moves before now, as stranded unless they are all; null if it has made none. */
    private @Nullable Run past(Train train) {
        Run run = earlier.get(train.id());
        return run == null || run.start() >= restrictions.pastUntil(train)
                ? null
                : run.before(restrictions.pastUntil(train));
    }

    public CompiledStation compiled() {
        return compiled;
    }

    public int changePenalty() {
        return changePenalty;
    }

    /** What is to be planned, by rank. */
    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    /** The trains that no plan can move: they have made their last move, or have no way on and keep their track. */
    public List<Working> obstacles() {
        return Collections.unmodifiableList(obstacles);
    }

    /** Those obstacles that can still hinder a job. */
    public List<Working> obstaclesInTheWay() {
        return inTheWay;
    }

    /** Has {@link #ideal} look up the services that an earlier admission has solved. */
    public synchronized void useKnown(IdealRuns known) {
        idealRuns = known;
    }

    public synchronized IdealCost ideal() {
        if (ideal == null) {
            ideal = new IdealCost(this, idealRuns == null ? new IdealRuns(compiled.scenario()) : idealRuns);
        }
        return ideal;
    }

    /** The best that a job can do with only the obstacles and outages in its way. Any thread may ask. */
    public SearchOutcome alone(Job job) {
        return alone.computeIfAbsent(job, key -> IdealCost.solve(among(List.of(job), Objective.COST)));
    }

    /** The trains that do not run at all, in the timetable's order. */
    public List<Plan.Unserved> unserved() {
        return compiled.scenario().trains().stream()
                .filter(train -> unserved.containsKey(train.id()))
                .map(train -> new Plan.Unserved(train, requireNonNull(unserved.get(train.id()))))
                .toList();
    }

    /** All jobs as one subproblem. */
    public Subproblem whole(Objective objective) {
        return among(jobs, objective);
    }

    /** Some jobs among the obstacles alone. */
    public Subproblem among(List<Job> some, Objective objective) {
        return new Subproblem(compiled, some, inTheWay, objective);
    }

    /** The jobs of the given trains and those without an earlier working, among the earlier workings of all others. */
    public Subproblem anchoring(Set<String> freeTrains) {
        List<Job> free = new ArrayList<>();
        List<Working> fixed = new ArrayList<>(obstacles);
        for (Job job : jobs) {
            boolean named = job.service().trains().stream().anyMatch(train -> freeTrains.contains(train.id()));
            earlierWorking(job).filter(working -> !named).ifPresentOrElse(fixed::add, () -> free.add(job));
        }
        return new Subproblem(compiled, free, fixed, Objective.COST);
    }

    /** How a job ran in the earlier plan, whether that still holds or not. */
    public Optional<Working> earlierWorking(Job job) {
        List<Run> runs = job.constraints().earlier();
        if (wasCancelled(job)) {
            return Optional.of(job.cancelled());
        }
        return runs.size() == job.service().trains().size() && runs.stream().noneMatch(Run::stranded)
                ? Optional.of(job.working(runs))
                : Optional.empty();
    }

    /** The plan for the whole timetable, from the workings of the jobs. */
    public Plan plan(Collection<Working> workings) {
        Map<String, Run> byTrain = new HashMap<>();
        Set<String> cancelled = new HashSet<>();
        Stream.concat(workings.stream(), obstacles.stream()).forEach(working -> {
            working.runs().forEach(run -> byTrain.put(run.train().id(), run));
            if (working.isCancelled()) {
                working.service().trains().forEach(train -> cancelled.add(train.id()));
            }
        });
        List<Train> trains = compiled.scenario().trains();
        return new Plan(
                trains.stream()
                        .map(train -> byTrain.get(train.id()))
                        .filter(Objects::nonNull)
                        .toList(),
                unserved(),
                trains.stream().filter(train -> cancelled.contains(train.id())).toList());
    }
}
