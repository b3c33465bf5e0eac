package org.pointsman.web.desk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import org.pointsman.web.picture.Occupation;
import org.pointsman.web.picture.PictureBuilder;
import org.pointsman.web.picture.TrainPicture;

/**
 * Where a train could go, and what it would run into there. It changes nothing.
 *
 * <p>The train and those that share its stock are planned as if they had the station to themselves. The rule checker
 * then holds their runs against everyone else's.
 */
public final class Placement {
    /** Planning a few trains takes milliseconds. This only bounds the wait on a machine that is overloaded. */
    private static final Duration LIMIT = Duration.ofSeconds(20);

    /**
     * A train on trial.
     *
     * @param disruption what would put it there, as a disruption file
     * @param trains it and those that share its stock
     * @param stands their bars in the occupation diagram; a bar's train is a place in {@code trains}
     */
    public record Trial(
            Map<String, Object> disruption, List<TrainPicture> trains, List<Occupation> stands, List<Clash> clashes) {}

    /** Another train that holds track which the one on trial needs. {@code platform} is null for track in the throat. */
    public record Clash(String train, @Nullable String platform, String segment, int from, int until) {}

    private final DeskState state;
    private final Scenario scenario;
    private final Train train;
    private final List<Train> group;
    private final @Nullable Integer now;
    private final Plan own;

    public Placement(Desk desk, String id) {
        state = desk.state();
        now = desk.now();
        scenario = state.situation().scenario();
        train = train(scenario, id);
        group = scenario.timetable().stockGroups().stream()
                .filter(trains -> trains.contains(train))
                .findFirst()
                .orElseThrow();
        own = state.plan().under(scenario.timetable().withTrains(group));
    }

