package org.pointsman.preprocessor.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.common.time.Times;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.Symbol;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Translates between station plans and plans of the in-station domain. */
public final class PlanTranslator {
    private final Scenario scenario;
    private final PddlNames names;
    private final int timeZero;
    private final Map<String, List<Train>> formedFrom = new HashMap<>();

    private record Pending(Run run, int move, GroundPlan.Step step) {}

    public PlanTranslator(Scenario scenario, PddlNames names) {
        this.scenario = scenario;
        this.names = names;
        this.timeZero = Encoding.timeZero(scenario);
        scenario.trains().forEach(train -> train.stock().forEach(stock -> formedFrom
                .computeIfAbsent(stock, id -> new ArrayList<>())
                .add(train)));
    }

    /** The runs of the trains that a plan moves, in the timetable's order. */
    public List<Run> runs(GroundPlan plan) {
        Map<String, List<Move>> moves = new HashMap<>();
        Map<String, Platform> platforms = new HashMap<>();
        for (GroundPlan.Step step : plan.steps()) {
            names.meaning(step.action()).ifPresent(action -> {
                if (action.platform() != null) {
                    platforms.put(action.train().id(), action.platform());
                }
                if (action.itinerary() != null) {
                    moves.computeIfAbsent(action.train().id(), id -> new ArrayList<>())
                            .add(new Move(action.itinerary(), (int) Math.round(step.time()) + timeZero));
                }
            });
        }
        return scenario.trains().stream()
                .filter(train -> moves.containsKey(train.id()))
                .map(train -> new Run(train, platforms.get(train.id()), requireNonNull(moves.get(train.id())), false))
                .toList();
    }

    /** The actions that make a plan, valid or not. Within an instant, a train that frees track goes first. */
    public GroundPlan plan(Plan plan) {
        List<Run> runs = plan.runs();
        NavigableMap<Double, List<Pending>> instants = new TreeMap<>();
        int end = timeZero;
        for (Run run : runs.stream()
                .sorted(Comparator.comparingInt(run -> run.train().isFormed()
                        ? run.train().earliest()
                        : scenario.restrictions().due(run.train())))
                .toList()) {
            List<GroundPlan.Step> steps = steps(run);
            int move = run.moves().size() - steps.size();
            for (GroundPlan.Step step : steps) {
                instants.computeIfAbsent(step.time(), time -> new ArrayList<>()).add(new Pending(run, move++, step));
            }
            end = Math.max(end, run.end());
        }
        Map<String, Run> byId =
                runs.stream().collect(Collectors.toMap(run -> run.train().id(), run -> run));
        List<GroundPlan.Step> steps = new ArrayList<>();
        Set<String> cancelled = plan.cancelled().stream().map(Train::id).collect(Collectors.toSet());
        for (List<Train> group : cancelled.isEmpty()
                ? List.<List<Train>>of()
                : scenario.timetable().stockGroups()) {
            if (group.stream().allMatch(train -> cancelled.contains(train.id()))) {
                steps.add(step(timeZero, MoveAction.Kind.CANCELS, names.of(group.get(0))));
            }
        }
        instants.values().forEach(instant -> order(instant, byId, steps));
        return new GroundPlan(steps, end - timeZero);
    }

    /** The plan without the steps that the subject's task has as events. */
    public GroundPlan unanchored(Plan plan, Encoding.Subject subject) {
        Set<String> encoded = scenario.trains().stream().map(Train::id).collect(Collectors.toSet());
        GroundPlan whole = plan(new Plan(
                plan.runs().stream()
                        .filter(run -> encoded.contains(run.train().id()))
                        .toList(),
                List.of(),
                plan.cancelled()));
        Set<Name> anchored =
                subject.anchored().stream().map(run -> names.of(run.train())).collect(Collectors.toSet());
        Map<Name, Integer> pastUntil = new HashMap<>();
        subject.begun()
                .values()
                .forEach(run -> pastUntil.put(
                        names.of(run.train()), scenario.restrictions().pastUntil(run.train())));
        List<GroundPlan.Step> steps = new ArrayList<>(whole.steps());
        steps.removeIf(step -> {
            Name train = step.action().arguments().get(0);
            return anchored.contains(train) || step.time() + timeZero < pastUntil.getOrDefault(train, Times.BEGINNING);
        });
        return new GroundPlan(steps, whole.end());
    }

    private void order(List<Pending> instant, Map<String, Run> runs, List<GroundPlan.Step> into) {
        List<Pending> standing = new ArrayList<>(instant);
        standing.removeIf(pending -> vacated(pending, runs).isEmpty());
        while (!instant.isEmpty()) {
            Optional<Pending> ready = instant.stream()
                    .filter(pending -> !queuesBehind(pending, instant)
                            && standing.stream()
                                    .allMatch(other -> other.equals(pending)
                                            || isCoupled(pending, other)
                                            || Collections.disjoint(taken(pending), vacated(other, runs))))
                    .findFirst();
            if (ready.isPresent()) {
                into.add(ready.get().step);
                instant.remove(ready.get());
                standing.remove(ready.get());
            } else {
                Pending first = standing.remove(0);
                into.add(givingWay(first.run, first.step));
            }
        }
    }

