package org.pointsman.planner.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;

/**
 * Zero-crossing detection: the comparisons whose truth can change as time passes, each with its value at the start of a
 * step.
 */
final class ZeroCrossings {
    private record Guard(Term difference, double start, double tolerance, double band) {
        /**
         * A value that starts away from zero crosses when it reaches zero. One that starts at zero crosses when it
         * leaves the band.
         */
        boolean crosses(double[] values) {
            double value = difference.value(values);
            if (Double.isNaN(start) || Double.isNaN(value)) {
                return Double.isNaN(start) != Double.isNaN(value);
            }
            return Math.abs(start) <= tolerance ? Math.abs(value) > band : value * Math.signum(start) <= 0;
        }
    }

    private final State state;
    private final BitSet moving;
    private final List<Guard> guards = new ArrayList<>();

    ZeroCrossings(State state, BitSet moving) {
        this.state = state;
        this.moving = moving;
    }

    void add(Formula formula, double band) {
        if (!formula.factsHold(state)) {
            return;
        }
        for (Comparison comparison : formula.comparisons()) {
            if (moves(comparison.difference())) {
                guards.add(new Guard(
                        comparison.difference(),
                        comparison.difference().value(state.values()),
                        comparison.tolerance(),
                        Math.max(band, comparison.tolerance())));
            }
        }
        for (Formula[] choice : formula.choices()) {
            for (Formula alternative : choice) {
                add(alternative, band);
            }
        }
    }

    boolean moves(Term term) {
        BitSet read = new BitSet();
        term.fluents(read::set);
        return read.intersects(moving);
    }

    boolean areLinear() {
        return guards.stream().allMatch(guard -> guard.difference instanceof Term.Linear);
    }

    boolean anyCrosses(double[] values) {
        for (Guard guard : guards) {
            if (guard.crosses(values)) {
                return true;
            }
        }
        return false;
    }
}
