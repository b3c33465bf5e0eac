package org.pointsman.line.testing;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/** Crowded single-track lines on fixed routes, too large for {@link ExhaustiveScheduler}. */
public final class SingleTrack {
    private SingleTrack() {}

    /** Trains run both ways. With an even seed a station holds one train a direction, else any number. */
    public static LineProblem of(long seed, int trains, int sections) {
        SplittableRandom random = new SplittableRandom(seed);
        List<LineTrain> all = new ArrayList<>();
        for (int train = 0; train < trains; train++) {
            int direction = train % 2;
            int start = random.nextInt(4 * trains);
            int due = start;
            List<Operation> chain = new ArrayList<>();
            for (int step = 0; step < sections; step++) {
                int section = direction == 0 ? step : sections - 1 - step;
                int run = random.nextInt(2, 10);
                List<ResourceUse> platform =
                        seed % 2 == 0 ? List.of(new ResourceUse(3 * section + 1 + direction, 0)) : List.of();
                chain.add(step(start, 0, platform, chain.size()));
                chain.add(step(start, run, List.of(new ResourceUse(3 * section, random.nextInt(2))), chain.size()));
                due += run;
            }
            DelayCost cost = new DelayCost(due + 1, 1, random.nextInt(1, 3), random.nextInt(2, 6));
            chain.add(new Operation(start, NEVER, 0, NEVER, List.of(), List.of(), List.of(cost)));
            all.add(new LineTrain("t" + train, chain, List.of()));
        }
        return new LineProblem(
                all, IntStream.range(0, 3 * sections).mapToObj(r -> "r" + r).toList(), List.of());
    }

    private static Operation step(int earliest, int duration, List<ResourceUse> uses, int position) {
        return new Operation(earliest, NEVER, duration, NEVER, uses, List.of(position + 1), List.of());
    }
}
