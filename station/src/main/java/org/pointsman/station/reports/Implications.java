package org.pointsman.station.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.rules.OpenTrack;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/**
 * One round of conclusions from a disruption about trains that it does not name. A conclusion can lead to another, so
 * the caller applies them and asks again until there are none.
 */
public final class Implications {
    private static final String REMEDY = "Report that train too if this is wrong.";

    private final Scenario before;
    private final Scenario scenario;
    private final Restrictions restrictions;
    private final Warnings warnings;

    private final Map<String, Run> runs = new HashMap<>();
    private final Map<String, TrainStatus> reports = new LinkedHashMap<>();
    private final List<String> fromYard = new ArrayList<>();

    /**
     * The plan held in the scenario {@code before}.
     *
     * @param live whether reports come from a feed. Nobody can correct those, so where they contradict a turnround, the
     *     stock is taken to have been swapped.
     */
    public Implications(Scenario before, Plan plan, Scenario scenario, boolean live, Warnings warnings) {

        this.before = before;
        this.scenario = scenario;
        this.restrictions = scenario.restrictions();
        this.warnings = warnings;
        ReportedRuns.of(before.restrictions(), plan, scenario)
                .forEach(run -> runs.put(run.train().id(), run));
        findFailedGuesses();
        boolean hasNews = !restrictions.reports().equals(before.restrictions().reports());
        // A feed may also bring back a train that it had cancelled, without any report.
        if ((hasNews || live) && fromYard.isEmpty()) {
            scenario.timetable().stockGroups().stream()
                    .filter(group -> group.size() > 1)
                    .forEach(group -> {
                        if (!live || !findSwappedStock(group)) {
                            followStock(group);
                        }
                    });
        }
        if (hasNews && fromYard.isEmpty() && reports.isEmpty()) {
            findImpossibleMoves();
        }
        if (fromYard.isEmpty() && reports.isEmpty()) {
            findOvertaken(plan);
        }
    }

    /** The further reports, by train id. */
    public Map<String, TrainStatus> reports() {
        return reports;
    }

    /** The ids of the origins whose guessed stock will not come, or that a feed shows to have other stock. */
    public List<String> fromYard() {
        return fromYard;
    }

    /** The moves before now as a plan, in which every train that has not finished keeps its track. */
    static Plan past(Scenario scenario, Collection<Run> runs) {
        Map<String, Run> begun = new LinkedHashMap<>();
        for (Run run : runs) {
            int until = scenario.restrictions().pastUntil(run.train());
            if (run.start() < until) {
                begun.put(run.train().id(), run.before(until));
            }
        }
        return new Plan(
                List.copyOf(begun.values()),
                scenario.trains().stream()
                        .filter(train -> train.standsFromStart() && !begun.containsKey(train.id()))
                        .map(train -> new Plan.Unserved(train, ""))
                        .toList());
    }

    private @Nullable Run begun(String id) {
        Run run = runs.get(id);
        return run != null && run.start() < restrictions.pastUntil(run.train()) ? run : null;
    }

    private void findFailedGuesses() {
        List<Train> guessed = scenario.trains().stream()
                .filter(train -> train.guessed() && train.isFormed())
                .toList();
        if (guessed.isEmpty()) {
            return;
        }
        OpenTrack track = new OpenTrack(scenario);
        Set<String> coming = scenario.trains().stream()
                .filter(train -> train.type() == TrainType.DESTINATION
                        && (begun(train.id()) != null || track.hasRoute(train, List.of())))
                .map(Train::id)
                .collect(Collectors.toSet());
        for (Train train : guessed) {
            if (!coming.containsAll(train.stock())) {
                fromYard.add(train.id());
                warnings.warn(Diagnostic.of(
                        "",
                        "the stock of train " + train.id()
                                + " will not come, but it was only a guess, so the train comes from the yard",
                        "Cancel it if it does not run."));
            }
        }
    }

    private boolean findSwappedStock(List<Train> group) {
        List<Train> swapped = SwappedStock.among(group, restrictions, runs);
        for (Train train : swapped) {
            fromYard.add(train.id());
            warnings.warn(Diagnostic.of(
                    "",
                    "by the feed, train " + train.id() + " cannot have the stock of "
                            + String.join(" and ", train.stock()) + ", so it comes from the yard",
                    ""));
        }
        return !swapped.isEmpty();
    }

