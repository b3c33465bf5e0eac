package org.pointsman.periodic.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pointsman.periodic.model.NetworkParameters;
import org.pointsman.periodic.simulation.Breakdown;

/** The breakdowns that all timetables of one comparison face: so many for each level. */
record BreakdownSample(List<List<Breakdown>> levels) {
    /** The starts are spread evenly over their window and the trains over the fleet, which steadies a mean. */
    static BreakdownSample of(NetworkParameters rules, int size, SplittableRandom random) {
        List<List<Breakdown>> levels = new ArrayList<>();
        int window = rules.breakdownsBelow() - rules.breakdownsFrom();
        for (int level = 0; level < StressFactor.LEVELS; level++) {
            List<Integer> slots =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(slots, new Random(random.nextLong()));
            List<Breakdown> breakdowns = new ArrayList<>();
            for (int index = 0; index < size; index++) {
                int start = rules.breakdownsFrom() + (slots.get(index) * window + random.nextInt(window)) / size;
                double share = Math.min((index + random.nextDouble()) / size, Math.nextDown(1.0));
                breakdowns.add(new Breakdown(share, start, StressFactor.BREAKDOWN_MIN.at(level)));
            }
            levels.add(breakdowns);
        }
        return new BreakdownSample(levels);
    }

    int size() {
        return levels.get(0).size();
    }
}
