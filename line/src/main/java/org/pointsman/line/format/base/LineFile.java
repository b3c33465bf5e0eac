package org.pointsman.line.format.base;

import java.util.List;
import java.util.Optional;
import org.pointsman.common.input.Source;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;

/** A problem as one file format states it, with the conversion between schedules and that format's solutions. */
public interface LineFile {
    /** The format's name, for messages. */
    String format();

    LineProblem problem();

    /** A valid schedule as the text of a solution file. */
    String write(Schedule schedule);

    /**
     * Reads a solution file. One that cannot be read is bad input. One that breaks a rule gives a schedule that the
     * checker refuses or, if no schedule can state it, an {@link InvalidSolutionException}.
     */
    Schedule read(Source solution);

    /** An operation in the format's own words, such as {@code track T28}. */
    default String describe(int train, int operation) {
        return "operation " + operation;
    }

    /** The cell of each resource, in their order; empty if the format has no grid. */
    default List<GridCell> grid() {
        return List.of();
    }

    /** Whether times are seconds, rather than steps. */
    default boolean countsSeconds() {
        return true;
    }

    /**
     * A restriction of this problem, such as the one without rerouting. Its solution files are solutions of this one
     * too.
     */
    default Optional<LineFile> narrower() {
        return Optional.empty();
    }

    /** The format's cost minus the model's. The model has no negative costs, but a format may. */
    default long costOffset() {
        return 0;
    }
}
