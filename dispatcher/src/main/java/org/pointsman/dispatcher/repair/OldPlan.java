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
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/** The plan that held before a disruption, in terms of the scenario after it. */
public final class OldPlan {
    private static final int MAX_SHOWN = 10;

    private final Scenario scenario;
    private final Plan plan;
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
        before.trains().forEach(train -> trainsBefore.put(train.id(), train));
        plan = old.under(after.timetable());
        checkPast(old);
    }

    private static InputException refusal(String cause, List<Violation> violations, String remedy) {
        String listed = violations.stream()
                .limit(MAX_SHOWN)
                .map(violation -> "\n    " + violation.message())
                .collect(Collectors.joining());
        return new InputException(
                "", cause + ":" + listed + (violations.size() > MAX_SHOWN ? "\n    ..." : ""), remedy);
    }

    private void checkPast(Plan old) {
        int now = scenario.restrictions().now();
        Map<String, Train> trains = new HashMap<>();
        scenario.trains().forEach(train -> trains.put(train.id(), train));
        boolean anyChanged = false;
        for (Run run : old.runs()) {
            Train train = trains.get(run.train().id());
            if (run.start() >= now) {
                continue;
            }
            String moved = "train " + run.train().id() + " has moved at " + Times.clock(run.start()) + ", before now ("
                    + Times.clock(now) + ")";
            if (train == null) {
                throw new InputException("", moved + ", so it cannot be cancelled", "Take it out of \"cancel\".");
            } else if (train.entry() != null && train.earliest() != run.train().earliest()) {
                throw new InputException(
                        "", moved + ", so its entryTime cannot change", "To delay it now, list it under \"held\".");
            }
            anyChanged |= isChanged(train);
        }
        if (anyChanged) {
            List<Run> past = plan.runs().stream()
                    .filter(run -> run.start() < now)
                    .map(run -> run.before(now))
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

    /** Its runs, without cancelled trains. */
    public List<Run> runs() {
        return plan.runs();
    }

    /** Whether the disruption has added the train or changed a field of it. */
    boolean isChanged(Train train) {
        return !train.equals(trainsBefore.get(train.id()));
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
