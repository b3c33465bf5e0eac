package org.pointsman.periodic.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;
import org.pointsman.periodic.model.PeriodicTimetable;

/** The genetic operators. A line's arrival times are a chromosome, and are sorted again after any change. */
final class GeneticOperators {
    /**
     * The chances that two parents' lines are kept, crossed at two points or drawn anew. Otherwise they are swapped
     * whole. Keeping and swapping preserve good lines, and the other two explore.
     */
    private static final double KEEP = 0.2;

    private static final double CROSS = 0.4;
    private static final double REDRAW = 0.1;
    /** The chance that one arrival of a child's line moves, by a normal deviate of the minutes below. */
    private static final double MUTATION = 0.1;

    private static final double MUTATION_MINUTES = 30;
    /** The largest local shift of a part of a line. Small shifts refine a timetable without breaking its meetings. */
    private static final int SHIFT_MINUTES = 4;

    private final Network network;
    private final SplittableRandom random;

    GeneticOperators(Network network, SplittableRandom random) {
        this.network = network;
        this.random = random;
    }

    PeriodicTimetable randomTimetable() {
        return new PeriodicTimetable(
                network.lines().stream().map(line -> randomTimes(line.stops())).toList());
    }

    /** Two children of two different survivors. */
    List<PeriodicTimetable> children(List<Fitness> survivors) {
        int mother = random.nextInt(survivors.size());
        int father = (mother + 1 + random.nextInt(survivors.size() - 1)) % survivors.size();
        List<List<Integer>> first = new ArrayList<>();
        List<List<Integer>> second = new ArrayList<>();
        for (int line = 0; line < network.lines().size(); line++) {
            List<Integer> one =
                    new ArrayList<>(survivors.get(mother).timetable().arrivals().get(line));
            List<Integer> other =
                    new ArrayList<>(survivors.get(father).timetable().arrivals().get(line));
            recombine(one, other);
            if (random.nextDouble() < MUTATION) {
                mutate(one);
            }
            first.add(one);
            second.add(other);
        }
        return List.of(new PeriodicTimetable(first), new PeriodicTimetable(second));
    }

    /** A survivor in which one line, or its stops before or from some stop, have moved by a few minutes, once or more. */
    PeriodicTimetable locallyShifted(List<Fitness> survivors) {
        List<List<Integer>> lines = new ArrayList<>(
                survivors.get(random.nextInt(survivors.size())).timetable().arrivals());
        do {
            int line = random.nextInt(lines.size());
            List<Integer> times = new ArrayList<>(lines.get(line));
            boolean whole = random.nextInt(4) == 0;
            boolean tail = random.nextBoolean();
            int cut = random.nextInt(1, times.size());
            int minutes = (random.nextBoolean() ? 1 : -1)
                    * (1 + random.nextInt(whole ? NetworkParameters.HOUR / 2 : SHIFT_MINUTES));
            for (int stop = 0; stop < times.size(); stop++) {
                if (whole || tail == (stop >= cut)) {
                    times.set(stop, inRange(times.get(stop) + minutes));
                }
            }
            Collections.sort(times);
            lines.set(line, times);
        } while (random.nextBoolean());
        return new PeriodicTimetable(lines);
    }

    private int inRange(int minute) {
        return Math.max(0, Math.min(network.rules().latestArrival(), minute));
    }

    private void recombine(List<Integer> one, List<Integer> other) {
        double operator = random.nextDouble();
        int size = one.size();
        if (operator >= KEEP + CROSS + REDRAW) {
            exchange(one, other, 0, size - 1);
        } else if (operator >= KEEP + CROSS) {
            Collections.copy(one, randomTimes(size));
            Collections.copy(other, randomTimes(size));
        } else if (operator >= KEEP) {
            int end = random.nextInt(size);
            int otherEnd = random.nextInt(size);
            exchange(one, other, Math.min(end, otherEnd), Math.max(end, otherEnd));
        }
    }

    private static void exchange(List<Integer> one, List<Integer> other, int first, int last) {
        for (int stop = first; stop <= last; stop++) {
            one.set(stop, other.set(stop, one.get(stop)));
        }
        Collections.sort(one);
        Collections.sort(other);
    }

    private void mutate(List<Integer> times) {
        int stop = random.nextInt(times.size() - 1);
        int moved = times.get(stop) + (int) Math.round(random.nextGaussian() * MUTATION_MINUTES);
        times.set(stop, inRange(moved));
        Collections.sort(times);
    }

    private List<Integer> randomTimes(int stops) {
        return random.ints(stops, 0, network.rules().latestArrival())
                .sorted()
                .boxed()
                .toList();
    }
}
