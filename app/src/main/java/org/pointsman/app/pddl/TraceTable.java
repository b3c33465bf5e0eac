package org.pointsman.app.pddl;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.planner.validation.Trace;

/** A trace as CSV: a row for each sample, a column for each fluent. */
final class TraceTable {
    private TraceTable() {}

    static String csv(Trace trace) {
        Table table = new Table(
                Stream.concat(Stream.of("time"), trace.names().stream()).toArray(String[]::new));
        for (double[] sample : trace.samples()) {
            table.add(Arrays.stream(sample)
                    .mapToObj(value -> Double.isFinite(value) ? Wording.significant(value, 12) : null)
                    .toArray());
        }
        return table.csv();
    }
}
