package org.pointsman.network.anytime;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Schedule;
import org.pointsman.network.search.Incumbent;

/**
 * The anytime solver. It works in rounds of growing length. In each, every worker anneals a timetable of its own, and
 * the results are fused with the best so far in a fixed order.
 */
public final class Anytime {
    private static final int FIRST_PATIENCE = 100;
    private static final long FIRST_WORK_PER_STEP = 10;
    private static final double MOST_WORK_PER_STEP = 20000;
    private static final double GROWTH = 1.5;
    private static final double HEAT = 0.3;

    /** The fusion's table grows with the square of this. */
    private static final int MOST_FUSED_TRAINS = 3000;

    private final Problem problem;
    private final Incumbent incumbent;
    private final List<Service> services;
    private final Scale scale;
    private final SplittableRandom random;
    private int patience = FIRST_PATIENCE;
    private long work;

    public Anytime(Problem problem, Incumbent incumbent, long seed) {
        this.problem = problem;
        this.incumbent = incumbent;
        services = Service.of(problem);
        scale = Scale.of(services);
        random = new SplittableRandom(seed);
        boolean open = services.stream().allMatch(service -> service.entry().isOpen());
        incumbent.raiseBound(
                open ? services.stream().mapToLong(Service::leastCost).sum() : Incumbent.NONE);
    }

    /** Tries once for a first schedule, keeping what it can of the hint. Each try is more patient than the last. */
    public void build(Optional<Schedule> hint) {
        if (!incumbent.finished()) {
            build(hint, random.split()).ifPresent(traffic -> incumbent.offer(traffic.schedule()));
            patience += patience / 4;
        }
    }

    private Optional<Traffic> build(Optional<Schedule> hint, SplittableRandom dice) {
        Traffic traffic = new Traffic(services, problem.resources().size());
        hint.ifPresent(schedule -> Loader.load(traffic, schedule));
        boolean whole = new Builder(traffic, scale, dice).complete(patience, incumbent::finished);
        return whole ? Optional.of(traffic) : Optional.empty();
    }

    /** Runs one round, and says whether it found a better schedule. */
    public boolean improve(int workers) {
        Optional<Schedule> start = incumbent.result().schedule();
        long before = incumbent.cost();
        if (start.isEmpty()) {
            build(start);
            return incumbent.cost() < before;
        }
        work = Math.max(
                (long) (work * GROWTH),
                FIRST_WORK_PER_STEP * start.get().events().size() + 1000);
        work = Math.min(work, (long) (MOST_WORK_PER_STEP * start.get().events().size()));
        List<SplittableRandom> dice =
                IntStream.range(0, workers).mapToObj(worker -> random.split()).toList();
        IntStream.range(0, workers)
                .parallel()
                .mapToObj(worker -> anneal(start, dice.get(worker)))
                .toList()
                .forEach(found -> found.ifPresent(this::merge));
        return incumbent.cost() < before;
    }

    private Optional<Schedule> anneal(Optional<Schedule> start, SplittableRandom dice) {
        double heat = HEAT * Math.exp(dice.nextGaussian());
        return build(start, dice).map(traffic -> new Annealer(traffic, scale, dice).cool(work, heat, incumbent));
    }

    private void merge(Schedule found) {
        Schedule best = incumbent.result().schedule().orElse(found);
        incumbent.offer(found);
        if (!incumbent.finished() && services.size() <= MOST_FUSED_TRAINS) {
            Optional<Traffic> first = build(Optional.of(found), random);
            Optional<Traffic> second = build(Optional.of(best), random);
            if (first.isPresent() && second.isPresent()) {
                incumbent.offer(Fusion.of(first.get(), second.get(), problem.connections()));
            }
        }
    }
}
