package org.pointsman.dispatcher.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** The stressed days of one valid plan. It does not change, so days may run on any thread. */
final class StressedDays {
    private static final RepairOptions REPAIR = new RepairOptions(
                    RepairOptions.Method.ANCHOR, EngineChoice.MOVES, RepairOptions.DEFAULT.changePenalty())
            .with(Patience.NONE);

    /** Delays come in bulletins so many seconds apart, each at least {@link #AHEAD} before its train is due. */
    private static final int INTERVAL = 600;

    private static final int AHEAD = 300;

    private final Scenario scenario;
    private final Plan plan;
    private final Precedences graph;
    private final int[] order;
    private final List<Train> inEntryOrder;
    private final int threshold;

    StressedDays(Scenario scenario, Plan plan, int threshold) {
        // A buffer is there to be used up by delays, so a stressed day need not keep it.
        this.scenario = scenario.withBuffer(0);
        this.plan = plan;
        this.threshold = threshold;
        graph = new Precedences(scenario, plan);
        order = IntStream.range(0, graph.planned.length)
                .boxed()
                .sorted(Comparator.comparingInt(move -> graph.planned[move]))
                .mapToInt(Integer::intValue)
                .toArray();
        inEntryOrder = Precedences.inEntryOrder(scenario);
    }

    /** By run. The past is known, so a train that has begun before now draws nothing. */
    List<PrimaryDelay> draw(DelayModel model, int day) {
        return plan.runs().stream()
                .map(run -> {
                    int begins =
                            run.start() - (run.train().fromYard() ? run.train().minDwell() : 0);
                    return begins < scenario.restrictions().pastUntil(run.train())
                            ? PrimaryDelay.NONE
                            : model.draw(day, run.train());
                })
                .toList();
    }

    FixedOrderSimulation keep(List<PrimaryDelay> delays) {
        return new FixedOrderSimulation(graph, order, scenario.restrictions(), delays);
    }

    /** The day as a problem of its own. No train overtakes on its way in, and the order of the list settles ties. */
    Scenario scenario(List<PrimaryDelay> delays) {
        return scenario(delays, Times.NEVER, scenario.restrictions().now());
    }

    /** The same with only the delays that are known by a time. */
    private Scenario scenario(List<PrimaryDelay> delays, int knownBy, int now) {
        Restrictions old = scenario.restrictions();
        Map<String, TrainStatus> reports = new HashMap<>(old.reports());
        Map<Portal, Integer> lastAt = new HashMap<>();
        List<Train> trains = new ArrayList<>();
        for (Train train : inEntryOrder) {
            Integer run = graph.number(train);
            PrimaryDelay delay = run == null || knownAt(run, delays) > knownBy ? PrimaryDelay.NONE : delays.get(run);
            trains.add(
                    delay.dwell() == 0
                            ? train
                            : train.toBuilder()
                                    .minDwell(train.minDwell() + delay.dwell())
                                    .build(train.platforms()));
            if (run != null && !old.report(train).isSeen()) {
                int due = old.due(train) + delay.start();
                due = train.entry() == null ? due : lastAt.merge(train.entry(), due, Math::max);
                if (due > old.due(train)) {
                    reports.put(
                            train.id(),
                            TrainStatus.delayed(due - train.earliest())
                                    .at(old.report(train).platform()));
                }
            }
        }
        return new Scenario(
                scenario.station(),
                scenario.timetable().withTrains(trains),
                new Restrictions(now, old.outages(), old.heldUntil(), 0, reports));
    }

    private int knownAt(int run, List<PrimaryDelay> delays) {
        Train train = plan.runs().get(run).train();
        // A train from the yard is fetched earlier if it needs longer at the platform.
        int ahead = AHEAD + (train.fromYard() ? delays.get(run).dwell() : 0);
        return Math.max(scenario.restrictions().now(), RollingRepair.knownAt(train, ahead, INTERVAL));
    }

    /** Puts a day that is not stuck to the rule checker. */
    void check(List<PrimaryDelay> delays, FixedOrderSimulation day) {
        Scenario delayed = scenario(delays);
        List<Violation> violations = RuleChecker.check(
                delayed, new Plan(day.runs(), plan.unserved(), plan.cancelled()).under(delayed.timetable()));
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "a stressed day breaks a rule: " + violations.get(0).message());
        }
    }

    DayDelays lateness(FixedOrderSimulation day) {
        return lateness(day, day::end);
    }

    /**
     * The day as the dispatcher repairs it, bulletin by bulletin. Empty if that gives up a train that the plan serves.
     *
     * @throws LimitException if a limit has cut the repair short
     */
    Optional<DayDelays> repair(List<PrimaryDelay> delays, FixedOrderSimulation day, Limits limits) {
        RollingRepair rolling = new RollingRepair(new Dispatcher(scenario), scenario, plan, REPAIR, limits);
        try {
            IntStream.range(0, delays.size())
                    .filter(run -> !delays.get(run).equals(PrimaryDelay.NONE))
                    .map(run -> knownAt(run, delays))
                    .distinct()
                    .sorted()
                    .forEach(now -> rolling.learn(scenario(
                            delays, now, now == 0 ? scenario.restrictions().now() : now)));
        } catch (NoPlanException noPlan) {
            return Optional.empty();
        }
        Plan repaired = rolling.plan();
        Map<String, Integer> ends = new HashMap<>();
        repaired.runs().stream()
                .filter(run -> !run.stranded())
                .forEach(run -> ends.put(run.train().id(), run.end()));
        if (plan.runs().stream()
                .anyMatch(
                        run -> !run.stranded() && !ends.containsKey(run.train().id()))) {
            return Optional.empty();
        }
        return Optional.of(lateness(
                day, run -> requireNonNull(ends.get(plan.runs().get(run).train().id()))));
    }

    private DayDelays lateness(FixedOrderSimulation day, IntUnaryOperator end) {
        int counted = 0;
        int punctual = 0;
        long primary = 0;
        long knockOn = 0;
        for (int run = 0; run < plan.runs().size(); run++) {
            if (!plan.runs().get(run).stranded()) {
                int planned = plan.runs().get(run).end();
                int late = Math.max(0, end.applyAsInt(run) - planned);
                int own = Math.min(late, day.endAlone(run) - planned);
                counted++;
                punctual += late <= threshold ? 1 : 0;
                primary += own;
                knockOn += late - own;
            }
        }
        return new DayDelays(counted == 0 ? 100 : 100.0 * punctual / counted, primary, knockOn);
    }
}
