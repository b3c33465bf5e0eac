package org.pointsman.station.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.reports.Implications;

/**
 * A station and a timetable, and all that has happened to them.
 *
 * @param undisturbed as their files state them, with any buffer
 * @param scenario after the disruption
 */
public record DisruptedScenario(Scenario undisturbed, Disruption disruption, Scenario scenario) {
    public DisruptedScenario(Scenario undisturbed) {
        this(undisturbed, Disruption.NONE, undisturbed);
    }

    /** The situation after a disruption that is already merged, such as the one that a plan carries. */
    public static DisruptedScenario of(Scenario undisturbed, Disruption merged, Warnings warnings) {
        return new DisruptedScenario(undisturbed, merged, merged.applyTo(undisturbed, warnings));
    }

    /** This situation with a buffer between trains, which further disruptions keep. */
    public DisruptedScenario withBuffer(int buffer) {
        return buffer == scenario.buffer()
                ? this
                : new DisruptedScenario(undisturbed.withBuffer(buffer), disruption, scenario.withBuffer(buffer));
    }

    /** This situation after a further disruption. */
    public DisruptedScenario then(Disruption later, Warnings warnings) {
        if (later.isEmpty()) {
            return this;
        }
        if (later.now != null && disruption.now != null && later.now < disruption.now) {
            warnings.warn(Diagnostic.of(
                    "",
                    "\"now\" is " + Times.clock(later.now) + ", but an earlier disruption was at "
                            + Times.clock(disruption.now),
                    "The later time holds: the past cannot be planned again."));
        }
        Disruption merged = withNowAfterReports(disruption.then(later), warnings);
        warnOfPastBlocks(later, merged.now, warnings);
        warnOfFixedEntryTimes(later, merged, warnings);
        return of(undisturbed, merged, warnings);
    }

    /**
     * This situation with what follows from it for a plan that held {@code before}. Where a report shows that the plan's
     * idea of another train cannot be true, that train gets a report too. An origin whose guessed stock will not come is
     * fetched from the yard. Each such step draws a warning.
     */
    public DisruptedScenario reconciled(Scenario before, Plan plan, Warnings warnings) {
        DisruptedScenario situation = this;
        while (true) {
            Implications found =
                    new Implications(before, plan, situation.scenario, disruption.snapshot != null, warnings);
            if (found.reports().isEmpty() && found.fromYard().isEmpty()) {
                found.warnOfOverlaps();
                return disruption.snapshot == null ? situation : situation.withTrainsThatNeverCame(plan);
            }
            Disruption.Builder implied = new Disruption.Builder().add(situation.disruption);
            found.reports().forEach(implied::report);
            found.fromYard().forEach(implied::fromYard);
            if (implied.snapshot != null) {
                // What only follows from the feed's reports must go when they do.
                implied.markAsSnapshot((part, id) -> implied.isFromSnapshot(part, id)
                        || (part == SnapshotPart.REPORTS && found.reports().containsKey(id))
                        || (part == SnapshotPart.TRAINS && found.fromYard().contains(id)));
            }
            situation = of(undisturbed, implied.build(), Warnings.ignored());
        }
    }

    /** A feed may cancel a train after the plan has let it in. Such a train is reported as not having entered. */
    private DisruptedScenario withTrainsThatNeverCame(Plan plan) {
        Set<String> gone = new HashSet<>();
        plan.runs().forEach(run -> gone.add(run.train().id()));
        scenario.trains().forEach(train -> gone.remove(train.id()));
        gone.removeIf(id -> disruption.cancelled.containsKey(id)
                && !requireNonNull(requireNonNull(disruption.snapshot).get(SnapshotPart.CANCEL))
                        .contains(id));
        Restrictions old = scenario.restrictions();
        Map<String, TrainStatus> reports = new HashMap<>(old.reports());
        gone.forEach(id -> reports.put(id, TrainStatus.delayed(0)));
        return new DisruptedScenario(
                undisturbed,
                disruption,
                new Scenario(
                        scenario.station(),
                        scenario.timetable(),
                        new Restrictions(old.now(), old.outages(), old.heldUntil(), old.buffer(), reports)));
    }

    private static Disruption withNowAfterReports(Disruption merged, Warnings warnings) {
        int latest = Times.BEGINNING;
        for (Disruption.Report report : merged.reports.values()) {
            TrainStatus status = report.status();
            latest = Math.max(
                    latest, requireNonNullElse(status.departed(), requireNonNullElse(status.arrived(), latest)));
        }
        if (latest <= requireNonNullElse(merged.now, Times.BEGINNING)) {
            return merged;
        }
        warnings.warn(Diagnostic.of(
                "",
                "a report says what happened at " + Times.clock(latest) + ", so that is taken as \"now\"",
                "Give a \"now\" that is no earlier than the reports. State a forecast as a \"delay\"."));
        return new Disruption.Builder().add(merged).now(latest).build();
    }

    private void warnOfPastBlocks(Disruption later, @Nullable Integer now, Warnings warnings) {
        for (Disruption.Block block : later.blocked) {
            boolean over = now != null && block.until() != null && block.until() <= now;
            boolean begun = now != null && block.from() != null && block.from() < now;
            if (now != null && (over || begun) && !disruption.blocked.contains(block)) {
                warnings.warn(Diagnostic.of(
                        "",
                        "the block of " + block.kind() + " " + block.id() + (over ? " ends" : " begins")
                                + " before now (" + Times.clock(now) + "), so it "
                                + (over ? "has no effect" : "counts only from now"),
                        "Moves before now stay as they were. To plan them again, give an earlier \"now\"."));
            }
        }
    }

    private void warnOfFixedEntryTimes(Disruption later, Disruption merged, Warnings warnings) {
        for (Train train : later.trains.isEmpty() ? List.<Train>of() : undisturbed.trains()) {
            TrainFields change = later.trains.get(train.id());
            JsonValue arrival = change == null ? null : change.find("arrival");
            if (arrival != null
                    && train.entry() != null
                    && !train.entryTimeDerived()
                    && !requireNonNull(merged.trains.get(train.id())).values().containsKey("entryTime")) {
                warnings.warn(arrival.diagnostic(
                        "train \"" + train.id() + "\" has an entryTime of its own, which the new arrival does not move",
                        "Give a new \"entryTime\" too. If the train is only late, report a \"delay\"."));
            }
        }
    }
}