    private void followStock(List<Train> group) {
        Run seen = group.stream()
                .filter(train -> restrictions.report(train).isSeen())
                .map(train -> runs.get(train.id()))
                .min(Comparator.comparing(
                        run -> restrictions.report(requireNonNull(run).train()).platform() == null))
                .orElse(null);
        Platform platform = seen != null
                ? seen.platform()
                : group.stream()
                        .map(train -> restrictions.report(train).platform())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        for (Train train : group) {
            if (restrictions.report(train).departed() != null) {
                group.stream()
                        .filter(inbound -> train.stock().contains(inbound.id()))
                        .forEach(inbound -> mustHaveArrived(inbound, train, requireNonNull(platform)));
            }
        }
        group.stream()
                .filter(train -> restrictions.report(train).departed() != null)
                .forEach(train -> portionsAheadHaveLeft(group, train));
        for (Train train : group) {
            Run run = begun(train.id());
            boolean elsewhere = platform != null && run != null && !platform.equals(run.platform());
            TrainStatus report = restrictions.report(train);
            if (platform != null && (elsewhere || !train.platforms().contains(platform))) {
                if (report.platform() != null
                        && (!report.platform().whole().equals(platform.whole())
                                || platform.equals(report.platform()))) {
                    throw contradiction(group, "are reported at different platforms");
                }
                imply(
                        train,
                        (elsewhere && !report.isSeen() ? notYetMoved(train) : report).at(platform),
                        "uses platform " + platform.id() + ", as the rest of its stock does");
            } else if (run != null
                    && !report.isSeen()
                    && !train.stock().stream().allMatch(id -> hasEnded(id, run.start()))) {
                imply(train, notYetMoved(train), "cannot have left, because its stock had not arrived");
            } else if (run != null && !report.isSeen() && group.stream().anyMatch(other -> isStillAhead(other, run))) {
                imply(train, notYetMoved(train), "cannot have left, because the portion ahead of it had not");
            }
        }
    }

    private void portionsAheadHaveLeft(List<Train> group, Train departed) {
        Run gone = requireNonNull(runs.get(departed.id()));
        List<Train> inOrder =
                group.stream().sorted(Comparator.comparingInt(Train::earliest)).toList();
        for (Train ahead : inOrder.subList(0, inOrder.indexOf(departed))) {
            Run run = runs.get(ahead.id());
            if (run != null
                    && !Collections.disjoint(ahead.stock(), departed.stock())
                    && run.start() > gone.start()
                    && run.moves()
                            .get(0)
                            .itinerary()
                            .from()
                            .equals(gone.moves().get(0).itinerary().from())) {
                if (restrictions.report(ahead).isSeen()) {
                    throw contradiction(
                            List.of(ahead, departed), "are reported to have left one signal in the wrong order");
                }
                imply(
                        ahead,
                        new TrainStatus(null, gone.platform(), null, gone.start()),
                        "must have left, because " + departed.id() + ", the portion behind it, has");
            }
        }
    }

    /** Whether a portion is due to leave first from the same signal, and has not by the start of the run. */
    private boolean isStillAhead(Train portion, Run run) {
        Run own = runs.get(portion.id());
        return portion.earliest() < run.train().earliest()
                && !Collections.disjoint(portion.stock(), run.train().stock())
                && (own == null
                        ? Objects.equals(portion.exit(), run.train().exit())
                        : own.start() > run.start()
                                && own.moves()
                                        .get(0)
                                        .itinerary()
                                        .from()
                                        .equals(run.moves().get(0).itinerary().from()));
    }

    private boolean hasEnded(String id, int time) {
        Run run = runs.get(id);
        return run != null && !run.stranded() && run.end() <= time;
    }

    private void mustHaveArrived(Train inbound, Train departing, Platform platform) {
        int departed = requireNonNull(restrictions.report(departing).departed());
        Run run = runs.get(inbound.id());
        Integer arrival = run == null ? null : run.arrival();
        boolean inTime = arrival != null && arrival <= departed;
        if (!inTime && restrictions.report(inbound).isSeen()) {
            throw contradiction(
                    List.of(inbound, departing),
                    "cannot be as reported: the second leaves before the first has arrived");
        } else if (!restrictions.report(inbound).isSeen()
                && (!inTime || !platform.equals(requireNonNull(run).platform()))) {
            int time = inTime ? requireNonNull(arrival) : Math.max(0, departed - inbound.minDwell());
            imply(
                    inbound,
                    new TrainStatus(null, platform, time, null),
                    "must have arrived at platform " + platform.id() + ", because " + departing.id()
                            + " has left with its stock");
        }
    }

