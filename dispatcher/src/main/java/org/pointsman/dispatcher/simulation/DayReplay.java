package org.pointsman.dispatcher.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.files.ActualTimes;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/**
 * Runs a day that really happened. A train reaches the station as late as it really arrived, and one that starts here
 * without an inbound train is ready as late as it really left. Platforms, orders and all other times are left to the
 * dispatching.
 */
public final class DayReplay {
    /** News is gathered for so many seconds, the precision of most records. */
    private static final int INTERVAL = 60;

    private final Scenario timetabled;
    private final List<ActualTimes.Actual> actuals;
    private final Warnings warnings;
    private final Set<String> counted = new HashSet<>();
    private final AtomicInteger clock = new AtomicInteger();

    public DayReplay(Scenario timetabled, List<ActualTimes.Actual> actuals, Warnings warnings) {
        this.timetabled = timetabled;
        this.actuals = List.copyOf(actuals);
        this.warnings = warnings;
        IntSummaryStatistics period = actuals.stream()
                .flatMap(actual -> Stream.of(actual.arrival(), actual.departure()))
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        actuals.forEach(actual -> counted.add(actual.train().id()));
        timetabled.trains().stream()
                .filter(train -> period.getMin() <= train.earliest() && train.earliest() <= period.getMax())
                .forEach(train -> counted.add(train.id()));
    }

    /** The time of day that the repairs have reached. */
    public int clock() {
        return clock.get();
    }

    /**
     * Plans the day, and then runs it under each policy.
     *
     * @param ahead how many seconds before a train is due its delay or cancellation becomes known
     * @throws LimitException if a limit runs out, since half a day allows no comparison
     */
    public ReplayResult run(int ahead, RepairOptions options, Limits limits) {
        Dispatcher dispatcher = new Dispatcher(timetabled);
        Plan morning =
                dispatcher.plan(EngineChoice.MOVES, SearchAids.ALL, limits).plan();
        NavigableMap<Integer, Disruption.Builder> bulletins = new TreeMap<>();
        Disruption.Builder cancellations = Disruption.builder("");
        Map<String, Integer> delays = new LinkedHashMap<>();
        for (ActualTimes.Actual actual : actuals) {
            Train train = actual.train();
            if (actual.cancelled() || (actual.delay() > 0 && !train.isFormed())) {
                Disruption.Builder bulletin = bulletins.computeIfAbsent(
                        RollingRepair.knownAt(train, ahead, INTERVAL),
                        now -> Disruption.builder("").now(now));
                if (actual.cancelled()) {
                    bulletin.cancel(train.id());
                    cancellations.cancel(train.id());
                } else {
                    bulletin.report(train.id(), TrainStatus.delayed(actual.delay()));
                    delays.put(train.id(), actual.delay());
                }
            }
        }
        RollingRepair repair = new RollingRepair(dispatcher, timetabled, morning, options, limits);
        DisruptedScenario situation = new DisruptedScenario(timetabled);
        for (Map.Entry<Integer, Disruption.Builder> bulletin : bulletins.entrySet()) {
            clock.set(bulletin.getKey());
            situation = new PlanFile(situation, repair.plan(), null)
                    .after(bulletin.getValue().build(), warnings);
            repair.learn(situation.scenario());
        }
        DisruptedScenario thinned = new PlanFile(new DisruptedScenario(timetabled), morning, null)
                .after(cancellations.build(), Warnings.ignored());
        return new ReplayResult(
                counted.size(),
                (int) actuals.stream().filter(ActualTimes.Actual::cancelled).count(),
                delays.size(),
                delays.values().stream().mapToLong(Integer::longValue).sum(),
                List.of(
                        outcome(ReplayResult.Policy.REPAIR, repair.plan()),
                        outcome(
                                ReplayResult.Policy.BOOKED_ORDER,
                                inBookedOrder(morning, thinned.scenario(), delays, limits)),
                        outcome(ReplayResult.Policy.FIRST_COME, firstComeFirstServed(thinned, delays, limits)),
                        asItHappened()),
                repair.times());
    }

    private Plan inBookedOrder(Plan morning, Scenario thinned, Map<String, Integer> delays, Limits limits) {
        // Only a train that has lost its stock or its onward working needs another path.
        RepairOptions unchanged =
                new RepairOptions(RepairOptions.Method.ANCHOR, EngineChoice.MOVES, Times.MAX / 1000, Patience.NONE, 0);
        Plan plan = new Dispatcher(thinned)
                .repair(timetabled, morning, unchanged, limits)
                .solution()
                .plan();
        StressedDays days = new StressedDays(thinned, plan, 0);
        List<PrimaryDelay> primary = plan.runs().stream()
                .map(run -> new PrimaryDelay(delays.getOrDefault(run.train().id(), 0), 0))
                .toList();
        FixedOrderSimulation day = days.keep(primary);
        days.check(primary, day);
        return new Plan(day.runs(), plan.unserved(), plan.cancelled());
    }

    private static Plan firstComeFirstServed(DisruptedScenario thinned, Map<String, Integer> delays, Limits limits) {
        Disruption.Builder reports = Disruption.builder("");
        delays.forEach((train, delay) -> reports.report(train, TrainStatus.delayed(delay)));
        Admission admission = new Admission(new CompiledStation(
                thinned.then(reports.build(), Warnings.ignored()).scenario()));
        SearchOutcome outcome = RollingWindow.oneByOne(new MoveEngine(new SearchStatistics()), admission, limits);
        return new SolutionBuilder(admission, Objective.COST)
                .solution(outcome.plan(), 0)
                .plan();
    }

    private ReplayResult.Outcome outcome(ReplayResult.Policy policy, Plan plan) {
        List<Run> runs = plan.runs().stream()
                .filter(run -> !run.stranded() && counted.contains(run.train().id()))
                .toList();
        return ReplayResult.Outcome.of(
                policy,
                runs.stream()
                        .mapToInt(run -> Math.max(
                                requireNonNullElse(run.arrivalLateness(), 0),
                                requireNonNullElse(run.departureLateness(), 0)))
                        .toArray(),
                runs.stream()
                        .filter(run -> Timetable.isPlatformChange(run.train(), run.platform()))
                        .count(),
                (int) (counted.size()
                        - runs.size()
                        - actuals.stream().filter(ActualTimes.Actual::cancelled).count()));
    }

    private ReplayResult.Outcome asItHappened() {
        return ReplayResult.Outcome.of(
                ReplayResult.Policy.ACTUAL,
                actuals.stream().mapToInt(ActualTimes.Actual::lateness).toArray(),
                actuals.stream()
                        .filter(actual -> actual.platform() != null
                                && Timetable.isPlatformChange(actual.train(), actual.platform()))
                        .count(),
                0);
    }
}
