package org.pointsman.benchmarks.suite;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;

/** A line that an anytime search has printed, with the seconds since its process began. */
record Improvement(double seconds, long cost) {
    private static final Pattern LINE = Pattern.compile("(?m)^([\\d.]+) s: cost (\\d+),");

    static List<Improvement> of(Execution run) {
        return LINE.matcher(run.err())
                .results()
                .map(line -> new Improvement(Double.parseDouble(line.group(1)), Long.parseLong(line.group(2))))
                .toList();
    }

    /** The best cost by a time; {@link Long#MAX_VALUE} if there was no plan yet. */
    static long costAt(List<Improvement> steps, double time) {
        return steps.stream()
                .filter(step -> step.seconds <= time)
                .mapToLong(Improvement::cost)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** When a plan first cost no more than this; null if none did. */
    static @Nullable Double timeToReach(List<Improvement> steps, long cost) {
        return steps.stream()
                .filter(step -> step.cost <= cost)
                .map(Improvement::seconds)
                .findFirst()
                .orElse(null);
    }
}
