package org.pointsman.benchmarks.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.route.RouteNode;

/** The optional intervals over which trains hold segments, and one no-overlap constraint for each segment. */
final class NoOverlapModel {
    /** A hold that lasts into the overlap time, in which moves from the {@code near} nodes may start. */
    private record Trail(Segment segment, LinearArgument end, Literal present, Set<RouteNode> near) {}

    /** A hold of a train. It is {@code parked} if it is that of a portion which others may draw up to. */
    private record Held(TrainModel train, IntervalVar interval, Literal present, boolean parked) {}

    private final CpModel model;
    private final int overlapTime;
    private final Horizon horizon;

    /** By the id of a destination: the trains that it forms. */
    private final Map<String, List<TrainModel>> formed;

    private final Map<Segment, List<Held>> intervals = new LinkedHashMap<>();
    private final Map<List<BoolVar>, BoolVar> unions = new HashMap<>();

    NoOverlapModel(CpModel model, Station station, Horizon horizon, Map<String, List<TrainModel>> formed) {
        this.formed = formed;
        this.model = model;
        this.overlapTime = station.overlapTime();
        this.horizon = horizon;
    }

    void add(TrainModel train) {
        List<TrainModel> forms = formedFrom(train);
        IntVar onward =
                forms.isEmpty() ? null : forms.size() == 1 ? forms.get(0).start(0) : latestStart(forms);
        boolean portion = forms.size() > 1
                || forms.stream().anyMatch(each -> each.train().stock().size() > 1);
        addPlatform(train);
        Map<HoldInterval, List<TrainModel.Choice>> holds = new LinkedHashMap<>();
        train.choices().stream()
                .sorted(Comparator.comparingInt(TrainModel.Choice::stage))
                .forEach(choice -> HoldInterval.of(train.stages(), choice, onward != null)
                        .forEach(hold -> holds.computeIfAbsent(hold, unused -> new ArrayList<>())
                                .add(choice)));
        List<Trail> trails = new ArrayList<>();
        holds.forEach((hold, choices) -> {
            Literal present = anyOf(choices);
            LinearArgument end = end(hold, train, onward);
            List<Trail> own = trails.stream()
                    .filter(trail -> trail.segment.equals(hold.segment())
                            && choices.stream().anyMatch(choice -> trail.near.contains(choice.from())))
                    .toList();
            IntervalVar interval = own.isEmpty()
                    ? plain(hold, train, choices, end, present)
                    : after(own, train.start(hold.stage()), end, present);
            put(
                    hold.segment(),
                    new Held(train, interval, present, portion && hold.until() == HoldInterval.Until.TURNED_ROUND));
            if (hold.until() == HoldInterval.Until.MOVED_ON) {
                Set<RouteNode> near = new HashSet<>();
                choices.forEach(choice -> near.addAll(
                        train.stages().within(requireNonNull(choice.step().next()), overlapTime)));
                trails.add(new Trail(hold.segment(), end, present, near));
            }
        });
    }

    private List<TrainModel> formedFrom(TrainModel stock) {
        return formed.getOrDefault(stock.train().id(), List.of());
    }

    private IntVar latestStart(List<TrainModel> trains) {
        IntVar latest = newTime();
        model.addMaxEquality(
                latest, trains.stream().map(train -> train.start(0)).toList());
        return latest;
    }

    /** A parked portion may overlap some holds, so it stays out of the no-overlap constraint and gets a disjunction with each. */
    void forbidOverlaps() {
        for (List<Held> holds : intervals.values()) {
            model.addNoOverlap(holds.stream()
                    .filter(hold -> !hold.parked)
                    .map(Held::interval)
                    .toList());
            for (int at = 0; at < holds.size(); at++) {
                for (Held other : holds.subList(0, at)) {
                    if ((holds.get(at).parked || other.parked) && other.train != holds.get(at).train) {
                        model.addBoolOr(List.of(
                                other.present.not(),
                                holds.get(at).present.not(),
                                precedes(other, holds.get(at)),
                                precedes(holds.get(at), other)));
                    }
                }
            }
        }
    }

