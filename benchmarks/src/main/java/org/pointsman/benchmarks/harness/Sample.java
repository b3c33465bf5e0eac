package org.pointsman.benchmarks.harness;

import java.util.Arrays;

/** Figures of repeated measurements. */
public final class Sample {
    private Sample() {}

    /** Of at least one value. */
    public static double median(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
