package org.pointsman.network.anytime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Finds a first schedule: the trains that stand on the line are placed, then all are inserted by time. */
final class Builder {
    private final Traffic traffic;
    private final Scale scale;
    private final Rebuilder rebuilder;
    private final Neighbourhoods neighbourhoods;
    private final SplittableRandom random;

    Builder(Traffic traffic, Scale scale, SplittableRandom random) {
        this.traffic = traffic;
        this.scale = scale;
        this.random = random;
        rebuilder = new Rebuilder(traffic, scale, random);
        neighbourhoods = new Neighbourhoods(traffic, random);
    }

    /**
     * Plans the trains that are not planned yet.
     *
     * @param patience how often it tries to make room for a train that finds no way
     */
    boolean complete(int patience, BooleanSupplier stopped) {
        List<Run> waiting = new ArrayList<>();
        for (Run run : traffic.runs) {
            if (!run.isWhole()) {
                waiting.add(random.nextInt(waiting.size() + 1), run);
            }
        }
        waiting.sort(Comparator.comparing((Run run) -> run.service.pinned == 0)
                .thenComparingLong(run -> run.service.appears()));
        for (Run run : waiting) {
            if (run.service.pinned > 0 && !insert(run, run.service.pinned)) {
                return false;
            }
        }
        for (int next = 0; next < waiting.size(); next++) {
            Run run = waiting.get(next);
            if (stopped.getAsBoolean()) {
                return false;
            }
            if (!insert(run, Integer.MAX_VALUE)
                    && !makeRoom(waiting.subList(next + 1, waiting.size()), patience, stopped)) {
                return false;
            }
        }
        boolean valid = traffic.clock.tighten();
        traffic.commit();
        return valid;
    }

    private boolean insert(Run run, int visits) {
        for (double reach : new double[] {2 * scale.time(), 0, 20 * scale.time(), Integer.MAX_VALUE / 4.0}) {
            long most = (long) Math.min(reach, Integer.MAX_VALUE / 4.0);
            if (rebuilder.insert(
                    run, visits, new Manners(most, 1.5, 0.2 * scale.cost() / scale.time(), scale.forbidding()))) {
                traffic.commit();
                return true;
            }
        }
        return false;
    }

    private boolean makeRoom(List<Run> later, int patience, BooleanSupplier stopped) {
        for (int tries = 0; traffic.unplanned() > later.size(); tries++) {
            if (tries == patience || stopped.getAsBoolean()) {
                return false;
            }
            for (Run run : traffic.runs) {
                if (!run.isWhole() && !later.contains(run)) {
                    rebuilder.makeRoom(neighbourhoods.around(run));
                    break;
                }
            }
        }
        return true;
    }
}