    /** Trains enter a portal in order, and so do portions leave a flag. */
    private static boolean queuesBehind(Pending pending, List<Pending> instant) {
        Train train = pending.run.train();
        return pending.move == 0
                && instant.subList(0, instant.indexOf(pending)).stream()
                        .filter(other -> other.move == 0)
                        .anyMatch(other -> train.entry() != null
                                ? train.entry().equals(other.run.train().entry())
                                : !Collections.disjoint(
                                                train.stock(), other.run.train().stock())
                                        && from(pending).equals(from(other)));
    }

    private static Flag from(Pending pending) {
        return pending.run.moves().get(0).itinerary().from();
    }

    /** Whether the other's move takes away stock whose segments do not hinder this train anyway. */
    private static boolean isCoupled(Pending pending, Pending other) {
        Train train = pending.run.train();
        return other.move == 0
                && other.run.train().isFormed()
                && train.stock().containsAll(other.run.train().stock());
    }

    private static List<Segment> taken(Pending pending) {
        if (pending.move < 0) {
            return requireNonNull(pending.run.platform()).segments();
        }
        Itinerary itinerary = pending.run.moves().get(pending.move).itinerary();
        List<Integer> releases =
                itinerary.timing(pending.run.train().category()).releases();
        return IntStream.range(0, itinerary.segments().size())
                .filter(place -> place >= releases.size() || releases.get(place) > 0)
                .mapToObj(itinerary.segments()::get)
                .toList();
    }

    /** The segments that a move frees at its very start. */
    private List<Segment> vacated(Pending pending, Map<String, Run> runs) {
        Train train = pending.run.train();

        if (pending.move > 0) {
            return scenario.station().overlapTime() > 0 ? List.of() : standing(pending.run, pending.move - 1);
        } else if (pending.move < 0
                || train.type() != TrainType.ORIGIN
                || (train.fromYard() && train.minDwell() == 0)) {
            return List.of();
        }
        if (!train.isFormed()) {
            return requireNonNull(pending.run.platform()).segments();
        }
        return train.stock().stream()
                .map(runs::get)
                .filter(Objects::nonNull)
                .filter(stock -> formedFrom.getOrDefault(stock.train().id(), List.of()).stream()
                        .map(formed -> runs.get(formed.id()))
                        .noneMatch(other -> other != null && other.start() > pending.run.start()))
                .flatMap(stock -> standing(stock, stock.moves().size() - 1).stream())
                .toList();
    }

    private static List<Segment> standing(Run run, int move) {
        return run.moves().get(move).itinerary().standing(run.train().category());
    }

    private GroundPlan.Step givingWay(Run run, GroundPlan.Step move) {
        return new GroundPlan.Step(
                move.time(), new Symbol(MoveAction.Kind.GIVES_WAY.action(), List.of(names.of(run.train()))));
    }

    /** The actions of a train that is anchored among unknown others: if there may be cycles, it always gives way first. */
    List<GroundPlan.Step> anchoredSteps(Run run, boolean cycles) {
        List<GroundPlan.Step> steps = new ArrayList<>();
        for (GroundPlan.Step step : steps(run)) {
            Name action = step.action().name();
            boolean withoutOverlap = action.equals(MoveAction.Kind.BEGINS_VOYAGE.action())
                    || (action.equals(MoveAction.Kind.GOES_ON.action())
                            && scenario.station().overlapTime() == 0);
            if (cycles && withoutOverlap) {
                steps.add(givingWay(run, step));
            }
            steps.add(step);
        }
        return steps;
    }

    /** The actions of one train, in order. */
    private List<GroundPlan.Step> steps(Run run) {
        Train train = run.train();
        Name name = names.of(train);
        List<GroundPlan.Step> steps = new ArrayList<>();
        if (train.fromYard() && train.minDwell() > 0) {
            steps.add(step(run.start() - train.minDwell(), MoveAction.Kind.COMES_FROM_YARD, name, platform(run)));
        }
        for (int index = 0; index < run.moves().size(); index++) {
            Move move = run.moves().get(index);
            Name itinerary = names.of(move.itinerary());
            Name halt = names.halt(run.stopAfter(index), index == run.moves().size() - 1 && !run.stranded());
            if (index > 0) {
                Name from = names.of(run.moves().get(index - 1).itinerary());
                steps.add(step(move.start(), MoveAction.Kind.GOES_ON, name, from, itinerary, halt));
            } else if (train.type() == TrainType.ORIGIN) {
                steps.add(step(move.start(), MoveAction.Kind.BEGINS_VOYAGE, name, platform(run), itinerary, halt));
            } else {
                steps.add(step(move.start(), MoveAction.Kind.ENTERS, name, itinerary, halt));
            }
        }
        return steps;
    }

    private Name platform(Run run) {
        return names.of(requireNonNull(run.platform()));
    }

    private GroundPlan.Step step(int time, MoveAction.Kind kind, Name... arguments) {
        return new GroundPlan.Step(time - timeZero, new Symbol(kind.action(), List.of(arguments)));
    }
}
