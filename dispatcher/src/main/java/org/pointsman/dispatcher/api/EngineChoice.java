package org.pointsman.dispatcher.api;

import org.pointsman.common.input.InputException;
import org.pointsman.dispatcher.schedule.RollingWindow;

/** Which engine plans. This is the one rule for the commands, the server and the Java API. */
public enum EngineChoice {
    /** The PDDL+ engine for a timetable that is planned in one piece, or with an edited domain; else the move engine. */
    AUTO,
    PDDL,
    MOVES;

    boolean usesPddl(int services, boolean editedDomain) {
        if (this == MOVES && editedDomain) {
            throw new InputException(
                    "",
                    "the move engine knows only the built-in rules, not an edited domain",
                    "Leave out --engine or --domain.");
        }
        return this == PDDL || (this == AUTO && (editedDomain || services <= RollingWindow.MAX_WHOLE_SERVICES));
    }
}
