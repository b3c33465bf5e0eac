package org.pointsman.dispatcher.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.reports.ReportedRuns;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** The plan that held before a disruption, in terms of the scenario after it. */
public final class OldPlan {
    private static final int MAX_SHOWN = 10;

    private final Scenario scenario;
    private final Plan plan;
    private final Restrictions reportedBefore;
    private final Map<String, Train> trainsBefore = new HashMap<>();

    /**
     * Takes a plan that was valid {@code before}.
     *
     * @throws InputException if it was not, or if the disruption would change the past
     */
    public OldPlan(Scenario before, Plan old, Scenario after) {
        List<Violation> violations = RuleChecker.check(before, old);
        if (!violations.isEmpty()) {
            throw refusal(
                    "the plan does not fit the station and the timetable",
                    violations,
                    "Give the files that it was made from, and state what has changed since as a disruption.");
        }
        scenario = after;
        reportedBefore = before.restrictions();
        before.trains().forEach(train -> trainsBefore.put(train.id(), train));
        plan = new Plan(
                ReportedRuns.of(before.restrictions(), old, after),
                List.of(),
                old.under(after.timetable()).cancelled());
        checkPast(before.restrictions(), old);
    }

    private static InputException refusal(String cause, List<Violation> violations, String remedy) {
        String listed = violations.stream()
                .limit(MAX_SHOWN)
                .map(violation -> "\n    " + violation.message())
                .collect(Collectors.joining());
        return new InputException(
                "", cause + ":" + listed + (violations.size() > MAX_SHOWN ? "\n    ..." : ""), remedy);
    }

    private void checkPast(Restrictions before, Plan old) {
        int now = scenario.restrictions().now();
        Map<String, Train> trains = new HashMap<>();
        scenario.trains().forEach(train -> trains.put(train.id(), train));
        boolean anyChanged = false;
        for (Run run : old.runs()) {
            Train train = trains.get(run.train().id());
            boolean corrected = train != null
                    && !scenario.restrictions().report(train).equals(before.report(train))
                    && (scenario.restrictions().report(train).delay() != null
                            || before.report(train).isSeen());
            boolean neverCame =
                    train == null && scenario.restrictions().report(run.train()).delay() != null;
            if (run.start() >= now || corrected || neverCame) {
                continue;
            }
            String moved = "train " + run.train().id() + " has moved at " + Times.clock(run.start()) + ", before now ("
                    + Times.clock(now) + ")";
            if (train == null) {
                throw new InputException("", moved + ", so it cannot be cancelled", "Take it out of \"cancel\".");
            } else if (train.entry() != null && train.earliest() != run.train().earliest()) {
                throw new InputException(
                        "",
                        moved + ", so its entryTime cannot change",
                        "If it has not turned up, report its \"delay\". If it is in the station, list it under \"held\".");
            }
            anyChanged |= isChanged(train);
        }
        if (anyChanged) {
            List<Run> past = plan.runs().stream()
                    .filter(run -> run.start() < scenario.restrictions().pastUntil(run.train()))
                    .map(run -> run.before(scenario.restrictions().pastUntil(run.train())))
                    .toList();
            List<Violation> violations = new ArrayList<>(RuleChecker.check(scenario, new Plan(past, List.of())));
            violations.removeIf(violation -> !liesInThePast(violation, now));
            if (!violations.isEmpty()) {
                throw refusal(
                        "the disruption contradicts moves made before now", violations, "Change only what lies ahead.");
            }
        }
    }

    private static boolean liesInThePast(Violation violation, int now) {
        if (violation instanceof Violation.Fault fault) {
            return fault.rule() != Violation.Rule.LISTING && fault.rule() != Violation.Rule.GIVEN_UP;
        }
        return violation instanceof Violation.Conflict conflict && conflict.from() < now;
    }

    /** Its runs as the reports correct them, and its cancellations. */
    public Plan plan() {
        return plan;
    }

    /** Its runs, without cancelled trains. */
    public List<Run> runs() {
        return plan.runs();
    }

    /** Whether the disruption has added the train, changed a field of it or reported something new of it. */
    boolean isChanged(Train train) {
        return !train.equals(trainsBefore.get(train.id())) || hasNewReport(train);
    }

    boolean hasNewReport(Train train) {
        return !scenario.restrictions().report(train).equals(reportedBefore.report(train));
    }

    @Nullable
    Train before(Train train) {
        return trainsBefore.get(train.id());
    }

    /** The old workings that still hold. Of two trains that now clash, the one that was changed is at fault. */
    List<Working> intact(Admission admission) {
        List<Working> workings = new ArrayList<>();
        admission.jobs().forEach(job -> admission.earlierWorking(job).ifPresent(workings::add));
        Set<String> hit = new HashSet<>();
        Set<String> movable = new HashSet<>();
        workings.forEach(
                working -> working.runs().forEach(run -> movable.add(run.train().id())));
        for (Violation violation : RuleChecker.check(scenario, admission.plan(workings))) {
            List<Train> trains = violation.trains().stream()
                    .filter(train -> movable.contains(train.id()))
                    .toList();
            List<Train> changed = trains.stream().filter(this::isChanged).toList();
            (changed.isEmpty() ? trains : changed).forEach(train -> hit.add(train.id()));
        }
        workings.removeIf(working ->
                working.runs().stream().anyMatch(run -> hit.contains(run.train().id())));
        return workings;
    }
}
