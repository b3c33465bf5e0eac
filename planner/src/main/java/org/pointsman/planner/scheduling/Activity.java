package org.pointsman.planner.scheduling;

import org.pointsman.planner.task.Footprint;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;

/**
 * What one action of the compressed task means for a schedule.
 *
 * @param symbol of the original action
 * @param duration its value is taken in the state before the action
 * @param invariant the condition over all
 * @param pair the same for a start and its end; for a timed effect, its position among them
 */
record Activity(
        Kind kind,
        Symbol symbol,
        Term duration,
        Footprint start,
        Formula invariant,
        Footprint end,
        TimedLiteralWindows.Windows windows,
        int pair) {
    enum Kind {
        /** An action without a duration. */
        INSTANT,
        /** A whole durative action. */
        COMPRESSED,
        START,
        END,
        /** The timed effects of one time that are not windows. */
        TIMED
    }
}
