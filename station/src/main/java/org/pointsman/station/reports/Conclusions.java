package org.pointsman.station.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/** What one round of {@link Implications} has concluded so far, and the runs that it reasons from. */
final class Conclusions {
    private static final String REMEDY = "Report that train too if this is wrong.";

    /** By train id: the plan's runs, as the reports correct them. */
    final Map<String, Run> runs = new HashMap<>();

    final Map<String, TrainStatus> reports = new LinkedHashMap<>();
    final List<String> fromYard = new ArrayList<>();

    private final Restrictions restrictions;
    private final Warnings warnings;

    Conclusions(List<Run> corrected, Restrictions restrictions, Warnings warnings) {
        corrected.forEach(run -> runs.put(run.train().id(), run));
        this.restrictions = restrictions;
        this.warnings = warnings;
    }

    boolean isEmpty() {
        return reports.isEmpty() && fromYard.isEmpty();
    }

    /** A train's run, if its first move lies in the past. */
    @Nullable
    Run begun(String id) {
        Run run = runs.get(id);
        return run != null && run.start() < restrictions.pastUntil(run.train()) ? run : null;
    }

    /** The report that a train is late by at least the time that has passed since it was due. */
    TrainStatus notYetMoved(Train train) {
        return TrainStatus.delayed(Math.max(0, restrictions.now() - train.earliest()))
                .at(restrictions.report(train).platform());
    }

    /** Gives a train a report and warns of it, unless it has that report or has been given another in this round. */
    void imply(Train train, TrainStatus status, String predicate) {
        if (!status.equals(restrictions.report(train)) && reports.putIfAbsent(train.id(), status) == null) {
            warnings.warn(Diagnostic.of("", "train " + train.id() + " " + predicate, REMEDY));
        }
    }

    void fetchFromYard(Train origin, String cause, String remedy) {
        fromYard.add(origin.id());
        warnings.warn(Diagnostic.of("", cause, remedy));
    }
}
