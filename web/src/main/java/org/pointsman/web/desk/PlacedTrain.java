package org.pointsman.web.desk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;

/**
 * A train that a dispatcher has moved. A repair favours it but may still delay it, because another train may be unable to
 * give way. This class finds the warnings that say so.
 *
 * @param wanted its run as the dispatcher saw it while moving it, with the station to itself
 * @param now its moves before this time are past
 * @param retimedTo the time that the dispatcher gave its next move; null if only its platform was changed
 */
record PlacedTrain(Run wanted, int now, @Nullable Integer retimedTo) {
    /** Trains are moved by whole minutes, so a smaller difference is not worth a warning. */
    private static final int TOLERANCE = 60;

    /** How the plan departs from what the dispatcher asked for. A train that it loses has a warning of its own. */
    List<String> warnings(Plan plan) {
        List<String> warnings = new ArrayList<>();
        String train = "Train " + wanted.train().label();
        int next = wanted.moves().stream()
                .mapToInt(Move::start)
                .filter(start -> start >= now)
                .findFirst()
                .orElse(now);
        if (retimedTo != null && next - retimedTo >= TOLERANCE) {
            warnings.add(train + " cannot make its next move before " + Times.clock(next)
                    + ", even with the station to itself.");
        }
        for (Run run : plan.runs()) {
            if (run.train().id().equals(wanted.train().id()) && !run.stranded()) {
                List<String> differences = differences(run);
                if (!differences.isEmpty()) {
                    warnings.add(
                            train + " does not stay where you put it: it " + String.join("; it ", differences) + ".");
                }
            }
        }
        return warnings;
    }

    private List<String> differences(Run run) {
        List<String> differences = new ArrayList<>();
        Platform platform = run.platform();
        Platform chosen = wanted.platform();
        if (platform == null || chosen == null) {
            addIfLater(differences, "has passed", run.end(), wanted.end());
        } else if (!platform.whole().equals(chosen.whole())) {
            differences.add("takes platform " + platform.id() + ", not " + chosen.id());
        }
        addIfLater(differences, "arrives", run.arrival(), wanted.arrival());
        addIfLater(differences, "departs", run.departure(), wanted.departure());
        return differences;
    }

    private static void addIfLater(
            List<String> differences, String verb, @Nullable Integer time, @Nullable Integer asked) {
        if (time != null && asked != null && time - asked >= TOLERANCE) {
            differences.add(verb + " at " + Times.clock(time) + ", not " + Times.clock(asked));
        }
    }
}