    static Train train(Scenario scenario, String id) {
        return scenario.trains().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new DeskRefusal(DeskRefusal.Reason.NOT_FOUND, "the plan has no train \"" + id + "\"."));
    }

    /** The ids of the whole platforms that it fits, and can reach and leave from where it is now. */
    public List<String> reachable() {
        return scenario.station().platforms().stream()
                .filter(platform ->
                        platform.partOf() == null && alone(platform, null).isPresent())
                .map(Platform::id)
                .toList();
    }

    /**
     * Tries the train in another place.
     *
     * @param platform null to leave the choice open
     * @param shift the seconds by which its next move is to be later than planned, or earlier if negative
     */
    public Trial trial(@Nullable String platform, int shift) {
        Platform target = platform == null
                ? null
                : scenario.station().platforms().stream()
                        .filter(candidate -> candidate.id().equals(platform))
                        .findFirst()
                        .orElseThrow(() -> new DeskRefusal(
                                DeskRefusal.Reason.NOT_FOUND, "the station has no platform \"" + platform + "\"."));
        Integer until = shift == 0 ? null : (int) Math.max(0, Math.min(Times.MAX, (long) nextMove() + shift));
        Solved solved = alone(target != null ? target : presentPlatform(), until)
                .orElseThrow(() -> new DeskRefusal(
                        DeskRefusal.Reason.UNREACHABLE,
                        "train " + train.id()
                                + (platform == null
                                        ? " has no way through the station."
                                        : " cannot use platform " + platform + ".")));
        List<TrainPicture> trains = new PictureBuilder(
                        new DisruptedScenario(solved.scenario), state.day().drawing(), Map.of(), List.of())
                .trains(solved.plan);
        return new Trial(disruption(target, until), trains, Occupation.of(scenario.station(), trains), clashes(solved));
    }

    /** What the dispatcher asks for, if the scenario has the disruption of a trial. Empty if the train cannot do it. */
    Optional<PlacedTrain> placedIn(Scenario amended) {
        List<Platform> allowed = train(amended, train.id()).platforms().stream()
                .map(Platform::whole)
                .distinct()
                .toList();
        Integer until = amended.restrictions().heldUntil().get(train.id());
        boolean retimed =
                !Objects.equals(until, scenario.restrictions().heldUntil().get(train.id()));
        return alone(allowed.size() == 1 ? allowed.get(0) : presentPlatform(), until).stream()
                .flatMap(solved -> solved.plan.runs().stream())
                .filter(run -> run.train().id().equals(train.id()))
                .findFirst()
                .map(run -> new PlacedTrain(run, amended.restrictions().now(), retimed ? until : null));
    }

    /** A train that is only retimed is tried on this one. */
    private @Nullable Platform presentPlatform() {
        return runOf(train).map(Run::platform).map(Platform::whole).orElse(null);
    }

    private Optional<Run> runOf(Train member) {
        return own.runs().stream().filter(run -> run.train().equals(member)).findFirst();
    }

    private int nextMove() {
        return runOf(train).stream()
                .flatMap(run -> run.moves().stream())
                .mapToInt(Move::start)
                .filter(start -> now == null || start >= now)
                .findFirst()
                .orElseThrow(() -> new DeskRefusal(
                        DeskRefusal.Reason.PAST,
                        "train " + train.id() + " has no move left. Only a report changes the past."));
    }

    private record Solved(Scenario scenario, Plan plan) {}

    /** Plans the group with the station to itself, on the platform and held until the time, where those are given. */
    private Optional<Solved> alone(@Nullable Platform platform, @Nullable Integer until) {
        Station station = scenario.station();
        List<Train> pinned = new ArrayList<>();
        for (Train member : group) {
            boolean stays = platform == null
                    || (isFixed(member)
                            && member.platforms().stream()
                                    .anyMatch(at -> at.whole().equals(platform.whole())));
            Train changed = platform == null || stays
                    ? member
                    : member.toBuilder().namedPlatforms(List.of(platform)).build(station);
            if (!stays && (isFixed(member) || changed.platforms().isEmpty())) {
                return Optional.empty();
            }
            pinned.add(changed);
        }
        Restrictions old = scenario.restrictions();
        Map<String, Integer> held = new HashMap<>(old.heldUntil());
        if (until != null) {
            held.put(train.id(), until);
        }
        int past = Objects.requireNonNullElse(now, old.now());
        List<Restrictions.Outage> outages = old.outages().stream()
                .filter(outage -> outage.until() > past)
                .map(outage -> new Restrictions.Outage(
                        outage.subject(), outage.segments(), Math.max(past, outage.from()), outage.until()))
                .toList();
        Timetable timetable = scenario.timetable().withCancelPenalty(null);
        Scenario before = new Scenario(station, scenario.timetable().withTrains(group), old);
        Scenario after = new Scenario(
                station,
                timetable.withTrains(pinned),
                new Restrictions(past, outages, held, old.buffer(), old.reports()));
        try {
            RepairOptions replan =
                    new RepairOptions(RepairOptions.Method.REPLAN, EngineChoice.MOVES, 0, Patience.NONE, 0);
            Plan plan = state.day()
                    .dispatcher(after, null)
                    .repair(before, own, replan, Limits.none().within(LIMIT))
                    .solution()
                    .plan();
            boolean allRun =
                    plan.runs().size() == group.size() && plan.runs().stream().noneMatch(Run::stranded);
            return allRun ? Optional.of(new Solved(after, plan)) : Optional.empty();
        } catch (NoPlanException | InputException contradictsItsPast) {
            return Optional.empty();
        }
    }

    /** Whether its platform is a fact and no longer a choice. */
    private boolean isFixed(Train member) {
        return member.standsFromStart()
                || scenario.restrictions().report(member).isSeen();
    }

    private Map<String, Object> disruption(@Nullable Platform platform, @Nullable Integer until) {
        Map<String, Object> disruption = new TreeMap<>();
        if (until != null) {
            disruption.put("held", List.of(Map.of("train", train.id(), "until", Times.clock(until))));
        }
        if (platform != null) {
            List<Train> free = group.stream().filter(member -> !isFixed(member)).toList();
            disruption.put(
                    "trains",
                    free.stream()
                            .map(member ->
                                    new TreeMap<>(Map.of("id", member.id(), "platforms", List.of(platform.id()))))
                            .toList());
            // A reported platform outranks the timetable's, so such a report has to change too.
            disruption.put(
                    "reports",
                    free.stream()
                            .filter(member ->
                                    scenario.restrictions().report(member).platform() != null)
                            .map(member -> reassigned(member, platform))
                            .toList());
        }
        return disruption;
    }

    private Map<String, Object> reassigned(Train member, Platform platform) {
        Map<String, Object> report = new HashMap<>(Map.of("train", member.id(), "platform", platform.id()));
        report.compute(
                "delay", (field, none) -> scenario.restrictions().report(member).delay());
        return report;
    }

    /** One for each other train: on the platform if they meet there, else where they meet first. */
    private List<Clash> clashes(Solved solved) {
        Map<String, Train> tried = new HashMap<>();
        solved.scenario.trains().forEach(member -> tried.put(member.id(), member));
        List<Run> runs = new ArrayList<>(solved.plan.runs());
        state.plan().runs().stream()
                .filter(run -> !tried.containsKey(run.train().id()))
                .forEach(runs::add);
        Scenario whole = new Scenario(
                scenario.station(),
                scenario.timetable()
                        .withTrains(scenario.trains().stream()
                                .map(other -> tried.getOrDefault(other.id(), other))
                                .toList()),
                solved.scenario.restrictions());
        List<Plan.Unserved> unserved = state.plan().unserved().stream()
                .filter(entry -> !tried.containsKey(entry.train().id()))
                .toList();
        Map<String, Clash> clashes = new LinkedHashMap<>();
        for (Violation violation :
                RuleChecker.check(whole, new Plan(runs, unserved, state.plan().cancelled()))) {
            if (violation instanceof Violation.Conflict conflict
                    && tried.containsKey(conflict.first().id())
                            != tried.containsKey(conflict.second().id())) {
                Train other = tried.containsKey(conflict.first().id()) ? conflict.second() : conflict.first();
                Clash clash = new Clash(
                        other.id(),
                        platformOf(conflict.segment()),
                        conflict.segment().id(),
                        conflict.from(),
                        conflict.until());
                clashes.merge(
                        other.id(),
                        clash,
                        (one, another) -> Collections.min(
                                List.of(one, another),
                                Comparator.<Clash, Boolean>comparing(it -> it.platform == null)
                                        .thenComparingInt(Clash::from)
                                        .thenComparingInt(it -> -it.until)));
            }
        }
        return clashes.values().stream()
                .sorted(Comparator.comparingInt(Clash::from))
                .toList();
    }

    private @Nullable String platformOf(Segment segment) {
        return scenario.station().platforms().stream()
                .filter(platform -> platform.segments().contains(segment))
                .map(platform -> platform.whole().id())
                .findFirst()
                .orElse(null);
    }
}
