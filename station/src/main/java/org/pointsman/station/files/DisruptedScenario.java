package org.pointsman.station.files;

import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Scenario;

/**
 * A station and a timetable, and all that has happened to them.
 *
 * @param undisturbed as their files state them
 * @param scenario after the disruption
 */
public record DisruptedScenario(Scenario undisturbed, Disruption disruption, Scenario scenario) {
    public DisruptedScenario(Scenario undisturbed) {
        this(undisturbed, Disruption.NONE, undisturbed);
    }

    /** This situation with a buffer between trains. A further disruption drops it. */
    public DisruptedScenario withBuffer(int buffer) {
        return new DisruptedScenario(undisturbed, disruption, scenario.withBuffer(buffer));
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
        Disruption merged = disruption.then(later);
        return new DisruptedScenario(undisturbed, merged, merged.applyTo(undisturbed, warnings));
    }
}