    /** A parked portion hinders the trains that it forms, and those that join it, only until it has arrived. */
    private Literal precedes(Held first, Held second) {
        boolean coupled = first.parked
                && formedFrom(first.train).stream()
                        .anyMatch(onward -> onward == second.train
                                || formedFrom(second.train).contains(onward));
        BoolVar precedes = model.newBoolVar("");
        model.addLessOrEqual(
                        coupled ? first.train.arrival() : first.interval.getEndExpr(), second.interval.getStartExpr())
                .onlyEnforceIf(precedes);
        return precedes;
    }

    private void addPlatform(TrainModel origin) {
        Train train = origin.train();
        if (train.standsFromStart() || (train.fromYard() && train.minDwell() > 0)) {
            IntVar leaves = origin.start(0);
            origin.platforms().forEach((platform, used) -> {
                IntervalVar standing = train.fromYard()
                        ? model.newOptionalFixedSizeIntervalVar(
                                LinearExpr.affine(leaves, 1, -train.minDwell()), train.minDwell(), used, "")
                        : model.newOptionalIntervalVar(
                                LinearExpr.constant(horizon.first()),
                                LinearExpr.affine(leaves, 1, -horizon.first()),
                                leaves,
                                used,
                                "");
                platform.segments().forEach(segment -> put(segment, new Held(origin, standing, used, false)));
            });
        }
    }

    private LinearArgument end(HoldInterval hold, TrainModel train, @Nullable IntVar onward) {
        return switch (hold.until()) {
            case ELAPSED -> LinearExpr.affine(train.start(hold.stage()), 1, hold.amount());
            case MOVED_ON -> LinearExpr.affine(train.start(hold.amount()), 1, overlapTime);
            case TURNED_ROUND -> requireNonNull(onward);
            case NEVER -> LinearExpr.constant(horizon.last());
        };
    }

    private IntervalVar plain(
            HoldInterval hold, TrainModel train, List<TrainModel.Choice> choices, LinearArgument end, Literal present) {
        IntVar start = train.start(hold.stage());
        if (hold.until() == HoldInterval.Until.ELAPSED) {
            return model.newOptionalFixedSizeIntervalVar(start, hold.amount(), present, "");
        }
        int least = choices.stream()
                        .mapToInt(choice -> train.stages().duration(choice.step()))
                        .min()
                        .orElseThrow()
                + (hold.until() == HoldInterval.Until.MOVED_ON ? overlapTime : 0);
        return model.newOptionalIntervalVar(start, model.newIntVar(least, horizon.length(), ""), end, present, "");
    }

    /**
     * A train never blocks itself, so a hold begins only where the train's earlier ones end. If nothing is left of it,
     * it lies at the end of one of those, where it is in no one's way.
     */
    private IntervalVar after(List<Trail> trails, IntVar start, LinearArgument end, Literal present) {
        List<LinearArgument> starts = new ArrayList<>(List.of(start));
        for (Trail trail : trails) {
            IntVar trailEnd = newTime();
            model.addEquality(trailEnd, trail.end).onlyEnforceIf(trail.present);
            model.addEquality(trailEnd, horizon.first()).onlyEnforceIf(trail.present.not());
            starts.add(trailEnd);
        }
        IntVar from = newTime();
        IntVar until = newTime();
        model.addMaxEquality(from, starts);
        model.addMaxEquality(until, List.of(from, end));
        return model.newOptionalIntervalVar(from, model.newIntVar(0, horizon.length(), ""), until, present, "");
    }

    /** The choices are of one stage, so at most one is taken. */
    private Literal anyOf(List<TrainModel.Choice> choices) {
        List<BoolVar> taken = choices.stream().map(TrainModel.Choice::taken).toList();
        if (taken.size() == 1) {
            return taken.get(0);
        }
        return unions.computeIfAbsent(taken, unused -> {
            BoolVar any = model.newBoolVar("");
            model.addEquality(any, LinearExpr.sum(taken.toArray(BoolVar[]::new)));
            return any;
        });
    }

    private IntVar newTime() {
        return model.newIntVar(horizon.first(), horizon.last(), "");
    }

    private void put(Segment segment, Held hold) {
        intervals.computeIfAbsent(segment, unused -> new ArrayList<>()).add(hold);
    }
}
