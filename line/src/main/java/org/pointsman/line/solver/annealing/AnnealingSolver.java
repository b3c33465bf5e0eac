package org.pointsman.line.solver.annealing;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.SharedIncumbent;

/**
 * The anytime solver. It works in rounds of growing length. In each, every worker anneals a timetable of its own, and
 * the results are fused with the best so far in a fixed order.
 */
public final class AnnealingSolver {
    private static final int FIRST_PATIENCE = 100;
    private static final int MOST_PATIENCE = 100_000;
    private static final double FIRST_WORK_PER_EVENT = 10;
    private static final double MOST_WORK_PER_EVENT = 20000;
    private static final double GROWTH = 1.5;

    /** With this much work for each event, a cooling can recover from a heat of 1. Shorter ones begin cooler. */
    private static final double WORK_FOR_FULL_HEAT = 4000;

    /** After this many rounds in vain, some workers begin from nothing. */
    private static final int RESTLESS = 2;

    /** The fusion's table grows with the square of this. */
    private static final int MOST_FUSED_TRAINS = 3000;

    private final LineProblem problem;
    private final SharedIncumbent incumbent;
    private final List<TrainGraph> services;
    private final ProblemScale scale;
    private final SplittableRandom random;
    private int patience = FIRST_PATIENCE;
    private long work;
    private int staleRounds;

    public AnnealingSolver(LineProblem problem, SharedIncumbent incumbent, long seed) {
        this.problem = problem;
        this.incumbent = incumbent;
        services = TrainGraph.of(problem);
        scale = ProblemScale.of(services);
        random = new SplittableRandom(seed);
        boolean open = services.stream().allMatch(service -> service.entry().isOpen());
        incumbent.raiseBound(
                open ? services.stream().mapToLong(TrainGraph::leastCost).sum() : SharedIncumbent.NONE);
    }

    /** Tries once for a first schedule, keeping what it can of the hint. Each try is more patient than the last. */
    public void build(Optional<Schedule> hint) {
        if (!incumbent.finished()) {
            build(hint, random.split()).ifPresent(traffic -> incumbent.offer(traffic.schedule()));
            patience = Math.min(patience + patience / 4, MOST_PATIENCE);
        }
    }

    private Optional<WorkingSchedule> build(Optional<Schedule> hint, SplittableRandom dice) {
        WorkingSchedule traffic =
                new WorkingSchedule(services, problem.resources().size());
        hint.ifPresent(schedule -> WarmStart.load(traffic, schedule));
        boolean whole = new InsertionHeuristic(traffic, scale, dice).complete(patience, incumbent::finished);
        return whole ? Optional.of(traffic) : Optional.empty();
    }

    /** How many of the last rounds found nothing better. */
    public int staleRounds() {
        return staleRounds;
    }

    /** Runs one round. */
    public void improve(int workers) {
        Optional<Schedule> start = incumbent.result().schedule();
        long before = incumbent.cost();
        if (start.isEmpty()) {
            build(start);
        } else {
            int events = start.get().events().size();
            work = (long)
                    Math.min(Math.max(work * GROWTH, FIRST_WORK_PER_EVENT * events), MOST_WORK_PER_EVENT * events);
            Stream.generate(random::split).limit(workers).toList().parallelStream()
                    .map(dice -> anneal(start, Math.min(1, Math.sqrt(work / WORK_FOR_FULL_HEAT / (events + 1))), dice))
                    .toList()
                    .forEach(found -> found.ifPresent(this::merge));
        }
        staleRounds = incumbent.cost() < before ? 0 : staleRounds + 1;
    }

    private Optional<Schedule> anneal(Optional<Schedule> best, double usualHeat, SplittableRandom dice) {
        boolean afresh = staleRounds >= RESTLESS && dice.nextInt(3) == 0;
        // No one heat suits all problems.
        double heat = usualHeat * Math.exp(dice.nextGaussian());
        return build(afresh ? Optional.empty() : best, dice)
                .map(traffic -> new Annealer(traffic, scale, dice).cool(work + 1, heat, incumbent));
    }

    private void merge(Schedule found) {
        Schedule best = incumbent.result().schedule().orElse(found);
        incumbent.offer(found);
        if (!incumbent.finished() && services.size() <= MOST_FUSED_TRAINS) {
            Optional<WorkingSchedule> first = build(Optional.of(found), random);
            Optional<WorkingSchedule> second = build(Optional.of(best), random);
            if (first.isPresent() && second.isPresent()) {
                incumbent.offer(ScheduleCrossover.of(first.get(), second.get(), problem.connections()));
            }
        }
    }
}