    private static InputException contradiction(List<Train> trains, String predicate) {
        return new InputException(
                "",
                "trains " + trains.stream().map(Train::id).collect(Collectors.joining(" and "))
                        + " have the same stock, and " + predicate,
                "Correct a report, or change \"formedBy\" under \"trains\".");
    }

    /** A train that has not left keeps its track, so those that were to follow it there cannot have. */
    private void findImpossibleMoves() {
        for (Violation violation : RuleChecker.conflicts(scenario, past(scenario, runs.values()))) {
            if (violation instanceof Violation.Conflict conflict
                    && conflict.from() < restrictions.now()
                    && begun(conflict.second().id()) != null
                    && !reports.containsKey(conflict.first().id())) {
                imply(
                        conflict.second(),
                        notYetMoved(conflict.second()),
                        "cannot have moved as planned, because "
                                + conflict.first().id() + " still holds segment "
                                + conflict.segment().id());
            }
        }
    }

    private TrainStatus notYetMoved(Train train) {
        return TrainStatus.delayed(Math.max(0, restrictions.now() - train.earliest()))
                .at(restrictions.report(train).platform());
    }

    /** Trains enter in the order in which they are due, so one that has not entered is due after all that have. */
    private void findOvertaken(Plan plan) {
        Set<String> cancelled = plan.cancelled().stream().map(Train::id).collect(Collectors.toSet());
        List<Train> queue = new ArrayList<>(scenario.trains());
        queue.removeIf(train -> train.entry() == null
                || restrictions.due(train) >= restrictions.now()
                || restrictions.report(train).isSeen()
                || cancelled.contains(train.id()));
        queue.sort(Comparator.comparingInt(restrictions::due));
        Collections.reverse(queue);
        Map<Portal, Train> lastIn = new HashMap<>();
        for (Train train : queue) {
            Train behind = lastIn.get(train.entry());
            Run run = begun(train.id());
            if (run != null
                    && behind != null
                    && requireNonNull(begun(behind.id())).start() < run.start()) {
                imply(
                        train,
                        before.restrictions().report(train),
                        "keeps its delay, because it has already entered after " + behind.id());
            } else if (run != null) {
                lastIn.putIfAbsent(train.entry(), train);
            } else if (behind != null && new OpenTrack(scenario).hasRoute(train, List.of())) {
                int due = restrictions.due(behind) + 1;
                imply(
                        train,
                        TrainStatus.delayed(due - train.earliest())
                                .at(restrictions.report(train).platform()),
                        "is taken as due at " + Times.clock(due) + ", because " + behind.id()
                                + " has entered ahead of it");
            }
        }
    }

    private void imply(Train train, TrainStatus status, String predicate) {
        if (!status.equals(restrictions.report(train)) && reports.putIfAbsent(train.id(), status) == null) {
            warnings.warn(Diagnostic.of("", "train " + train.id() + " " + predicate, REMEDY));
        }
    }

    /** Warns of each unreported train that the plan has on track where a newly reported one was at the time. */
    public void warnOfOverlaps() {
        Set<String> news = new HashSet<>();
        restrictions.reports().forEach((id, report) -> {
            if (report.isSeen()
                    && !report.equals(before.restrictions().reports().get(id))) {
                news.add(id);
            }
        });
        if (news.isEmpty()) {
            return;
        }
        Scenario unreported = new Scenario(scenario.station(), scenario.timetable());
        Set<String> told = new HashSet<>();
        for (Violation violation : RuleChecker.conflicts(unreported, past(scenario, runs.values()))) {
            if (violation instanceof Violation.Conflict conflict) {
                Train reported = news.contains(conflict.first().id()) ? conflict.first() : conflict.second();
                Train other = news.contains(conflict.first().id()) ? conflict.second() : conflict.first();
                if (news.contains(reported.id()) && !restrictions.report(other).isSeen() && told.add(other.id())) {
                    warnings.warn(Diagnostic.of(
                            "",
                            "the plan has train " + other.id() + " on segment "
                                    + conflict.segment().id() + " at " + Times.clock(Math.max(0, conflict.from()))
                                    + ", which cannot be true if " + reported.id() + " ran as reported",
                            "Report where " + other.id() + " is. Until then it keeps its planned moves."));
                }
            }
        }
    }
}
