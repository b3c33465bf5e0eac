package org.pointsman.preprocessor.files;

import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Times;

/**
 * A station and a timetable, and all that has happened to them.
 *
 * @param undisturbed as their files state them
 * @param scenario after the disruption
 */
public record Situation(Scenario undisturbed, Disruption disruption, Scenario scenario) {
    public Situation(Scenario undisturbed) {
        this(undisturbed, Disruption.NONE, undisturbed);
    }

    /** This situation with a buffer between trains. A further disruption drops it. */
    public Situation withBuffer(int buffer) {
        return new Situation(undisturbed, disruption, scenario.withBuffer(buffer));
    }

    /** This situation after a further disruption. */
    public Situation then(Disruption later, Warnings warnings) {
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
        return new Situation(undisturbed, merged, merged.applyTo(undisturbed, warnings));
    }
}
