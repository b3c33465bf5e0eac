package org.pointsman.dispatcher.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.Reservation;
import org.pointsman.station.rules.Reservations;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.TrainReport;
import org.pointsman.station.rules.Violation;
import org.pointsman.station.rules.Wait;

/** Compares a repaired plan with the old one, and finds for each change what forced it. */
public final class ChangeAnalysis {
    private static final int MAX_NAMED = 3;

    private final Scenario scenario;
    private final OldPlan old;
    private final Map<String, String> direct = new HashMap<>();
    private final Map<String, String> unserved = new HashMap<>();
    private final Set<String> cancelled = new HashSet<>();
    private final Map<String, List<Wait>> waits = new HashMap<>();
    private final Map<String, Set<String>> displacers = new HashMap<>();

    private ChangeAnalysis(Scenario scenario, OldPlan old, Plan repaired) {
        this.scenario = scenario;
        this.old = old;
        for (Violation violation : RuleChecker.check(scenario, new Plan(old.runs(), List.of()))) {
            if (violation instanceof Violation.OutageUse use) {
                direct.putIfAbsent(use.train().id(), use.outage().subject() + " is blocked");
            } else if (violation instanceof Violation.Fault fault && fault.rule() == Violation.Rule.HELD) {
                Train train = fault.trains().get(0);
                direct.putIfAbsent(
                        train.id(),
                        "held until " + Times.clock(scenario.restrictions().firstMove(train)));
            }
        }
        repaired.cancelled().forEach(train -> cancelled.add(train.id()));
        repaired.unserved().forEach(entry -> unserved.put(entry.train().id(), entry.reason()));
    }

    /** The trains whose moves differ, in the timetable's order, and then the cancelled ones. */
    public static List<TrainChange> of(Scenario scenario, Plan before, OldPlan old, Plan repaired) {
        Map<String, Run> oldRuns = new LinkedHashMap<>();
        before.runs().forEach(run -> oldRuns.put(run.train().id(), run));
        Map<String, Run> newRuns = new HashMap<>();
        repaired.runs().forEach(run -> newRuns.put(run.train().id(), run));
        List<Train> changed = scenario.trains().stream()
                .filter(train -> differ(oldRuns.get(train.id()), newRuns.get(train.id())))
                .toList();
        List<TrainChange> changes = new ArrayList<>();
        if (!changed.isEmpty()) {
            ChangeAnalysis causes = new ChangeAnalysis(scenario, old, repaired);
            causes.findKnockOn(repaired, changed);
            changed.forEach(
                    train -> changes.add(causes.change(train, oldRuns.get(train.id()), newRuns.get(train.id()))));
        }
        scenario.trains().forEach(train -> oldRuns.remove(train.id()));
        oldRuns.values()
                .forEach(run ->
                        changes.add(new TrainChange(run.train(), TrainChange.Kind.CANCELLED, run, null, "cancelled")));
        return changes;
    }

    private static boolean differ(@Nullable Run before, @Nullable Run after) {
        if (before == null || after == null) {
            return before != null || after != null;
        }
        return !before.moves().equals(after.moves()) || !Objects.equals(before.platform(), after.platform());
    }

    /** Who now holds track that a changed train had, and for whom it waits. */
    private void findKnockOn(Plan repaired, List<Train> changed) {
        Set<String> ids = changed.stream().map(Train::id).collect(Collectors.toSet());
        TrainReport.of(scenario, repaired)
                .forEach(report -> waits.put(report.run().train().id(), report.waits()));
        Map<Segment, List<Reservation>> taken = new HashMap<>();
        for (Reservation hold : Reservations.of(scenario, repaired)) {
            if (ids.contains(hold.train().id())) {
                taken.computeIfAbsent(hold.segment(), segment -> new ArrayList<>())
                        .add(hold);
            }
        }
        for (Reservation had : Reservations.of(scenario, new Plan(old.runs(), List.of()))) {
            for (Reservation hold : ids.contains(had.train().id())
                    ? taken.getOrDefault(had.segment(), List.of())
                    : List.<Reservation>of()) {
                if (hold.from() < had.until()
                        && had.from() < hold.until()
                        && !isSameService(had.train(), hold.train())) {
                    displacers
                            .computeIfAbsent(had.train().id(), id -> new LinkedHashSet<>())
                            .add(hold.train().id());
                }
            }
        }
    }

    private static boolean isSameService(Train one, Train other) {
        return one.id().equals(other.id())
                || other.stock().contains(one.id())
                || one.stock().contains(other.id());
    }

    private TrainChange change(Train train, @Nullable Run before, @Nullable Run after) {
        if (cancelled.contains(train.id())) {
            return new TrainChange(
                    train, TrainChange.Kind.CANCELLED, before, null, "cancelling it costs less than the delay");
        } else if (after == null) {
            return new TrainChange(
                    train, TrainChange.Kind.UNSERVED, before, null, unserved.getOrDefault(train.id(), ""));
        } else if (after.stranded()) {
            return new TrainChange(
                    train, TrainChange.Kind.STRANDED, before, after, direct.getOrDefault(train.id(), "no way on"));
        } else if (before == null) {
            return new TrainChange(
                    train,
                    TrainChange.Kind.ADDED,
                    null,
                    after,
                    old.before(train) == null
                            ? "added"
                            : old.plan().cancelled().contains(train) ? "it runs after all" : "it has a route again");
        }
        boolean sameRoute = before.moves().stream()
                .map(Move::itinerary)
                .toList()
                .equals(after.moves().stream().map(Move::itinerary).toList());
        return new TrainChange(
                train,
                sameRoute ? TrainChange.Kind.RETIMED : TrainChange.Kind.REROUTED,
                before,
                after,
                cause(train, before, after));
    }

    private String cause(Train train, Run before, Run after) {
        int late = train.earliest() - before.train().earliest();
        TrainStatus report = scenario.restrictions().report(train);
        if (old.hasNewReport(train)) {
            return report.departed() != null
                    ? "reported gone at " + Times.clock(report.departed())
                    : report.arrived() != null
                            ? "reported in at " + Times.clock(report.arrived())
                            : report.delay() != null
                                    ? "reported " + report.delay() + " s late"
                                    : report.platform() != null
                                            ? "reported for platform "
                                                    + report.platform().id()
                                            : "its report is withdrawn";
        } else if (old.isChanged(train)) {
            return late > 0 ? late + " s late" : late < 0 ? -late + " s early" : "its timetable changed";
        } else if (direct.containsKey(train.id())) {
            return direct.get(train.id());
        } else if (displacers.containsKey(train.id())) {
            Set<String> others = displacers.get(train.id());
            return "makes way for " + others.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                    + (others.size() > MAX_NAMED ? " and others" : "");
        } else if (train.isFormed() && (!Objects.equals(before.platform(), after.platform()) || waitsForStock(train))) {
            return "follows its stock, " + String.join(" and ", train.stock());
        }
        return waits.getOrDefault(train.id(), List.of()).stream()
                .filter(wait -> wait.train() != null && after.end() > before.end())
                .max(Comparator.comparingInt(Wait::duration))
                .map(wait -> "waits for " + requireNonNull(wait.train()).id())
                .orElse(
                        after.end() < before.end()
                                ? "takes track that has come free"
                                : "fits in with the changed trains");
    }

    private boolean waitsForStock(Train train) {
        return waits.getOrDefault(train.id(), List.of()).stream().anyMatch(wait -> wait.cause() == Wait.Cause.STOCK);
    }
}
