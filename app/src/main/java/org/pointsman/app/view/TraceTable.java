package org.pointsman.app.view;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.pointsman.common.text.Table;
import org.pointsman.planner.validation.Trace;

/** A trace as CSV: a row for each sample, a column for each fluent. */
public final class TraceTable {
    private TraceTable() {}

    public static String csv(Trace trace) {
        Table table = new Table(
                Stream.concat(Stream.of("time"), trace.names().stream()).toArray(String[]::new));
        for (double[] sample : trace.samples()) {
            table.add(Arrays.stream(sample)
                    .mapToObj(value -> Double.isFinite(value) ? rounded(value, 12) : null)
                    .toArray());
        }
        return table.csv();
    }

    static BigDecimal rounded(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new java.math.MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 && Math.abs(value) < 1e12 ? rounded.setScale(0) : rounded;
    }
}
