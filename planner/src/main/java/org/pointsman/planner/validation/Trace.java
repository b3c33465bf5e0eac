package org.pointsman.planner.validation;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Variables;

/** The values of a task's fluents during one replay. Where they jump, two samples have the same time. */
public final class Trace {
    /** Bounds the memory of a trace to 16 MB. Beyond it every second sample is dropped. */
    private static final int MAX_VALUES = 2_000_000;

    private static final int MIN_SAMPLES = 64;

    private final List<String> names = new ArrayList<>();
    private final DoubleArrayList actionTimes = new DoubleArrayList();
    private List<double[]> samples = new ArrayList<>();
    private int[] columns = {};
    private double[] latest = {};
    private long seen;
    private long stride = 1;

    void follow(Variables variables) {
        List<Symbol> fluents = variables.fluents();
        columns = IntStream.range(0, fluents.size())
                .filter(fluent ->
                        fluent == Variables.CLOCK || !fluents.get(fluent).isInternal())
                .toArray();
        Arrays.stream(columns)
                .skip(1)
                .forEach(fluent -> names.add(fluents.get(fluent).toString()));
    }

    void sample(State state) {
        double[] sample = Arrays.stream(columns).mapToDouble(state::value).toArray();
        if (Arrays.equals(sample, latest)) {
            return;
        }
        latest = sample;
        if (seen++ % stride == 0) {
            samples.add(sample);
        }
        if (samples.size() > Math.max(MIN_SAMPLES, MAX_VALUES / columns.length)) {
            List<double[]> all = samples;
            samples = IntStream.range(0, (all.size() + 1) / 2)
                    .mapToObj(at -> all.get(2 * at))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    void action(double time) {
        actionTimes.add(time);
    }

    /** The fluents that some operator can change. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** Each is the time and then a value for each name, NaN if undefined. A very long trace is thinned evenly. */
    public List<double[]> samples() {
        List<double[]> all = new ArrayList<>(samples);
        if (seen > 0 && (seen - 1) % stride != 0) {
            all.add(latest);
        }
        return all;
    }

    public double[] actionTimes() {
        return actionTimes.toDoubleArray();
    }
}
