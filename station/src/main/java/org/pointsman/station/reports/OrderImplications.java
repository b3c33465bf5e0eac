package org.pointsman.station.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.OpenTrack;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** The conclusions that follow from the order in which trains use a segment or enter through a portal. */
final class OrderImplications {
    private final Scenario scenario;
    private final Restrictions restrictions;
    private final Conclusions conclusions;

    OrderImplications(Scenario scenario, Conclusions conclusions) {
        this.scenario = scenario;
        this.conclusions = conclusions;
        restrictions = scenario.restrictions();
    }

    /** A train that has not left keeps its track, so those that were to follow it there cannot have. */
    void findImpossibleMoves() {
        for (Violation violation :
                RuleChecker.conflicts(scenario, ReportedRuns.past(scenario, conclusions.runs.values()))) {
            if (violation instanceof Violation.Conflict conflict
                    && conflict.from() < restrictions.now()
                    && conclusions.begun(conflict.second().id()) != null
                    && !conclusions.reports.containsKey(conflict.first().id())) {
                conclusions.imply(
                        conflict.second(),
                        conclusions.notYetMoved(conflict.second()),
                        "cannot have moved as planned, because "
                                + conflict.first().id() + " still holds segment "
                                + conflict.segment().id());
            }
        }
    }

    /** Trains enter in the order in which they are due, so one that has not entered is due after all that have. */
    void findOvertaken(Plan plan, Restrictions before) {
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
            Run run = conclusions.begun(train.id());
            if (run != null
                    && behind != null
                    && requireNonNull(conclusions.begun(behind.id())).start() < run.start()) {
                conclusions.imply(
                        train,
                        before.report(train),
                        "keeps its delay, because it has already entered after " + behind.id());
            } else if (run != null) {
                lastIn.putIfAbsent(train.entry(), train);
            } else if (behind != null && new OpenTrack(scenario).hasRoute(train, List.of())) {
                int due = restrictions.due(behind) + 1;
                conclusions.imply(
                        train,
                        TrainStatus.delayed(due - train.earliest())
                                .at(restrictions.report(train).platform()),
                        "is taken as due at " + Times.clock(due) + ", because " + behind.id()
                                + " has entered ahead of it");
            }
        }
    }
}
