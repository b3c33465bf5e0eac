package org.pointsman.preprocessor.encoding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Name;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** States what ties trains to one another: their stock, their connections, and being cancelled together. */
final class LinkFacts {
    private final InitialState init;
    private final PddlNames names;
    private final Encoding.Subject subject;
    private final Scenario scenario;
    private final Map<String, TrainFacts> stated;
    private final Map<String, Run> begun;
    private final Set<String> anchored = new HashSet<>();
    private int links;

    /** {@code stated} has the facts of every train, by its id. */
    LinkFacts(InitialState init, PddlNames names, Encoding.Subject subject, Map<String, TrainFacts> stated) {
        this.init = init;
        this.names = names;
        this.subject = subject;
        this.stated = stated;
        scenario = subject.scenario();
        begun = subject.begun();
        subject.anchored().forEach(run -> anchored.add(run.train().id()));
    }

    void state() {
        for (List<Train> whole : subject.stockGroups()) {
            List<Train> group = whole.stream().filter(names::has).toList();
            List<Train> inbound =
                    group.stream().filter(train -> !train.isFormed()).toList();
            List<Train> formed = group.stream()
                    .filter(Train::isFormed)
                    .sorted(Comparator.comparingInt(Train::earliest))
                    .toList();
            if (inbound.size() == 1
                    && formed.size() == 1
                    && !inbound.get(0).stays()
                    && !scenario.restrictions().report(formed.get(0)).isSeen()) {
                facts(formed.get(0)).stateTakeover(facts(inbound.get(0)));
            } else if (group.size() > 1) {
                statePortions(inbound, formed, whole);
            }
            if (group.size() == whole.size()) {
                stateCancellation(group);
            }
        }
        Map<String, Train> trains = new HashMap<>();
        scenario.trains().forEach(train -> trains.put(train.id(), train));
        for (Connection connection : scenario.timetable().connections()) {
            if (!anchored.contains(connection.from()) || !anchored.contains(connection.to())) {
                stateLink(
                        requireNonNull(trains.get(connection.from())),
                        requireNonNull(trains.get(connection.to())),
                        connection.minTime(),
                        connection.penalty());
            }
        }
    }

    private TrainFacts facts(Train train) {
        return requireNonNull(stated.get(train.id()));
    }

    private void statePortions(List<Train> inbound, List<Train> formed, List<Train> whole) {
        for (Train stock : inbound) {
            Name name = names.of(stock);
            init.fact("isPortion", name);
            init.fact("keepsPlatform", name);
            init.factIf(!stock.stays(), "isTakenAway", name);
            List<Train> own = formed.stream()
                    .filter(train -> train.stock().contains(stock.id()))
                    .toList();
            for (int at = 0; at < own.size(); at++) {
                Train train = own.get(at);
                init.fact("takesStockOf", names.of(train), name);
                facts(train).stateSharing(facts(stock));
                stateLink(stock, train, stock.minDwell(), null);
                for (Train later : own.subList(at + 1, own.size())) {
                    init.factIf(!begun.containsKey(train.id()), "leavesBefore", names.of(train), names.of(later));
                }
            }
            for (Train other : inbound) {
                if (!other.id().equals(stock.id())
                        && whole.stream()
                                .anyMatch(train -> train.stock().containsAll(List.of(stock.id(), other.id())))) {
                    facts(other).stateSharing(facts(stock));
                }
            }
        }
        for (Train train : formed) {
            init.fact("trainAwaitsStock", names.of(train));
            facts(train).stateFlags();
        }
    }

    /** A train that has left already has broken the link, or kept it: the link cannot forbid that any more. */
    private void stateLink(Train from, Train to, int time, @Nullable Integer penalty) {
        Run past = begun.get(to.id());
        Integer departure = past == null ? null : past.departure();
        boolean binding = penalty == null
                && (departure == null || departure >= scenario.restrictions().pastUntil(to));
        Name name = Name.of("link" + ++links);
        init.object(name, "link");
        init.fact("linkFrom", name, names.of(from));
        init.fact("linkTo", name, names.of(to));
        init.fact("linkIsPending", name);
        init.factIf(binding, "isBinding", name);
        init.factIf(!binding, "mayBreakLink", names.of(to));
        init.value("linkTime", time, name);
        init.value("linkPenalty", requireNonNullElse(penalty, 0), name);
        init.value("linkOpensAt", 0, name);
    }

    private void stateCancellation(List<Train> group) {
        Timetable timetable = scenario.timetable();
        if (!subject.mayCancel()
                || group.stream()
                        .anyMatch(train -> timetable.cancelCost(train) == null
                                || begun.containsKey(train.id())
                                || anchored.contains(train.id()))) {
            return;
        }
        Name first = names.of(group.get(0));
        init.fact("mayCancel", first);
        for (Train train : group) {
            init.fact("isCancelledWith", names.of(train), first);
            init.value("cancelCost", (double) requireNonNull(timetable.cancelCost(train)), names.of(train));
        }
    }
}
