package org.pointsman.station.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Violation.Fault;
import org.pointsman.station.rules.Violation.Rule;

/** Checks a plan against the station's rules. It shares no logic with the engines, so that it can catch them out. */
public final class RuleChecker {
    private final PlanIndex index;
    private final List<Violation> violations = new ArrayList<>();

    private RuleChecker(PlanIndex index) {
        this.index = index;
    }

    /** Every violation, with the conflicts last and in order of time; empty if the plan is valid. */
    public static List<Violation> check(Scenario scenario, Plan plan) {
        RuleChecker checker = new RuleChecker(new PlanIndex(scenario, plan));
        checker.checkListing(plan);
        for (Run run : checker.index.runs()) {
            RunRules.check(run, scenario, checker.violations);
        }
        LinkRules.check(checker.index, checker.violations);
        checker.checkQueues();
        checker.checkGivenUp();
        checker.checkTrack();
        return List.copyOf(checker.violations);
    }

    /** The overlapping holds alone, in order of time. The plan need not be complete. */
    public static List<Violation> conflicts(Scenario scenario, Plan plan) {
        PlanIndex index = new PlanIndex(scenario, plan);
        Map<Segment, List<Reservation>> held = Reservations.bySegment(Reservations.of(index));
        return Conflicts.among(held, new SharedTrack(index, held));
    }

    private void checkListing(Plan plan) {
        Set<String> listed = new HashSet<>();
        for (Run run : plan.runs()) {
            checkListedOnce(run.train(), listed);
            if (run.moves().isEmpty()) {
                violations.add(Fault.of(Rule.PATH, run.train(), "has no move"));
            }
        }
        for (Plan.Unserved entry : plan.unserved()) {
            checkListedOnce(entry.train(), listed);
        }
        plan.cancelled().forEach(train -> checkListedOnce(train, listed));
        for (Train train : index.scenario().trains()) {
            if (!listed.contains(train.id())) {
                violations.add(Fault.of(Rule.LISTING, train, "is missing from the plan"));
            }
        }
    }

    private void checkListedOnce(Train train, Set<String> listed) {
        if (!index.knows(train)) {
            violations.add(Fault.of(Rule.LISTING, train, "is not in the timetable"));
        } else if (!listed.add(train.id())) {
            violations.add(Fault.of(Rule.LISTING, train, "is in the plan more than once"));
        }
    }

    private void checkQueues() {
        Map<Portal, Run> lastIn = new HashMap<>();
        for (Run run : index.inEntryOrder()) {
            Portal portal = requireNonNull(run.train().entry());
            Run ahead = lastIn.put(portal, run);
            if (ahead != null && run.start() < ahead.start()) {
                fault(
                        Rule.QUEUE,
                        run,
                        ahead,
                        "jumps the queue at " + portal.id() + ": it enters at " + Times.clock(run.start()) + ", before "
                                + ahead.train().id() + " at " + Times.clock(ahead.start()));
            }
        }
    }

    private void checkGivenUp() {
        OpenTrack track = new OpenTrack(index.scenario());
        for (Run run : index.runs()) {
            if (run.stranded() && track.hasWayOn(run)) {
                violations.add(Fault.of(Rule.GIVEN_UP, run.train(), "is left stranded, although it has a way on"));
            }
        }
        for (Train train : index.unserved()) {
            if (track.hasRoute(train, index.stockOf(train))) {
                violations.add(Fault.of(Rule.GIVEN_UP, train, "is left unserved, although it has a route"));
            }
        }
    }

    private void checkTrack() {
        Map<Segment, List<Reservation>> held = Reservations.bySegment(Reservations.of(index));
        violations.addAll(OutageRules.check(index, held));
        violations.addAll(BufferRules.check(index.scenario(), held));
        violations.addAll(Conflicts.among(held, new SharedTrack(index, held)));
    }

    private void fault(Rule rule, Run run, Run other, String predicate) {
        violations.add(
                new Fault(rule, List.of(run.train(), other.train()), run.train().id() + " " + predicate));
    }
}
