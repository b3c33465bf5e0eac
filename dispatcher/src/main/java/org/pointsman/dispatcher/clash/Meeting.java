package org.pointsman.dispatcher.clash;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** Which trains of two workings are in one another's way, where and when. A platform is named in preference to a segment. */
record Meeting(Train first, Train second, String where, int time) {
    static Meeting of(Scenario scenario, Working one, Working other) {
        List<Run> runs =
                Stream.concat(one.runs().stream(), other.runs().stream()).toList();
        Scenario both = scenario.with(
                scenario.timetable().withTrains(runs.stream().map(Run::train).toList()));
        List<Violation> violations = RuleChecker.check(both, new Plan(runs, List.of()));
        List<Meeting> meetings = new ArrayList<>();
        for (Violation violation : violations) {
            List<Train> trains = violation.trains();
            if (trains.size() == 2 && has(one, trains.get(0)) != has(one, trains.get(1))) {
                int first = has(one, trains.get(0)) ? 0 : 1;
                int time = violation instanceof Violation.Conflict conflict
                        ? conflict.from()
                        : Math.max(trains.get(0).earliest(), trains.get(1).earliest());
                meetings.add(new Meeting(trains.get(first), trains.get(1 - first), where(violation, runs), time));
            }
        }
        return meetings.stream()
                .min(Comparator.comparing((Meeting meeting) -> !meeting.where.startsWith("platform"))
                        .thenComparingInt(Meeting::time))
                .orElse(new Meeting(
                        one.service().first(), other.service().first(), "the buffer between them", other.from()));
    }

    private static boolean has(Working working, Train train) {
        return working.service().trains().contains(train);
    }

    private static String where(Violation violation, List<Run> runs) {
        if (violation instanceof Violation.Conflict conflict) {
            return runs.stream()
                    .map(Run::platform)
                    .filter(Objects::nonNull)
                    .filter(platform -> platform.segments().contains(conflict.segment()))
                    .findFirst()
                    .map(platform -> "platform " + platform.whole().id())
                    .orElse("segment " + conflict.segment().id());
        }
        Violation.Rule rule = violation instanceof Violation.Fault fault ? fault.rule() : Violation.Rule.BUFFER;
        return rule == Violation.Rule.CONNECTION
                ? "their connection"
                : rule == Violation.Rule.QUEUE
                        ? "portal "
                                + requireNonNull(violation.trains().get(0).entry())
                                        .id()
                        : "the buffer between them";
    }
}
