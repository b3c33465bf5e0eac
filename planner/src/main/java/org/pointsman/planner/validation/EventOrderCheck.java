package org.pointsman.planner.validation;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Name;
import org.pointsman.planner.semantics.EventWatcher;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;

/** Warns, once, when the order of two simultaneous events changes the outcome. */
final class EventOrderCheck implements EventWatcher {
    private final Simulator simulator;
    private final String file;
    private final Warnings warnings;
    private boolean warned;

    EventOrderCheck(Simulator simulator, String file, Warnings warnings) {
        this.simulator = simulator;
        this.file = file;
        this.warnings = warnings;
    }

    @Override
    public void enabled(List<GroundOperator> events) {
        if (warned || events.size() < 2) {
            return;
        }
        List<IntSet> written = new ArrayList<>();
        List<IntSet> touched = new ArrayList<>();
        for (GroundOperator event : events) {
            IntSet writes = new IntOpenHashSet();
            event.writes(writes::add, fluent -> writes.add(~fluent));
            IntSet all = new IntOpenHashSet(writes);
            event.reads(all::add, fluent -> all.add(~fluent));
            written.add(writes);
            touched.add(all);
        }
        for (int second = 1; second < events.size(); second++) {
            for (int first = 0; first < second && !warned; first++) {
                if (!Collections.disjoint(written.get(first), touched.get(second))
                        || !Collections.disjoint(written.get(second), touched.get(first))) {
                    compare(events.get(first), events.get(second));
                }
            }
        }
    }

    private void compare(GroundOperator first, GroundOperator second) {
        DoubleArrayList one = outcome(first, second, List.of(first, second));
        DoubleArrayList other = outcome(first, second, List.of(second, first));
        warned = IntStream.range(0, one.size())
                .anyMatch(at -> Math.abs(one.getDouble(at) - other.getDouble(at)) > Comparison.TOLERANCE);
        if (warned) {
            Name name = first.symbol().name();
            String time = PddlPrinter.number(simulator.state().time());
            warnings.warn(new Diagnostic(
                    file,
                    name.line(),
                    name.column(),
                    "events " + name(first) + " and " + name(second) + " are enabled together at time " + time
                            + ", and their order matters; they fire in that order",
                    "Make their preconditions exclude one another, or declare them in the order you mean.",
                    ""));
        }
    }

    /** What the two events write, after firing in the given order. */
    private DoubleArrayList outcome(GroundOperator first, GroundOperator second, List<GroundOperator> order) {
        State state = simulator.state();
        int mark = state.mark();
        for (GroundOperator event : order) {
            if (event.precondition().holds(state)) {
                simulator.apply(event);
            }
        }
        DoubleArrayList values = new DoubleArrayList();
        for (GroundOperator event : List.of(first, second)) {
            event.writes(fact -> values.add(state.holds(fact) ? 1 : 0), fluent -> values.add(state.value(fluent)));
        }
        state.rollBack(mark);
        return values;
    }

    private static String name(GroundOperator event) {
        return event.symbol().isInternal() ? "of a timed literal" : event.toString();
    }
}
