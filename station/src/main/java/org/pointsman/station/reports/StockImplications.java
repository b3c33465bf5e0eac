package org.pointsman.station.reports;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.rules.OpenTrack;

/** The conclusions that follow from trains sharing their stock, as in a turnround, a split or a join. */
final class StockImplications {
    private final Scenario scenario;
    private final Restrictions restrictions;
    private final Conclusions conclusions;
    private final Map<String, Run> runs;

    StockImplications(Scenario scenario, Conclusions conclusions) {
        this.scenario = scenario;
        this.conclusions = conclusions;
        restrictions = scenario.restrictions();
        runs = conclusions.runs;
    }

    /** Carries the reports on each train over to the other trains of its stock. */
    void followReports(boolean live) {
        for (List<Train> group : scenario.timetable().stockGroups()) {
            if (group.size() > 1 && !(live && findSwappedStock(group))) {
                followStock(group);
            }
        }
    }

    /** Has an origin come from the yard if its stock was only guessed, and is cancelled or has no route. */
    void findFailedGuesses() {
        List<Train> guessed = scenario.trains().stream()
                .filter(train -> train.guessed() && train.isFormed())
                .toList();
        if (guessed.isEmpty()) {
            return;
        }
        OpenTrack track = new OpenTrack(scenario);
        Set<String> coming = scenario.trains().stream()
                .filter(train -> train.type() == TrainType.DESTINATION
                        && (conclusions.begun(train.id()) != null || track.hasRoute(train, List.of())))
                .map(Train::id)
                .collect(Collectors.toSet());
        for (Train train : guessed) {
            if (!coming.containsAll(train.stock())) {
                conclusions.fetchFromYard(
                        train,
                        "the stock of train " + train.id()
                                + " will not come, but it was only a guess, so the train comes from the yard",
                        "Cancel it if it does not run.");
            }
        }
    }

    private boolean findSwappedStock(List<Train> group) {
        List<Train> swapped = SwappedStock.among(group, restrictions, runs);
        for (Train train : swapped) {
            conclusions.fetchFromYard(
                    train,
                    "by the feed, train " + train.id() + " cannot have the stock of "
                            + String.join(" and ", train.stock()) + ", so it comes from the yard",
                    "");
        }
        return !swapped.isEmpty();
    }

    /** The platform at which a train of the group was seen, or else one that a report names. */
    private @Nullable Platform platformOf(List<Train> group) {
        Run seen = group.stream()
                .filter(train -> restrictions.report(train).isSeen())
                .map(train -> runs.get(train.id()))
                .min(Comparator.comparing(
                        run -> restrictions.report(requireNonNull(run).train()).platform() == null))
                .orElse(null);
        return seen != null
                ? seen.platform()
                : group.stream()
                        .map(train -> restrictions.report(train).platform())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /**
     * All trains of a stock use one platform, and none leaves before its stock has arrived and the portions ahead of it
     * have left.
     */
    private void followStock(List<Train> group) {
        Platform platform = platformOf(group);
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
            Run run = conclusions.begun(train.id());
            boolean elsewhere = platform != null && run != null && !platform.equals(run.platform());
            TrainStatus report = restrictions.report(train);
            if (platform != null && (elsewhere || !train.platforms().contains(platform))) {
                if (report.platform() != null
                        && (!report.platform().whole().equals(platform.whole())
                                || platform.equals(report.platform()))) {
                    throw contradiction(group, "are reported at different platforms");
                }
                conclusions.imply(
                        train,
                        (elsewhere && !report.isSeen() ? conclusions.notYetMoved(train) : report).at(platform),
                        "uses platform " + platform.id() + ", as the rest of its stock does");
            } else if (run != null
                    && !report.isSeen()
                    && !train.stock().stream().allMatch(id -> hasEnded(id, run.start()))) {
                conclusions.imply(
                        train, conclusions.notYetMoved(train), "cannot have left, because its stock had not arrived");
            } else if (run != null && !report.isSeen() && group.stream().anyMatch(other -> isStillAhead(other, run))) {
                conclusions.imply(
                        train,
                        conclusions.notYetMoved(train),
                        "cannot have left, because the portion ahead of it had not");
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
                    && startFlag(run).equals(startFlag(gone))) {
                if (restrictions.report(ahead).isSeen()) {
                    throw contradiction(
                            List.of(ahead, departed), "are reported to have left one signal in the wrong order");
                }
                conclusions.imply(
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
                        : own.start() > run.start() && startFlag(own).equals(startFlag(run)));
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
            conclusions.imply(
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

    private static Flag startFlag(Run run) {
        return run.moves().get(0).itinerary().from();
    }
}
