package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;

/** Applies a disruption to a timetable, and checks what it says about trains. */
final class DisruptionEffects {
    private final Disruption disruption;
    private final Scenario undisturbed;
    private final Warnings warnings;

    DisruptionEffects(Disruption disruption, Scenario undisturbed, Warnings warnings) {
        this.disruption = disruption;
        this.undisturbed = undisturbed;
        this.warnings = warnings;
    }

    Scenario scenario() {
        Timetable timetable = disruption.trains.isEmpty() ? undisturbed.timetable() : changed();
        Catalogue<Train> known = Catalogue.of("train", "", timetable.trains(), Train::id);
        disruption.cancelled.values().forEach(known::resolve);
        Map<String, Integer> heldUntil = new HashMap<>();
        disruption.held.forEach((id, hold) -> {
            if (!disruption.cancelled.containsKey(id)) {
                heldUntil.put(known.resolve(hold.train()).id(), hold.until());
            }
        });
        Map<String, TrainStatus> reports = new HashMap<>();
        disruption.reports.forEach((id, report) -> {
            check(known.resolve(report.train()), report);
            if (!disruption.cancelled.containsKey(id)) {
                reports.put(id, report.status());
            }
        });
        List<Train> running = new ArrayList<>();
        for (Train train : timetable.trains()) {
            if (!disruption.cancelled.containsKey(train.id())) {
                running.add(at(
                        train,
                        reports.getOrDefault(train.id(), TrainStatus.UNREPORTED).platform()));
            }
        }
        Integer cancelPenalty = disruption.cancelPenalty == null ? timetable.cancelPenalty() : disruption.cancelPenalty;
        int now = disruption.now == null ? Times.BEGINNING : disruption.now;
        return new Scenario(
                undisturbed.station(),
                timetable.withTrains(List.copyOf(running)).withCancelPenalty(cancelPenalty),
                new Restrictions(now, outages(now), heldUntil, undisturbed.buffer(), reports));
    }

    private List<Restrictions.Outage> outages(int now) {
        List<Restrictions.Outage> outages = new ArrayList<>();
        for (Disruption.Block block : disruption.blocked) {
            int from = block.from() == null ? now : Math.max(now, block.from());
            int until = block.until() == null ? Times.NEVER : block.until();
            if (from < until) {
                outages.add(new Restrictions.Outage(block.kind() + " " + block.id(), block.segments(), from, until));
            }
        }
        return outages;
    }

    private void check(Train train, Disruption.Report report) {
        TrainStatus status = report.status();
        String subject = "train \"" + train.id() + "\" is of type " + TrainBuilder.typeName(train.type());
        if (train.type() == TrainType.TRANSIT && (status.isSeen() || status.platform() != null)) {
            throw report.train().error(subject + ", so it stops at no platform", "Report its \"delay\" alone.");
        } else if (train.type() == TrainType.ORIGIN && status.arrived() != null) {
            throw report.train()
                    .error(subject + ", so it does not arrive", "Report the arrival of the train that forms it.");
        } else if (train.type() == TrainType.DESTINATION && status.departed() != null) {
            throw report.train()
                    .error(subject + ", so it does not depart", "Report the departure of the train that it forms.");
        } else if (status.isSeen() && disruption.cancelled.containsKey(train.id())) {
            throw report.train()
                    .error(
                            "train \"" + train.id() + "\" has been at its platform, so it cannot be cancelled",
                            "Take it out of \"cancel\", or withdraw the report with a \"delay\".");
        }
    }

    /** A reported platform replaces those that the train was allowed: it may use that one, and the sections that it fits. */
    private Train at(Train train, @Nullable Platform reported) {
        if (reported == null) {
            return train;
        }
        Set<Platform> platforms = new LinkedHashSet<>(List.of(reported));
        if (!train.standsFromStart()) {
            platforms.addAll(undisturbed.station().platformsFor(List.of(reported), train.length()));
        }
        return train.toBuilder().build(List.copyOf(platforms));
    }

    /** Changed trains go through the timetable's own checks. */
    private Timetable changed() {
        JsonValue at = disruption.trains.values().iterator().next().at();
        InputErrors problems = new InputErrors(at.source(), warnings);
        TimetableBuilder builder = new TimetableBuilder(undisturbed.station(), problems);
        Map<String, TrainFields> added = new LinkedHashMap<>(disruption.trains);
        problems.each(undisturbed.trains(), train -> {
            TrainFields change = added.remove(train.id());
            if (change == null) {
                builder.add(train, at);
            } else {
                builder.add(fields(train, change));
            }
        });
        problems.each(added.entrySet(), entry -> {
            if (entry.getValue().find("type") == null) {
                List<String> ids = undisturbed.trains().stream().map(Train::id).toList();
                throw entry.getValue()
                        .get("id")
                        .error(
                                "the timetable has no train \"" + entry.getKey() + "\"",
                                Spelling.suggest(entry.getKey(), ids) + " To add a train, give all its fields.");
            }
            builder.add(entry.getValue());
        });
        builder.ignore(disruption.cancelled.keySet());
        Timetable timetable = builder.build(undisturbed.timetable());
        problems.throwIfAny();
        return withoutLapsedConnections(timetable);
    }

    /** An entry time that was derived from the arrival follows a new arrival. */
    private static TrainFields fields(Train train, TrainFields change) {
        TrainFields old = TimetableWriter.fields(train);
        Map<String, JsonValue> values = new LinkedHashMap<>(old.values());
        if (train.entryTimeDerived() && change.find("arrival") != null) {
            values.remove("entryTime");
        }
        return new TrainFields(old.at(), values).with(change);
    }

    /** A change of type may leave a feeder without an arrival, or an onward train without a departure. */
    private static Timetable withoutLapsedConnections(Timetable timetable) {
        Map<String, TrainType> types = new HashMap<>();
        timetable.trains().forEach(train -> types.put(train.id(), train.type()));
        return timetable.withConnections(timetable.connections().stream()
                .filter(link -> List.of(TrainType.STOP, TrainType.DESTINATION).contains(types.get(link.from()))
                        && List.of(TrainType.STOP, TrainType.ORIGIN).contains(types.get(link.to())))
                .toList());
    }
}
